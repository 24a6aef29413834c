// Runs the acceptance cases beside this file. A case is `=== name | options`, a program, and its expectations:
// `--- out` with the exact output below it, `--- exit N`, and `--- err TEXT` for text within standard error.

import { basename } from 'node:path';
import { describe, test } from 'vitest';
import { filesUnder, readText } from '../support/files.js';
import { inFolder, skein } from '../support/skein.js';

for (const path of filesUnder('tests/acceptance', '.cases')) {
  describe.concurrent(basename(path), () => {
    for (const section of readText(path).split(/^=== /m).slice(1)) {
      const [head, ...expectations] = section.split(/^--- /m);
      const [title, ...program] = head.split('\n');
      const [name, options = ''] = title.split(' | ');
      const given = (kind: string) =>
        expectations.filter((text) => text.startsWith(kind)).map((text) => text.slice(kind.length + 1).trimEnd());

      test(name, async ({ expect }) => {
        const args = [...options.split(' ').filter(Boolean), 'case.st'];
        const outcome = await inFolder({ 'case.st': program.join('\n') }, (cwd) => skein(args, { cwd }));
        expect(outcome.status, outcome.stderr).toBe(Number(given('exit')[0] ?? 0));
        for (const text of given('out')) expect(outcome.stdout.trimEnd()).toBe(text);
        for (const text of given('err')) expect(outcome.stderr).toContain(text);
      });
    }
  });
}
