// Who may reach the page, what it makes of bad messages, and the dialogs that ask on a terminal instead.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { COMMAND, ROOT, runSource, skein } from '../support/skein.js';
import { PATIENCE, startFixture } from './browser.js';

function statusOf(address: string, headers = {}): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    get(address, { headers, agent: false }, (response) => resolve(response.resume().statusCode)).on('error', reject);
  });
}

function refusalOf(address: string, options: object): Promise<string> {
  return once(new WebSocket(`${address}socket`, options), 'error').then(([error]) => error.message);
}

test('the page needs its token, its Host and its Origin, and bad messages do no harm', async () => {
  const { address, prints } = await startFixture('controls.st');
  const { origin, hostname, port } = new URL(address);
  const guess = `${origin}/${'0'.repeat(32)}/`;
  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf(address)).toBe(200);
  expect(await statusOf(`${origin}/`)).toBe(403);
  expect(await statusOf(guess)).toBe(403);
  expect(await statusOf(address, { host: `elsewhere.example:${port}` })).toBe(403);
  expect(await statusOf(address, { origin: 'http://elsewhere.example' })).toBe(403);
  expect(await statusOf(`${address}..%2FView.st`)).toBe(404);
  expect(await refusalOf(guess, { origin })).toContain('403');
  expect(await refusalOf(address, { origin: 'http://elsewhere.example' })).toContain('403');
  expect(await refusalOf(address, {})).toContain('403');

  const socket = new WebSocket(`${address}socket`, { origin });
  const views: { id: number; kind: string }[] = [];
  socket.on('message', (data) => views.push(...JSON.parse(String(data)).views));
  await expect.poll(() => views.length, PATIENCE).toBeGreaterThan(0);
  const view = views.find(({ kind }) => kind === 'window')?.id;
  for (const text of ['{', 'null', '{"view":1e9}', JSON.stringify({ view, event: 'destroy', args: [{}] })])
    socket.send(text);
  socket.send(JSON.stringify({ view, event: 'close', args: [] }));
  await prints('closed');

  const taken = await startFixture('controls.st');
  const clash = await skein(['--monitor', new URL(taken.address).port, '-e', '1']);
  expect(clash).toMatchObject({ status: 2, stderr: expect.stringContaining('it is in use') });
});

test('the monitor neither keeps a program alive nor hides its deadlock', async () => {
  const options = ['--monitor'];
  expect(await runSource('3 printNl', { options })).toMatchObject({ status: 0, stdout: '3\n' });
  expect(await runSource('Semaphore new wait', { options })).toMatchObject({ status: 3 });
});

const hasScript = spawnSync('script', ['--version']).status === 0;

test.skipIf(!hasScript && !process.env.CI)('with a terminal and no page, the common dialogs ask there', async () => {
  const command = `'${process.execPath}' '${COMMAND}' tests/ui/fixtures/terminal.st`;
  const child = spawn('script', ['--quiet', '--command', command, '/dev/null'], { cwd: ROOT });
  onTestFinished(() => void child.kill('SIGKILL'));
  let screen = '';
  child.stdout.on('data', (chunk) => {
    screen += chunk;
  });
  const conversation = [
    ['Sure? (Yes/No) [Yes]', 'n'],
    ['Name? [old]', ''],
    ['Password?', 'hush'],
    ['Number:', '2'],
  ];
  for (const [prompt, reply] of conversation) {
    await expect.poll(() => screen, PATIENCE).toContain(prompt);
    child.stdin.write(`${reply}\r`);
  }
  await once(child, 'close');
  expect(screen).toContain("(false 'old' 4 #two )");
  expect(screen).not.toMatch(/hush|http:/);
});
