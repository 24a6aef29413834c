import { basename } from 'node:path';
import { describe, test } from 'vitest';
import { startMachine } from '../../src/cli/start.js';
import { runSources } from '../../src/loader/loader.js';
import { TravelRecord } from '../../src/offload/record.js';
import { OffloadStress } from '../../src/offload/stress.js';
import { checkEnding, checkOutput, expectationsOf } from '../support/expectations.js';
import { filesUnder, readText } from '../support/files.js';
import { outputOf, runSource, skein } from '../support/skein.js';
import { raceFreeProgram } from './programs.js';

/** In this process, so that the trips can be counted. */
async function run(source, isStressed) {
  const text = { stdout: '', stderr: '' };
  const sink = (stream) => (more) => {
    text[stream] += more;
  };
  const vm = await startMachine({}, (starting) => {
    starting.output = { write: sink('stdout'), writeError: sink('stderr'), flush() {} };
  });
  if (isStressed) vm.service(OffloadStress).begin();
  const status = await runSources(vm, [source]);
  return { ...text, status, commits: vm.service(OffloadStress).commits };
}

test('a process that has taken a lock is watched for a while before a worker is started for it', ({ expect }) => {
  const [locking, calm] = [new TravelRecord(), new TravelRecord()];
  expect([locking.keepsLocking(25, 3), locking.keepsLocking(50, 900)]).toEqual([true, true]);
  expect([calm.keepsLocking(25, 3), calm.keepsLocking(30, 3), calm.keepsLocking(50, 4)]).toEqual([true, true, false]);
  expect(new TravelRecord().keepsLocking(25, 0)).toBe(false);
});

describe.concurrent('--offload auto', () => {
  test('a process that is away behaves as one at home', async ({ expect }) => {
    const expected = expectationsOf(readText('tests/offload/away.st'));
    const outcome = await skein([...expected.options, 'tests/offload/away.st']);
    checkEnding(expect, outcome, expected);
    checkOutput(expect, outcome, expected);
    expect(outcome.stderr).not.toContain('changed an Array');
  });

  test('a race-free program answers the same with offload off and on', async ({ expect }) => {
    const source = raceFreeProgram(7, 4, 1500);
    const [off, auto] = await Promise.all([
      outputOf(source),
      runSource(source, {
        options: ['--offload', 'auto', '--workers', '1', '--log-level', 'debug'],
        env: { WAIT_FOR_WORKER: '1' },
      }),
    ]);
    expect([auto.status, auto.stdout]).toEqual([0, `${off.join('\n')}\n`]);
    expect(auto.stderr).toMatch(/"gainedMs":[1-9]/);
  });
});

test('a process that keeps taking locks stays at home, and the log says why', async ({ expect }) => {
  const source = `| lock count |
    lock := Mutex new. count := 0.
    [[Processor activeProcess cpuTime < 300 milliSeconds] whileTrue: [1000 timesRepeat: [lock critical: [count := count + 1]]]] fork`;
  const { stderr, status } = await runSource(source, { options: ['--offload', 'auto', '--log-level', 'debug'] });
  expect(status).toBe(0);
  expect(stderr).toContain('stays at home: it keeps taking locks');
});

describe('with a move at every poll', () => {
  for (const path of ['language', 'exceptions'].flatMap((topic) => filesUnder(`tests/programs/${topic}`, '.st'))) {
    const text = readText(path);
    const expected = expectationsOf(text);
    if (!expected.stressModes.includes('capture') || expected.options.length > 0 || path.includes('/fixtures/'))
      continue;
    test(path, async ({ expect }) => {
      const outcome = await run({ name: basename(path), text }, true);
      checkEnding(expect, outcome, expected);
      checkOutput(expect, outcome, expected);
      expect(outcome.commits).toBeGreaterThan(10);
    });
  }

  test.for([1, 2])('generated program %i answers the same', async (seed, { expect }) => {
    const source = { name: 'generated.st', text: raceFreeProgram(seed, 5, 12) };
    const [plain, stressed] = [await run(source, false), await run(source, true)];
    expect(stressed).toEqual({ ...plain, status: 0, commits: stressed.commits });
    expect(stressed.commits).toBeGreaterThan(300);
  });
});
