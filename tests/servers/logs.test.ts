import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { COMMAND, inFolder, linesOf, runSource, startSkein } from '../support/skein.js';

const parsed = (stderr) => linesOf(stderr).map((line) => JSON.parse(line));

describe.concurrent('logs', () => {
  test('are JSON lines with levels, fields and tags, from workers too', async () => {
    const source = `
      Logger trace: [self error: 'not evaluated']; debug: 'shown %s'.
      [(Logger named: 'db') warn: 3 / 4 fields: {#big -> (2 raisedTo: 70). #level -> #forged. #who -> Object new. #list -> #(1 1.0)}]
        forkAt: 50 named: 'teller'.
      ([Logger debug: 'far'] forkOnWorkerAt: 30) waitUntilTerminated.
      Logger level: #error; warn: 'hidden'.
      [Logger warn: 'hidden there too'; fatal: 'last'] offload value`;
    const { stdout, stderr } = await runSource(source, { options: ['--log-level', 'debug', '--workers', '1'] });
    expect(stdout).toBe('');
    expect(stderr).toContain('"big":1180591620717411303424');
    const fields = { name: 'db', _level: 'forged', who: 'an Object', list: [1, 1] };
    expect(parsed(stderr).filter(({ processId }) => processId !== undefined)).toMatchObject([
      { level: 'debug', msg: 'shown %s', process: 'main', priority: 40, isolate: 0 },
      { level: 'warn', msg: '3/4', process: 'teller', priority: 50, ...fields },
      { level: 'debug', msg: 'far', priority: 30, isolate: 1 },
      { level: 'fatal', msg: 'last', isolate: 1 },
    ]);
  });

  test.runIf(process.platform === 'linux')('are readable on a terminal, where text cannot start a line', () =>
    inFolder({ 'main.st': "Logger info: 'one' , Character nl asString , 'two' fields: {#n -> 1}" }, async (cwd) => {
      const command = `'${process.execPath}' '${COMMAND}' main.st`;
      const env = { ...process.env, NO_COLOR: '1' };
      const { stdout } = await promisify(execFile)('script', ['-qec', command, '/dev/null'], { cwd, env });
      expect(stdout).toMatch(/^\[[\d:.]+\] INFO: \(main at 40, isolate 0\) one\\x0atwo \{"n":1\}\r\n$/);
    }),
  );

  test("hold the actors' failures that nobody reads, while the program runs", async () => {
    const code = `| list | list := OrderedCollection new asActor.
      list removeLast wait failure. list removeFirst. stdin nextLine`;
    const { child, waitFor, ended } = startSkein(['-e', code]);
    await waitFor(/\n/, 'stderr');
    child.stdin.end();
    const { stderr, status } = await ended;
    const line = {
      level: 'error',
      process: 'actor OrderedCollection',
      unread: 'removeFirst',
      error: 'EmptyCollection',
    };
    expect([parsed(stderr), status]).toMatchObject([[line], 1]);
  });
});
