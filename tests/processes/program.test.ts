// How programs end: deadlock, signals from the operating system, and failures that nobody read.

import { describe, expect, test } from 'vitest';
import { runSource, skein, startSkein } from '../support/skein.js';

describe.concurrent('reports', () => {
  test('a deadlock lists each process, its wait, the holder and the cycle, and folds the crowd', async () => {
    const { status, stderr } = await runSource(`a := Mutex new name: 'a'. b := Semaphore forMutualExclusion.
      [b critical: [Processor yield. a critical: []]] forkNamed: 'other'.
      500 timesRepeat: [[SharedQueue new next] fork].
      a critical: [Processor yield. b critical: []]`);
    expect(stderr).toContain("cycle (*): process 'main' -> process 'other' -> process 'main'");
    expect(stderr).toMatch(/\* process 'main'.*\n +waits for a Semaphore, held by process 'other'\n[^*]*main.st:4/);
    expect(stderr).toMatch(/\* process 'other' \(priority 40\), forked at main.st:2\n +waits for Mutex 'a', held by/);
    expect(stderr).toMatch(/waits for an element of a SharedQueue\n.*main.st:3\)\n +and 499 more like it/);
    expect(status).toBe(3);
  });

  test('a cycle of mutexes is reported while others run, unless a timeout will break it', async () => {
    const { status, stdout, stderr } = await runSource(
      `cross := [:name :limit | | a b |
          a := Mutex new. b := Mutex new.
          [a critical: [Processor yield. b critical: [] within: limit ifTimeout: []]] forkNamed: name.
          [b critical: [Processor yield. a critical: []]] fork].
      cross value: 'stuck' value: nil. cross value: 'patient' value: 5.
      10 milliSeconds wait. 'alive' displayNl`,
      { options: ['--clock', 'virtual'] },
    );
    expect(stderr).toMatch(/^deadlock: 2 processes wait for each other\n.*'stuck'/);
    expect(stderr).not.toContain('patient');
    expect([status, stdout]).toEqual([0, 'alive\n']);
  });

  test('a daemon with a timer may wake the main script, but cannot break its cycle', async () => {
    const { status, stdout } = await runSource(`s := Semaphore new. a := Mutex new. b := Mutex new.
      [[1 milliSeconds wait. s signal] repeat] fork beDaemon.
      s wait. 'woken' displayNl.
      [b critical: [Processor yield. a critical: []]] fork.
      a critical: [Processor yield. b critical: []]`);
    expect([status, stdout]).toEqual([3, 'woken\n']);
  });

  test('a failure that nobody reads is reported once, and one that is read is not', async () => {
    const { status, stderr } = await runSource(`([Error signal: 'unread'] future then: [:x | x]) wait.
      [Error signal: 'seen'] future onError: [:e | nil].
      [Semaphore new wait] future cancel`);
    expect(stderr.match(/^error: .*/gm)).toEqual(['error: unread']);
    expect(stderr).toContain('main.st:1');
    expect(status).toBe(1);
  });

  test('an unread failure is reported before the deadlock that it causes', async () => {
    const { status, stderr } = await runSource('queue := SharedQueue new. [queue nextPut: 1 / 0] future. queue next');
    expect(stderr).toMatch(/^error: .*zero[\s\S]*\ndeadlock/i);
    expect(status).toBe(3);
  });

  test('--exit-with-main does not wait for the others', async () => {
    const code = "[60 seconds wait] fork. [[true] whileTrue] forkAt: 1. Processor yield. 'done' displayNl";
    expect(await skein(['--exit-with-main', '-e', code])).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
  });
});

describe.concurrent.skipIf(process.platform === 'win32')('signals', () => {
  test('SIGQUIT reports a busy program, a semaphore hears SIGUSR2, and SIGTERM runs cleanups', async () => {
    const { child, ended, waitFor } = startSkein([
      '-e',
      `s := Semaphore new. Processor signal: s onInterrupt: #SIGUSR2.
      ([[[true] whileTrue] ensure: ['spinner' displayNl]] forkAt: 10 named: 'spinner') beDaemon.
      [1 milliSeconds wait. 'ready' displayNl. s wait. 'heard' displayNl. 60 seconds wait] ensure: ['main' displayNl]`,
    ]);
    await waitFor(/ready/);
    child.kill('SIGQUIT');
    await waitFor(/waits for a Semaphore[\s\S]*'spinner' \(priority 10, daemon\).*\n +is ready/, 'stderr');
    child.kill('SIGUSR2');
    await waitFor(/heard/);
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ status: 143, stdout: 'ready\nheard\nmain\nspinner\n' });
  });

  test('a second SIGINT does not wait for a cleanup', async () => {
    const code = "['ready' displayNl. 60 seconds wait] ensure: ['stuck' displayNl. 60 seconds wait. 'wrong' displayNl]";
    const { child, ended, waitFor } = startSkein(['-e', code]);
    await waitFor(/ready/);
    child.kill('SIGINT');
    await waitFor(/stuck/);
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: 130, stdout: 'ready\nstuck\n', stderr: '' });
  });
});
