import { beforeAll, describe, expect, test } from 'vitest';
import { runSource } from '../support/skein.js';
import { examples } from './manual-examples.js';

const rows = Object.values(examples).flat();
let printed = [];

beforeAll(async () => {
  const commands = rows.map(([expression]) => `${expression}\n'---' print\n`).join('');
  const { stdout, stderr } = await runSource(commands, { options: ['--dialect', 'little', '-d2'] });
  expect(stderr).toBe('');
  printed = stdout.split('\n---\n');
});

describe.each(Object.entries(examples))('the manual on %s', (_name, ownRows) => {
  for (const row of ownRows.filter((each) => each.length > 1)) {
    const [expression, expected, difference] = row;
    test(difference === undefined ? expression : `${expression} (${difference})`, () => {
      const actual = printed[rows.indexOf(row)];
      if (expected instanceof RegExp) expect(actual).toMatch(expected);
      else expect(actual).toBe(expected);
    });
  }
});
