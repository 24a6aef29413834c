import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inFolder, runSource, skein } from '../support/skein.js';

describe.concurrent('a file that is never closed', () => {
  test('keeps what was written, on any thread', () =>
    inFolder({}, async (cwd) => {
      const code = "['far' asFile writeStream << 1. nil] offload value. 'near' asFile writeStream << 2";
      await skein(['--workers', '1', '-e', code], { cwd });
      expect(['far', 'near'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['1', '2']);
    }));

  test.runIf(existsSync('/dev/full'))('still reports a full disk', async () => {
    const { stderr, status } = await runSource("'/dev/full' asFile writeStream << 1. 1 milliSeconds wait");
    expect([stderr, status]).toEqual(['error: could not write /dev/full: no space left on device\n', 1]);
  });
});
