// Seeded samples of arithmetic, each checked against JavaScript's own. All of a test's samples run in one program.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputOf } from '../support/skein.js';

const SEED = 20_240_305;

function sample<T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] {
  return fc.sample(arbitrary, { seed: SEED, numRuns });
}

/** Dense around the powers of two at which the representation, or a fast path, changes. */
const integer = fc.oneof(
  fc.bigInt(-20n, 20n),
  fc
    .tuple(fc.constantFrom(26n, 27n, 30n, 31n, 32n, 52n, 53n, 54n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([power, offset, sign]) => sign * (2n ** power + offset)),
  fc.bigInt(-(2n ** 53n), 2n ** 53n),
  fc.bigInt(-(2n ** 200n), 2n ** 200n),
);

const abs = (a) => (a < 0n ? -a : a);
const gcd = (a, b) => (b === 0n ? abs(a) : gcd(b, a % b));
const modulo = (a, b) => ((a % b) + b) % b;
const dividing = (operation) => (a, b) => (b === 0n ? 'ZeroDivide' : operation(a, b));

function ratio(top, bottom) {
  const divisor = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return bottom === divisor ? top / divisor : `${top / divisor}/${bottom / divisor}`;
}

const OPERATIONS = {
  'a + b': (a, b) => a + b,
  'a - b': (a, b) => a - b,
  'a * b': (a, b) => a * b,
  'a / b': dividing(ratio),
  'a // b': dividing((a, b) => (a - modulo(a, b)) / b),
  'a \\\\ b': dividing(modulo),
  'a quo: b': dividing((a, b) => a / b),
  'a rem: b': dividing((a, b) => a % b),
  'a gcd: b': gcd,
  'a bitAnd: b': (a, b) => a & b,
  'a bitOr: b': (a, b) => a | b,
  'a bitXor: b': (a, b) => a ^ b,
  'a bitShift: (b rem: 70)': (a, b) => a << (b % 70n),
  'a raisedTo: b \\\\ 6': (a, b) => a ** modulo(b, 6n),
  'a abs highBit': (a) => (a === 0n ? 0 : abs(a).toString(2).length),
  'a < b': (a, b) => a < b,
  'a >= b': (a, b) => a >= b,
  'a = b': (a, b) => a === b,
  '(a + b) class == SmallInteger': (a, b) => abs(a + b) < 2n ** 53n,
  '(a printString: 36) size': (a) => a.toString(36).length,
  'Number readFrom: (a printString: 7) radix: 7': (a) => a,
  'a / 12 + (b / 18)': (a, b) => ratio(a * 3n + b * 2n, 36n),
  'a / 12 * (b / 18)': (a, b) => ratio(a * b, 216n),
};

test.each(['', 'optimize'])('integer arithmetic agrees with bigint (stress: %j)', async (stress) => {
  const pairs = sample(fc.tuple(integer, integer), 500);
  const blocks = Object.keys(OPERATIONS).map((expression) => `[:a :b | ${expression}]`);
  const printed = await outputOf(
    `{${blocks.join('. ')}} do: [:operation |
       #(${pairs.map(([a, b]) => `(${a} ${b})`).join(' ')}) do: [:pair |
         ([operation value: pair first value: pair last] on: ZeroDivide do: [:error | error class]) printNl]]`,
    { env: { SKEIN_STRESS: stress } },
  );
  const cases = Object.entries(OPERATIONS).flatMap(([expression, model]) =>
    pairs.map(([a, b]) => ({ question: `${expression} for ${a}, ${b}`, answer: `${model(a, b)}` })),
  );
  const wrong = cases
    .map((each, index) => ({ ...each, got: printed[index] }))
    .filter((each) => each.got !== each.answer);
  expect(wrong.slice(0, 5)).toEqual([]);
});

test('a float survives printing, reading and conversion to a fraction', async () => {
  const doubles = sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 300);
  const patterns = [...new BigUint64Array(Float64Array.from(doubles).buffer)];
  const printed = await outputOf(`#(${patterns.join(' ')}) do: [:bits | | x |
    x := Float fromIEEE64Bit: bits.
    (x printString asNumber asIEEE64BitWord = bits and: [x asExactFraction asFloat = x and: [x asFraction asFloat = x]])
      ifTrue: [x printNl] ifFalse: [bits printNl]]`);
  expect(printed.map(Number)).toEqual(doubles);
});

test('the calendar agrees with the Date of JavaScript', async () => {
  const offsets = sample(fc.integer({ min: -690_000, max: 2_900_000 }), 500);
  const printed = await outputOf(`#(${offsets.join(' ')}) do: [:days | | date |
    date := Date fromDays: days.
    (date yyyymmdd , ' ' , date dayOfWeek printString , ' ' , date yyyymmdd asDate days printString) displayNl]`);
  const expected = offsets.map((days) => {
    const date = new Date(Date.UTC(1901, 0, 1 + days));
    return `${date.toISOString().slice(0, 10)} ${date.getUTCDay() || 7} ${days}`;
  });
  expect(printed).toEqual(expected);
});

test('a worker draws numbers of its own', async () => {
  const draws = 'Random next printNl. [Random next] offload value printNl. Random next printNl';
  expect(new Set(await outputOf(draws, { options: ['--seed', '1'] })).size).toBe(3);
});

test('--seed makes generators without a seed repeat', async () => {
  const draw = (seed: string) =>
    outputOf('Random new next printNl. 1000000 atRandom printNl', { options: ['--seed', seed] });
  const [first, again, other] = await Promise.all(['1', '1', '2'].map(draw));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});
