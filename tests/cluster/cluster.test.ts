import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Station } from '../../workers/cluster/station.js';
import { Workshop } from '../../workers/cluster/workshop.js';
import { inFolder, linesOf, skein } from '../support/skein.js';
import { clusterTest, start, startServer, startWorker, textOf } from './support.js';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const FAILURE_OF_A_JOB = '([[3] offloadToCluster value] on: ClusterError do: [:e | e messageText]) displayNl';

async function expectAnnotations(name, options) {
  const expected = [...readFileSync(fixture(name), 'utf8').matchAll(/"=> (.*)"$/gm)].map(([, line]) => line);
  const { stdout, status } = await skein([...options, fixture(name)]);
  expect([linesOf(stdout), status]).toEqual([expected, 0]);
}

test('without a server there is no cluster', async () => {
  expect(await textOf(FAILURE_OF_A_JOB, [])).toBe('there is no cluster: run with --nats URL\n');
});

clusterTest('jobs and actors work, programs stay apart, and a worker drains', async () => {
  const options = ['--nats', (await startServer()).url];
  const worker = await startWorker([...options, fixture('journal.st')]);
  await worker.waitFor(/published/);
  await Promise.all([expectAnnotations('jobs.st', options), expectAnnotations('actors.st', options)]);

  const rival = (answer) => `Object subclass: Rival [ answer [ ^${answer} ] ]
    ((1 to: 20) clusterCollect: [:each | Rival new answer]) asSet asArray printNl`;
  expect(await Promise.all([1, 2].map((answer) => textOf(rival(answer), options)))).toEqual(['(1 )\n', '(2 )\n']);

  const caller = start([
    ...options,
    '-e',
    `{['begun' displayNl. (Cluster actorNamed: 'the journal.*') slowly value] offloadToCluster value} printNl`,
  ]);
  await worker.waitFor(/slowly/);
  worker.child.kill('SIGTERM');
  expect((await caller.ended).stdout).toBe('begun\n(#answered )\n');
  expect(await worker.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('draining 1 job') });
});

clusterTest('offers that reach a worker as it fills up are declined, not left to time out', async () => {
  // An unanswered offer would hold the caller up for three minutes.
  const options = ['--nats', (await startServer()).url, '--nats-timeout', '600'];
  await startWorker(options);
  const source = '3 timesRepeat: [((1 to: 20) clusterCollect: [:each | each * each]) last printNl]';
  expect(await textOf(source, options)).toBe('400\n400\n400\n');
});

clusterTest('no result is lost when a worker is killed in mid-job and the server restarts', async () => {
  const server = await startServer();
  const options = ['--nats', server.url, '--nats-timeout', '3'];
  const workers = await Promise.all([startWorker(options), startWorker(options)]);
  const caller = start([
    ...options,
    '-e',
    `| spans |
    spans := (1 to: 8) clusterCollectRepeatable: [:each | | begin |
        ('begun ' , each printString) displayNl.
        begin := DateTime now.
        (each < 3 ifTrue: [1000] ifFalse: [50]) milliSeconds wait.
        {each * each. begin. DateTime now}].
    (spans collect: [:each | each first]) printNl.
    "Only the survivor finishes anything, and it has one thread."
    (spans allSatisfy: [:a | spans allSatisfy: [:b | a == b or: [a last <= b second or: [b last <= a second]]]]) printNl.
    ['once' displayNl. 500 milliSeconds wait. #kept] offloadToCluster value printNl`,
  ]);
  await caller.waitFor(/(begun \d\n){2}/);
  workers[0].child.kill('SIGKILL');
  const restarted = await server.restart();
  // This job may not be repeated, and its answer is due while the server is away.
  await caller.waitFor(/once/);
  await restarted.restart(700);
  const { stdout, stderr, status } = await caller.ended;
  const lines = linesOf(stdout);
  expect([stderr, status]).toEqual(['', 0]);
  expect(lines.slice(-4)).toEqual(['(1 4 9 16 25 36 49 64 )', 'true', 'once', '#kept']);
  expect(lines.length).toBe(8 + 1 + 4);
});

clusterTest('a node that is cut off fails its futures, and cancels its job when it is back', async () => {
  const options = ['--nats', (await startServer()).url, '--nats-timeout', '2'];
  const worker = await startWorker(options);
  const caller = start([
    ...options,
    '-e',
    `(['begun' displayNl. [true] whileTrue] offloadToCluster wait failure messageText) displayNl.
    stdin nextLine.
    [#free] offloadToCluster value printNl`,
  ]);
  await caller.waitFor(/begun/);
  worker.child.kill('SIGSTOP');
  await caller.waitFor(/the node that ran this job stopped answering; it may have run in part or in full/);
  worker.child.kill('SIGCONT');
  caller.child.stdin.end('\n');
  expect((await caller.ended).stdout).toMatch(/#free\n$/);
});

clusterTest('no workers, and workers of another release, each get their own error', async () => {
  const { url } = await startServer();
  expect(await textOf(FAILURE_OF_A_JOB, ['--nats', url])).toMatch(/^no worker is listening: start one with/);
  const station = await Station.open({ url, patience: 10_000, release: '0.0.1' });
  onTestFinished(() => station.close());
  new Workshop(station, 1, () => expect.unreachable());
  await station.flush();
  expect(await textOf(FAILURE_OF_A_JOB, ['--nats', url])).toMatch(
    /^version mismatch: the workers run Skein 0.0.1, and this program runs \d/,
  );
});

clusterTest('credentials and TLS are used, and checked', () =>
  inFolder({}, async (folder) => {
    const [certificate, key] = ['server.pem', 'server.key'].map((name) => join(folder, name));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost';
    const names = ['-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'];
    execFileSync('openssl', [...request.split(' '), ...names, '-out', certificate, '-keyout', key], { stdio: 'pipe' });
    const tls = ['--tls', '--tlscert', certificate, '--tlskey', key];
    const { port } = await startServer([...tls, '--user', 'ann', '--pass', 'p@ss']);
    const trust = ['--nats-ca', certificate];
    await startWorker(['--nats', `tls://ann:p%40ss@127.0.0.1:${port}`, ...trust]);
    const options = ['--nats', `tls://127.0.0.1:${port}`];
    const [right, wrong, untrusted] = await Promise.all([
      textOf(FAILURE_OF_A_JOB, [...options, ...trust], { SKEIN_NATS_AUTH: 'ann:p@ss' }),
      textOf(FAILURE_OF_A_JOB, [...options, ...trust], { SKEIN_NATS_AUTH: 'ann:guess' }),
      textOf(FAILURE_OF_A_JOB, options, { SKEIN_NATS_AUTH: 'ann:p@ss' }),
    ]);
    expect(right).toBe('3\n');
    expect(wrong).toMatch(/^cannot connect to NATS at 127.0.0.1:\d+: Authorization Violation/);
    expect(untrusted).toMatch(/^cannot connect to NATS at .*self-signed certificate/);
  }),
);
