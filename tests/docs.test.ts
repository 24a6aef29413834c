// Runs the ```smalltalk examples of the README and the manual, each in an empty folder. An example must succeed, and
// if it has "=> ..." comments it must print exactly those (see support/expectations.ts).
//
//   ```smalltalk continued    runs after the example before it, as one program
//   ```smalltalk fragment     is not a whole program, or never ends, and is not run
//
// Expectations that readers need not see go in an HTML comment on the line above: <!-- "options: --clock virtual" -->

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkEnding, checkOutput, expectationsOf } from './support/expectations.js';
import { filesUnder, readText } from './support/files.js';
import { ROOT, runSource } from './support/skein.js';

const EXAMPLE = /(?:^<!--(.*)-->\n+)?^```smalltalk *(\w*)\n([\s\S]*?)^```$/gm;
const LOCAL_LINK = /\]\((?![a-z]+:)([^)#\s]+)[^)]*\)/g;

function examplesOf(page: string): { line: number; source: string }[] {
  const examples: { line: number; source: string }[] = [];
  for (const { 1: hidden = '', 2: kind, 3: code, index } of page.matchAll(EXAMPLE)) {
    const source = `${code}${hidden}\n`;
    if (kind === 'continued') examples[examples.length - 1].source += source;
    else if (kind !== 'fragment') examples.push({ line: page.slice(0, index).split('\n').length, source });
  }
  return examples;
}

const pages = ['README.md', ...filesUnder('docs', '.md')].filter((path) => existsSync(join(ROOT, path)));

describe.concurrent('examples', () => {
  for (const path of pages) {
    for (const { line, source } of examplesOf(readText(path))) {
      test(`${path}:${line}`, async ({ expect }) => {
        const expected = expectationsOf(source);
        const outcome = await runSource(source, expected);
        checkEnding(expect, outcome, expected);
        if (expected.output.length > 0) checkOutput(expect, outcome, expected);
      });
    }
  }
});

test('links between pages lead somewhere', () => {
  const broken = pages.flatMap((path) => {
    const prose = readText(path).replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, '');
    return [...prose.matchAll(LOCAL_LINK)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(path), target)))
      .map(([, target]) => `${path} -> ${target}`);
  });
  expect(broken).toEqual([]);
});
