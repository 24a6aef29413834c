import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { COMMAND, inFolder, linesOf, skein } from '../support/skein.js';

test('from a pipe it prints results, goes on after errors, and ends with its input', async () => {
  const session = [
    ['x := 3 + 4', '7'],
    ['x printNl', '7'],
    ["Transcript show: 'no newline'. 'text'", 'no newline', "'text'"],
    ['Object subclass: Pet ['],
    ["  speak [ ^'woof"],
    ["woof' ] ]"],
    ['Pet new speak size', '9'],
    ['nil foo'],
    ['3 + )'],
    ['Semaphore new wait'],
    ['stdin nextLine reverse'],
    ['data', "'atad'"],
    ['| n |'],
    ['n := 0. [[n := n + 1] repeat] fork. #busy', '#busy'],
    ['(Delay forMilliseconds: 5) wait. n > 0', 'true'],
    ['[x'],
  ];
  const { stdout, stderr, status } = await skein([], { input: session.map(([line]) => `${line}\n`).join('') });
  expect(linesOf(stdout)).toEqual(session.flatMap((row) => row.slice(1)));
  expect(stderr).toMatch(
    /understand #foo\n {2}prompt:8:5.*found '\)'\n {2}prompt:9:5.*deadlock.*'\[' is never closed/s,
  );
  expect(status).toBe(0);
});

test('it loads files first, and quits with the status that the program gives', async () => {
  const outcome = await inFolder({ 'a.st': '| kept | kept := 5' }, (cwd) =>
    skein(['repl', 'a.st'], { cwd, input: 'Smalltalk quit: kept\n1\n' }),
  );
  expect(outcome).toEqual({ stdout: '', stderr: '', status: 5 });
});

test('on a real terminal', async () => {
  await inFolder({ history: "'from last time' size\n" }, async (folder) => {
    const tmux = (...args) =>
      execFileSync('tmux', ['-S', join(folder, 'socket'), '-f', '/dev/null', ...args]).toString();
    const screen = () => tmux('capture-pane', '-p').trimEnd();
    /** Sends keys, and waits until the screen ends with the text. */
    const type = async (keys, ending) => {
      if (keys.length > 0) tmux('send-keys', ...keys);
      await vi.waitFor(() => expect(screen().slice(-ending.length)).toBe(ending), { timeout: 30_000, interval: 50 });
    };
    const shell = 'trap : INT; SKEIN_HISTORY="$1" "$2" "$3"; echo "status $?"; sleep 60';
    tmux(
      'new-session',
      '-d',
      '-x80',
      '-y100',
      'sh',
      '-c',
      shell,
      'sh',
      join(folder, 'history'),
      process.execPath,
      COMMAND,
    );
    try {
      await type([], 'skein>');
      await type(['Up', 'Enter'], "skein> 'from last time' size\n14\nskein>");
      await type(['= 60', 'BSpace', 'C-a', 'total :', 'Enter'], 'skein> total := 6\n6\nskein>');

      await type(['[:n |', 'Enter'], '[:n |\n  ...>');
      await type(['n * total] value: 7', 'Enter'], '  ...> n * total] value: 7\n42\nskein>');
      await type(['(1 +', 'Enter'], '(1 +\n  ...>');
      await type(['C-c'], '  ...> ^C\nskein>');

      await type(['OrderedColl'], 'OrderedColl');
      await type(['Tab'], 'skein> OrderedCollection');
      await type(['C-u', 'tot'], 'skein> tot');
      await type(['Tab'], 'skein> total');
      await type([' facto'], 'facto');
      await type(['Tab'], 'skein> total factorial');
      await type(['Enter'], '720\nskein>');

      await type(["['spinning' displayNl. [true] whileTrue] ensure: ['cleaned' displayNl]", 'Enter'], '\nspinning');
      await type(['C-c'], '\ncleaned\nskein>');
      expect(screen()).toMatch(/interrupted\n {2}prompt:\d+/);
      await type(['total', 'Enter'], 'total\n6\nskein>');

      await type(["'name? ' display. stdin nextLine", 'Enter'], '\nname?');
      await type(['Adx', 'BSpace', 'a', 'Enter'], "name? Ada\n'Ada'\nskein>");
      await type(["'again? ' display. stdin nextLine", 'Enter'], '\nagain?');
      await type(['C-c'], ')\nskein>');

      const flag = join(folder, 'flag');
      const watch = `[[(File exists: '${flag}')] whileFalse: [10 milliSeconds wait]. 'tick' display] fork. 0`;
      await type([watch, 'Enter'], '\n0\nskein>');
      await type(['1 + '], 'skein> 1 +');
      execFileSync('touch', [flag]);
      await type([], '\n0\ntick\nskein> 1 +');
      await type(['1', 'Enter'], '\n2\nskein>');

      await type(['C-d'], 'status 0');
      expect(readFileSync(join(folder, 'history'), 'utf8')).toContain('\ntotal := 6\n');
    } finally {
      tmux('kill-session');
    }
  });
});
