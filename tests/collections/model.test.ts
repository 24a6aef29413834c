// Random operations on each kind of collection, beside the same operations on a JavaScript model. All the cases of a
// kind are one program, which prints every answer and then the final contents.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputOf } from '../support/skein.js';

type Model = number[];

/** Smalltalk on the collection `c` with the numbers `a` and `b`, and what it does to the model. Null is an error. */
type Operation = [code: string, apply: (model: Model, a: number, b: number) => unknown];

const list = (values: unknown[]) => `(${values.map((value) => `${value} `).join('')})`;
const within = (model: Model, index: number) => index >= 1 && index <= model.length;
const take = (model: Model, index: number) => (within(model, index) ? model.splice(index - 1, 1)[0] : null);
const put = (model: Model, index: number, value: number) => {
  model.splice(index, 0, value);
  return value;
};

const READING: Operation[] = [
  ['c at: a', (m, a) => m[a - 1] ?? null],
  ['c indexOf: a', (m, a) => m.indexOf(a) + 1],
  [
    '(c copyFrom: a to: a + 2) asArray',
    (m, a) => (within(m, a) && within(m, a + 2) ? list(m.slice(a - 1, a + 2)) : null),
  ],
  ['(c select: [:x | x > a]) reverse asArray', (m, a) => list(m.filter((x) => x > a).reverse())],
];
const REMOVING: Operation[] = [
  ['c removeFirst', (m) => take(m, 1)],
  ['c removeLast', (m) => take(m, m.length)],
  ['c removeAtIndex: a', (m, a) => take(m, a)],
  ['c remove: a', (m, a) => take(m, m.indexOf(a) + 1)],
];
const INSERTING: Operation[] = [
  ['c addFirst: a', (m, a) => put(m, 0, a)],
  ['c addLast: a', (m, a) => put(m, m.length, a)],
  ['c add: b afterIndex: a', (m, a, b) => (a <= m.length ? put(m, a, b) : null)],
  ['c at: a put: b', (m, a, b) => (take(m, a) === null ? null : put(m, a - 1, b))],
  ['c addAll: (Array new: a withAll: b). c size', (m, a, b) => m.push(...Array(a).fill(b))],
];
const SORTED: Operation[] = [
  ['c add: a', (m, a) => put(m, m.filter((x) => x <= a).length, a)],
  ['c addAll: (a to: b). c size', (m, a, b) => m.push(...range(a, b)) && m.sort((x, y) => x - y).length],
  ['c addAll: (0 to: a * 9). c size', (m, a) => m.push(...range(0, a * 9)) && m.sort((x, y) => x - y).length],
];
const SET: Operation[] = [
  ['c add: a', (m, a) => (m.includes(a) ? a : put(m, m.length, a))],
  ['c addAll: (a to: b). c size', (m, a, b) => m.push(...range(a, b).filter((x) => !m.includes(x)))],
  ['c remove: a', (m, a) => take(m, m.indexOf(a) + 1)],
  ['c remove: c anyOne', (m) => take(m, 1)],
  ['c includes: a', (m, a) => m.includes(a)],
  ['c := c copy rehash. c size', (m) => m.length],
];
const BAG: Operation[] = [
  ['c add: a withOccurrences: b. c size', (m, a, b) => m.push(...Array(b).fill(a))],
  ['c remove: a', (m, a) => take(m, m.indexOf(a) + 1)],
  ['c occurrencesOf: a', (m, a) => m.filter((x) => x === a).length],
];
/** The model holds key * 100 + value. */
const slotOf = (model: Model, key: number) => model.findIndex((entry) => Math.floor(entry / 100) === key);
const DICTIONARY: Operation[] = [
  [
    'c at: a * 35 put: b',
    (m, a, b) => {
      m[slotOf(m, a) < 0 ? m.length : slotOf(m, a)] = a * 100 + b;
      return b;
    },
  ],
  ['c at: a * 35 ifAbsentPut: [b]', (m, a, b) => (m[slotOf(m, a)] ?? put(m, m.length, a * 100 + b)) % 100],
  ['c at: a * 35', (m, a) => (slotOf(m, a) < 0 ? null : m[slotOf(m, a)] % 100)],
  ['c removeKey: a * 35', (m, a) => (slotOf(m, a) < 0 ? null : (take(m, slotOf(m, a) + 1) as number) % 100)],
];
/** The model holds indices into `alphabet`, of which one is beyond 16 bits. */
const STRING: Operation[] = [
  ['c := c , (letter value: a) asString. c size', (m, a) => m.push(a % 3)],
  [
    'c := (c , c) take: 40. c size',
    (m) => m.push(...m.slice(0, Math.max(0, 40 - m.length))) && m.splice(40) && m.length,
  ],
  ['c at: a put: (letter value: b). 0', (m, a, b) => (take(m, a) === null ? null : put(m, a - 1, b % 3) * 0)],
  ['c := c copyFrom: 2. c size', (m) => (take(m, 1) === null ? null : m.length)],
  [
    'c indexOfSubCollection: (String with: (letter value: a) with: (letter value: b))',
    (m, a, b) => m.findIndex((x, index) => x === a % 3 && m[index + 1] === b % 3) + 1,
  ],
  ['c asSymbol asString in: [:d | d = c and: [d hash = c hash]]', () => true],
];

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}

const SEQUENCE = [...READING, ...REMOVING, ...INSERTING];
const KINDS: [name: string, operations: Operation[], contents?: string, finish?: (model: Model) => Model][] = [
  ['OrderedCollection', SEQUENCE],
  ['List', SEQUENCE],
  ['LinkedList', SEQUENCE],
  ['RunArray', SEQUENCE],
  ['SortedCollection', [...READING, ...REMOVING, ...SORTED]],
  ['Set', SET],
  ['IdentitySet', SET],
  ['Bag', BAG, 'c sorted', (model) => model.sort((x, y) => x - y)],
  ['Dictionary', DICTIONARY, 'c associations collect: [:each | each key // 35 * 100 + each value]'],
  ['String', STRING, 'c asArray collect: [:each | (alphabet indexOf: each) - 1]'],
];

test('collections answer as their models do', async () => {
  const source = ["alphabet := 'aé🧵'. letter := [:n | alphabet at: n \\\\ 3 + 1]. c := nil."];
  const expected: string[] = [];
  for (const [name, operations, contents = 'c asArray', finish = (model: Model) => model] of KINDS) {
    const step = fc.tuple(fc.nat(operations.length - 1), fc.nat(20), fc.nat(20));
    source.push(`operations := {${operations.map(([code]) => `[:a :b | ${code}]`).join('. ')}}.`);
    const cases = fc.sample(fc.array(step, { minLength: 10, maxLength: 60, size: 'max' }), { seed: 1980, numRuns: 20 });
    source.push(`#(${cases.map((steps) => list(steps.map(list))).join(' ')}) do: [:steps |
      c := ${name} new. '${name}' displayNl.
      steps do: [:each | ([(operations at: each first + 1) value: each second value: each third] on: Error do: [:e | nil]) printNl].
      (${contents}) printNl].`);
    for (const steps of cases) {
      const model: Model = [];
      const answers = steps.map(([index, a, b]) => String(operations[index][1](model, a, b) ?? 'nil'));
      expected.push(name, ...answers, list(finish(model)));
    }
  }
  expect(await outputOf(source.join('\n'))).toEqual(expected);
});
