import { expect, test } from 'vitest';
import { inFolder, runSource, skein, startSkein } from '../support/skein.js';

test('files, standard input and -e run in order, each with its own variables', async () => {
  const files = { test: "Shared := 1. own := 2. 'file' displayNl", 'b.st': 'Smalltalk arguments printNl' };
  const args = ['-e', '{Shared. own} printNl', './test', '-', 'b.st', '-e', '-3 printNl', '--', '-e', 'x y'];
  const outcome = await inFolder(files, (cwd) => skein(args, { cwd, input: "'stdin' displayNl" }));
  expect(outcome).toEqual({ stdout: "file\nstdin\n('-e' 'x y' )\n(1 nil )\n-3\n", stderr: '', status: 0 });
});

test('a plain run does not load commander', async () => {
  const hook = "process.on('exit', () => console.log(Object.keys(require.cache).some((p) => p.includes('commander'))))";
  await inFolder({ 'hook.cjs': hook }, async (cwd) => {
    const run = (args) => skein(args, { cwd, env: { NODE_OPTIONS: '--require ./hook.cjs' } });
    expect((await run(['-e', '3 printNl'])).stdout).toBe('3\nfalse\n');
    expect((await run(['run', '-e', '3 printNl'])).stdout).toBe('3\ntrue\n');
  });
});

test('a syntax error in any file keeps all from starting', async () => {
  const outcome = await runSource("'a' displayNl.\nx := (3 + 4.", { options: ['-e', '1 printNl'] });
  expect(outcome).toEqual({
    stdout: '',
    stderr:
      "error: this '(' is never closed\n  main.st:2:6\n    |\n  2 | x := (3 + 4.\n    |      ^ a ')' is missing\n",
    status: 2,
  });
});

test('an error ends the program, unless it is to keep going', async () => {
  const source = '1 printNl.\nMissing subclass: A [ ]\n[nil foo] ensure: [2 printNl].\n3 printNl';
  const stopped = await runSource(source);
  expect(stopped).toMatchObject({ stdout: '1\n', status: 1 });
  expect(stopped.stderr).toMatch(/^error: there is no class Missing\n {2}main.st:2:1\n.*\n.*\n.*\^{7} define it.*\n$/);
  const continued = await runSource(source, { options: ['--keep-going'] });
  expect(continued).toMatchObject({ stdout: '1\n2\n3\n', status: 1 });
  expect(continued.stderr.match(/^error/gm)).toHaveLength(2);
});

test.each([
  [['nowhere.st'], /^error: cannot read nowhere.st: there is no such file\n$/],
  [['/dev/zero'], /over 64 MB/],
  [['docs'], /holds no .st files/],
  [['--frobnicate'], /unknown option '--frobnicate'/],
  [['-d1', '-e', '1'], /--display needs --dialect little/],
])('bad usage: %j', async (args, message) => {
  const { stdout, stderr, status } = await skein(args);
  expect(stderr).toMatch(message);
  expect({ stdout, status }).toEqual({ stdout: '', status: 2 });
});

test('--help names the commands', async () => {
  const { stdout, status } = await skein(['--help']);
  expect(stdout).toMatch(/\n {2}run .*\n {2}repl .*\n {2}test /s);
  expect(status).toBe(0);
});

test('the program ends quietly when nobody reads its output any more', async () => {
  const { child, ended, waitFor } = startSkein(['-e', "['yes' displayNl] repeat"]);
  await waitFor(/yes/);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ stderr: '', status: 0 });
});
