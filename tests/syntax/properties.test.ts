import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../../src/formats/encoding.js';
import { readProgram } from '../../src/formats/program.js';
import { readLittle } from '../../src/little/reader.js';
import { SourceError } from '../../src/syntax/diagnostic.js';
import { parseBody, parseMethod } from '../../src/syntax/parser.js';
import { childrenOf } from '../../src/syntax/tree.js';
import { show } from './show.js';

const SETTINGS = { seed: 1985, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) };

const PIECES =
  `( ) [ ] { } #( #[ #{ ##( # $ ' " "/ . ; : := ^ ! !! | || < > >> - + _ <- \\ %{ %} , 0 7 16r 2r1. 1e 3s -1
  a b at: put: self super nil A Object class extend subclass: Eval Namespace current: methodsFor: commentStamp: Class
  Extension Trait #name #superclass #category primitive primitive: 'x' )i é 🧵 \ud800`.split(/\s+/);
const piece = fc.constantFrom(...PIECES, ' ', '\n', '\n|');
const tokenSoup = fc
  .tuple(fc.array(piece, { maxLength: 30 }), fc.constantFrom('', ' '))
  .map(([all, gap]) => all.join(gap));

const SAMPLES = [
  'tests/programs/formats/brackets.st',
  'tests/programs/formats/squeak.st',
  'tests/programs/formats/tonel.st',
  'examples/little/queens.st',
].map((path) => readFileSync(path, 'utf8'));
const damagedSample = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat(3000), fc.nat(12), piece)
  .map(([text, at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut));

function expectTreeOrSyntaxError(read) {
  try {
    expect(read()).toBeTypeOf('object');
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { start, end } = error.range;
    expect(start >= 0 && start <= end && end <= error.source.text.length).toBe(true);
    expect(error.report()).toMatch(/^error: .+\n {2}x\.st:\d+:\d+\n/s);
  }
}

test.each([
  ['any text', fc.string({ unit: 'binary' })],
  ['any run of tokens', tokenSoup],
  ['any damaged program', damagedSample],
])('%s gives a tree or a syntax error', (_name, texts) => {
  fc.assert(
    fc.property(texts, (text) => {
      for (const read of [readProgram, readLittle, parseMethod])
        expectTreeOrSyntaxError(() => read({ name: 'x.st', text }));
    }),
    SETTINGS,
  );
});

test('any bytes give a tree or a syntax error', () => {
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf], [0xff, 0xfe, 0, 0]);
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, bytes) =>
      expectTreeOrSyntaxError(() => readProgram(decodeSource('x.st', Buffer.from([...mark, ...bytes])))),
    ),
    SETTINGS,
  );
});

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const some = fc.array(inner, { maxLength: 2 });
  const text = fc.string({ unit: 'grapheme', maxLength: 4 }).map((each) => `'${each.replaceAll("'", "''")}'`);
  return {
    expression: fc.oneof(
      { maxDepth: 4, withCrossShrink: true },
      fc.oneof(
        fc.constantFrom('a', 'self', 'nil', "#($' #'+' -1)"),
        fc.bigInt().map(String),
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => (each + 0).toExponential()),
        text,
      ),
      inner.map((receiver) => `(${receiver} size)`),
      fc.tuple(inner, fc.constantFrom('-', '|', '->', ','), inner).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(inner, inner, inner).map(([a, b, c]) => `(${a} at: ${b} put: ${c})`),
      fc.tuple(inner, inner).map(([a, b]) => `(${a} add: ${b}; yourself)`),
      some.map((elements) => `{${elements.join('. ')}}`),
      fc.tuple(inner, inner).map(([a, b]) => `[:x | | y | y := ${a}. ^${b}]`),
    ),
  };
});

test('a printed tree parses to itself, with each node inside its parent', () => {
  const isInside = (node) =>
    childrenOf(node).every((child) => child.start >= node.start && child.end <= node.end && isInside(child));
  fc.assert(
    fc.property(expression, (text) => {
      const [node] = parseBody({ name: 'x.st', text }).statements;
      expect(show(node)).toBe(text);
      expect(isInside(node)).toBe(true);
    }),
    { ...SETTINGS, numRuns: SETTINGS.numRuns / 4 },
  );
});
