// Runs every program under tests/programs against the expectations in its comments (see support/expectations.ts),
// plainly and in each stress mode. A program runs in its own folder; files under a `fixtures` folder are not run.
//
//   npx vitest run tests/programs.test.ts -t numbers/

import { basename, dirname, join } from 'node:path';
import { describe, test } from 'vitest';
import { checkEnding, checkOutput, expectationsOf } from './support/expectations.js';
import { filesUnder, readText } from './support/files.js';
import { ROOT, skein } from './support/skein.js';

const programs = filesUnder('tests/programs', '.st').filter((path) => !path.includes('/fixtures/'));

for (const path of programs) {
  const expected = expectationsOf(readText(path));
  describe.concurrent(path.slice('tests/programs/'.length), () => {
    for (const mode of ['', ...expected.stressModes]) {
      test(mode || 'plain', async ({ expect }) => {
        expect(expected.output.length + expected.errors.length, 'expectations').toBeGreaterThan(0);
        const outcome = await skein([...expected.options, basename(path)], {
          cwd: join(ROOT, dirname(path)),
          env: { ...expected.env, SKEIN_STRESS: mode },
          input: expected.input,
        });
        checkEnding(expect, outcome, expected);
        checkOutput(expect, outcome, expected);
      });
    }
  });
}
