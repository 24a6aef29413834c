// `skein load-test`, `--trace` and the example. Figures depend on the machine, so only what cannot vary is checked.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inFolder, skein } from '../support/skein.js';

describe.concurrent('load-test', () => {
  test('shows that the priority policy lets one busy process starve the rest, and fails a threshold', async () => {
    const load = ['--processes', '8', '--priorities', '30,50', '--mix', 'cpu', '--duration', '150ms'];
    const { status, stdout, stderr } = await skein(['load-test', ...load, '--min-fairness', '0.9']);
    expect(stdout).toMatch(/^ +50 +4 +100.0% +100.0% +0.250 +3 /m);
    expect(stdout).toMatch(/^ +30 +4 +0.0% +0.0% +- +4 /m);
    expect(stderr).toContain('below --min-fairness 0.9');
    expect(status).toBe(1);
  });

  test("measures a user's program, as JSON and as a page", async () => {
    const source = `'noise' displayNl. #(20 60) do: [:each | [[true] whileTrue] forkAt: each].
      [[1 milliSeconds wait] repeat] forkAt: 80`;
    await inFolder({ '<a>.st': source }, async (cwd) => {
      const options = ['--scheduler', 'fair', '--duration', '0.3', '--json', '--html', 'out.html', '--max-p99', '0'];
      const { status, stdout, stderr } = await skein(['load-test', '<a>.st', ...options], { cwd });
      const { priorities, violations } = JSON.parse(stdout);
      const [timer, high, , low] = priorities;
      expect(priorities.map((each) => each.priority)).toEqual([80, 60, 40, 20]);
      expect(priorities.reduce((sum, each) => sum + each.cpuShare, 0)).toBeCloseTo(1);
      expect(high.expectedShare).toBeGreaterThan(low.expectedShare);
      expect(timer.latencyMs.max).toBeGreaterThanOrEqual(timer.latencyMs.p50);
      expect(violations).toEqual([expect.stringContaining('priority 80')]);
      expect(stderr).toContain('noise');
      expect(status).toBe(1);
      const page = readFileSync(join(cwd, 'out.html'), 'utf8');
      expect(page.match(/<svg/g)).toHaveLength(4);
      expect(page).not.toMatch(/<a>|NaN|undefined|https?:/);
    });
  });

  test.for([
    [['load-test', '--priorities', '40,99'], 'from 1 to 80'],
    [['load-test', '--duration', 'soon'], 'such as 500ms'],
    [['--trace', 'no/such/folder/t.json', '-e', '3'], 'cannot write no/such/folder/t.json'],
  ])('refuses %j', async ([args, reason]) => {
    expect(await skein(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});

test('--trace writes whole JSON with a named track for each process, even after a deadlock', async () => {
  const source = `([Processor yield] fork) name: 'say "hi"'.\nSemaphore new wait`;
  await inFolder({ 'a.st': source }, async (cwd) => {
    expect((await skein(['--trace', 't.json', 'a.st'], { cwd })).status).toBe(3);
    const { traceEvents } = JSON.parse(readFileSync(join(cwd, 't.json'), 'utf8'));
    const tracks = traceEvents.filter((event) => event.name === 'thread_name').map(({ tid, args }) => [tid, args.name]);
    const [main, other] = traceEvents.filter((event) => event.ph === 'X');
    expect(tracks).toEqual([
      [1, 'main'],
      [2, 'say "hi"'],
    ]);
    expect(main.args).toMatchObject({ priority: 40, outcome: 'waits for a Semaphore', at: 'a.st:2' });
    expect(other.ts).toBeGreaterThan(main.ts + main.dur);
  });
});

test('every philosopher eats', async () => {
  const { status, stdout } = await skein(['--clock', 'virtual', 'examples/philosophers.st']);
  expect(stdout).toMatch(/EATS[\s\S]*\n(3 meals +){4}3 meals\n$/);
  expect(status).toBe(0);
});
