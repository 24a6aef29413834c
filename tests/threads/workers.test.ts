// What tests/programs/workers cannot say: how programs with workers end, and that they mean the same when simulated.

import { join } from 'node:path';
import { describe, test } from 'vitest';
import { checkEnding, checkOutput, expectationsOf } from '../support/expectations.js';
import { filesUnder, readText } from '../support/files.js';
import { inFolder, ROOT, runSource, skein, startSkein } from '../support/skein.js';

describe.concurrent('workers', () => {
  for (const path of filesUnder('tests/programs/workers', '.st')) {
    test(`${path} means the same under a seed`, async ({ expect }) => {
      const expected = expectationsOf(readText(path));
      const file = path.split('/').at(-1);
      const outcome = await skein([...expected.options, '--seed', '3', file], {
        cwd: join(ROOT, 'tests/programs/workers'),
      });
      checkEnding(expect, outcome, expected);
      checkOutput(expect, outcome, expected);
    });
  }

  test('exploration finds an update that is lost between isolates, and its seed repeats it', async ({ expect }) => {
    const source = `| count |
      count := 0.
      (Future all: ((1 to: 2) collect: [:i | [| seen | seen := count. 30 factorial printString. count := seen + 1] offload])) value.
      count = 2 ifFalse: [Error signal: 'lost update']`;
    const found = await runSource(source, { options: ['explore', '--runs', '300'] });
    const replay = await runSource(source, { options: ['--seed', found.stderr.match(/--seed (\d+)/)[1]] });
    expect([found.status, replay.status]).toEqual([1, 1]);
    expect(replay.stderr).toContain('lost update');
  });

  test.for([
    ['an outer variable', '0', 'count := count + 1', 'count'],
    ['a shared element', '(Array with: 0) asShared', 'count at: 1 put: (count at: 1) + 1', 'count first'],
    ['a shared instance variable', '(Tally new reset) asShared', 'count bump', 'count n'],
  ])('exploration comes between the read and the write of %s', async ([, start, bump, total], { expect }) => {
    const source = `Object subclass: Tally [ | n | n [ ^n ] reset [ n := 0 ] bump [ n := n + 1 ] ]
      | count |
      count := ${start}.
      (Future all: ((1 to: 2) collect: [:i | [3 timesRepeat: [${bump}]] offload])) value.
      ${total} = 6 ifFalse: [Error signal: 'lost update']`;
    const { status, stdout, stderr } = await runSource(source, { options: ['explore', '--runs', '100'] });
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('lost update')]);
  });

  test('a deadlock report covers every thread', async ({ expect }) => {
    const { status, stderr } = await runSource(`| gate |
      gate := Semaphore new.
      ([gate wait] forkOnWorker name: 'stuck') waitUntilTerminated`);
    expect(status).toBe(3);
    expect(stderr).toMatch(/process 'main'.*on worker 1:\s+process 'stuck'.*main\.st:3\s+waits for a Semaphore/s);
  });

  test('errors that nobody receives are reported, and fail the program', async ({ expect }) => {
    const { status, stdout, stderr } = await runSource(
      `[nil one] forkOnWorker. [nil two] offload. [[nil three] fork. [nil four] future] offload value. 'main ends' displayNl`,
      { options: ['--workers', '1'] },
    );
    expect([status, stdout]).toEqual([1, 'main ends\n']);
    expect(stderr.match(/(?<=understand #)\w+/g).sort()).toEqual(['four', 'one', 'three', 'two']);
  });

  test('a worker that runs out of memory is replaced, and a worker may end the program', async ({ expect }) => {
    const { status, stdout } = await runSource(
      `([[| all | all := OrderedCollection new. [all add: (Array new: 5000)] repeat] offload value]
          on: WorkerLost do: [:e | e messageText]) displayNl.
      [Processor isolateId printNl. Smalltalk quit: 7] offload value.
      'wrong' displayNl`,
      { options: ['--workers', '1', '--worker-memory', '48'] },
    );
    expect([status, stdout]).toEqual([7, 'worker 1 ran out of memory\n2\n']);
  });

  test('SIGTERM runs the cleanups on workers too', ({ expect }) => {
    const source = `[[['ready' displayNl. [true] whileTrue] ensure: ['worker' displayNl]] offload value] ensure: ['home' displayNl]`;
    return inFolder({ 'main.st': source }, async (cwd) => {
      const { child, ended, waitFor } = startSkein(['main.st'], { cwd });
      await waitFor(/ready/);
      child.kill('SIGTERM');
      expect(await ended).toEqual({ status: 143, stdout: 'ready\nworker\nhome\n', stderr: '' });
    });
  });

  test('a bad number of workers is refused', async ({ expect }) => {
    const { status, stderr } = await skein(['--workers', '0', '-e', '1']);
    expect(status).toBe(2);
    expect(stderr).toContain('expected a whole number from 1 to 256');
  });
});
