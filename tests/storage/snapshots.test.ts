import { readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/storage/container.js';
import { inFolder, linesOf, ROOT, skein, startSkein } from '../support/skein.js';

const FIXTURES = join(ROOT, 'tests/storage/fixtures');

const RESTORED = [
  'heard returnFromSnapshot',
  'restarted at 42',
  '(200 1 1 1 )',
  '(12 43 42 #inner #locked )',
  "('ticker' true 5 )",
  '(1 6 true )',
  "(1.5 'é' 1/3 1 )",
];

async function check(cwd, name) {
  const args = ['--image', `${name}.image`, join(FIXTURES, 'check.st'), '--', `${name}.dump`];
  const { stdout, stderr, status } = await skein(args, { cwd });
  expect({ lines: linesOf(stdout), stderr, status }).toEqual({ lines: RESTORED, stderr: '', status: 0 });
}

describe.concurrent('snapshots', () => {
  test.each(Array.from({ length: VERSION }, (_, index) => index + 1))('of format %i still load', (version) =>
    check(FIXTURES, `version-${version}`),
  );

  test('bring a program back, and can be saved again', () =>
    inFolder({}, async (cwd) => {
      const saved = await skein([join(FIXTURES, 'program.st'), '--', 'new'], { cwd });
      expect(linesOf(saved.stdout)).toEqual(['restarted at 41', 'heard aboutToSnapshot', 'heard finishedSnapshot']);
      await check(cwd, 'version-new');
      const run = (code) => skein(['--image', 'version-new.image', '--workers', '1', '-e', code], { cwd });
      const again = await run('Out := {File image readStream. 7}. Account open. Smalltalk snapshot');
      expect(JSON.parse(again.stderr)).toMatchObject({ level: 'warn', classes: ['FileStream'] });
      const last = await run('{Out. Account opened. [Interest value: 1] offload value} printNl. Savings new balance');
      expect(linesOf(last.stdout).slice(1)).toEqual(['restarted at 43', '((nil 7 ) 2 6 )']);
      expect(last.stderr).toMatch(/nil does not understand #\+\n.*program\.st:14:/);
    }));

  test('that cannot be read get a clear error', () => {
    const whole = readFileSync(join(FIXTURES, 'version-1.image'));
    const changed = (offset, byte) => Buffer.from(whole).fill(byte, offset, offset + 1);
    const files = { cut: whole.subarray(0, 99), flipped: changed(999, 0), newer: changed(8, 99), text: '3 printNl' };
    return inFolder(files, async (cwd) => {
      const outcomes = await Promise.all(
        [...Object.keys(files), 'none'].map((name) => skein(['--image', name, '-e', '3 printNl'], { cwd })),
      );
      expect(outcomes.map(({ status, stdout, stderr }) => `${status} ${stdout}${stderr.trim()}`)).toEqual([
        '2 error: cut is damaged: it ends too early',
        '2 error: flipped is damaged: its checksum does not match',
        `2 error: newer has format 99, and this Skein reads up to format ${VERSION}: use a newer Skein`,
        '2 error: text is not a Skein snapshot',
        '2 error: cannot load none: no such file or directory',
      ]);
    });
  });

  test('survive a kill in mid-save', () =>
    inFolder({}, async (cwd) => {
      const old = readFileSync(join(FIXTURES, 'version-1.image'));
      writeFileSync(join(cwd, 'app.image'), old);
      const saver = startSkein(['-e', "Big := ByteArray new: 50000000. Smalltalk snapshot: 'app.image'"], { cwd });
      const watcher = watch(cwd, () => saver.child.kill('SIGKILL'));
      await saver.ended;
      watcher.close();
      // On a fast disk the save may win the race, and then the new file must be whole.
      const wasCutShort = readdirSync(cwd).length > 1;
      if (wasCutShort) expect(readFileSync(join(cwd, 'app.image'))).toEqual(old);
      else expect((await skein(['--image', 'app.image', '-e', 'Big size printNl'], { cwd })).stdout).toBe('50000000\n');
    }));
});
