import { describe, expect, test } from 'vitest';
import { readProgram } from '../../src/formats/program.js';
import { formatExcerpt, IncompleteSource, positionOf, SourceError } from '../../src/syntax/diagnostic.js';
import { parseBody, parseKernelFile, parseMethod, parseMethodAt } from '../../src/syntax/parser.js';
import { MAX_DEPTH } from '../../src/syntax/tree.js';
import { show, showBody } from './show.js';

const source = (text) => ({ name: 'x.st', text });
const parsed = (text) => showBody(parseBody(source(text)));

function errorOf(text, parse = readProgram) {
  try {
    parse(source(text));
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
  throw new Error(`no error in ${text}`);
}

describe('expressions', () => {
  test.each([
    ['a b + c d max: e - f g', '(((a b) + (c d)) max: (e - (f g)))'],
    ['1 + 2 * 3', '((1 + 2) * 3)'],
    ['a at: 1 put: (b at: 2)', '(a at: 1 put: (b at: 2))'],
    ['a:=b:=3', 'a := b := 3'],
    ['a _ b ← 3', 'a := b := 3'],
    ['↑a', '^a'],
    ['a b c; d e; + 1; f: 2', '((a b) c; d e; + 1; f: 2)'],
    ['x-1', '(x - 1)'],
    ['3--2', '(3 - -2)'],
    ['3@-2', '(3 @ -2)'],
    ['a->-1', '(a -> -1)'],
    ['a ==> b', '(a ==> b)'],
    ['a × b', '(a × b)'],
    ['3sqrt + 2even', '((3 sqrt) + (2 even))'],
    ['3raisedTo: 2', '(3 raisedTo: 2)'],
    ['1. 2.. 3.', '1. 2. 3'],
    ['[:a :b||t| a]', '[:a :b | | t | a]'],
    ['[ : a ]', '[:a | ]'],
    ['[|| 1]', '[1]'],
    ['{1. a b. {}. }', '{1. (a b). {}}'],
    ['Outer.Inner new', '(Outer.Inner new)'],
    ['Outer::Inner', 'Outer.Inner'],
    ['a b.c d', '(a b). (c d)'],
    ['Outer.next', 'Outer. next'],
    ['größe := 名前', 'größe := 名前'],
    ['##(1 + 2)', '([(1 + 2)] value)'],
    ['1 "one" + "/ to the end\n 2', '(1 + 2)'],
    ['4 "/ 2" + 1', '(4 + 1)'],
    ['[:a | [| a | a := 1]]', '[:a | [| a | a := 1]]'],
  ])('%s', (text, expected) => expect(parsed(text)).toBe(expected));
});

describe('literals', () => {
  const integer = (value) => ({ type: 'integer', value });
  const float = (value) => ({ type: 'float', value });
  test.each([
    ['1_000', integer(1000n)],
    ['16rFF', integer(255n)],
    ['16rff', integer(255n)],
    ['-16rA', integer(-10n)],
    ['16r-A', integer(-10n)],
    ['36rZZZZZZZZZZZZZZ', integer(36n ** 14n - 1n)],
    ['1e3', float(1000)],
    ['2.5d-3', float(0.0025)],
    ['1.5q', float(1.5)],
    ['-0.0', float(-0)],
    ['1e999', float(Number.POSITIVE_INFINITY)],
    ['2r1.1e2', float(6)],
    ['16r1.8', float(1.5)],
    ['3r0.1', float(1 / 3)],
    ['2r1e-1074', float(Number.MIN_VALUE)],
    ['3.14s', { type: 'ratio', numerator: 314n, denominator: 100n, scale: 2 }],
    ['-3s4', { type: 'ratio', numerator: -3n, denominator: 1n, scale: 4 }],
    ['$🧵', { type: 'character', value: 0x1f9f5 }],
    ["$'", { type: 'character', value: 39 }],
    ['$e\u0301', { type: 'character', value: 0xe9 }],
    ['$<16r41>', { type: 'character', value: 65 }],
    ["'it''s'", { type: 'string', value: "it's" }],
    ["#'a b'", { type: 'symbol', value: 'a b' }],
    ['#at:put:', { type: 'symbol', value: 'at:put:' }],
    ['#[0 16rFF]', { type: 'bytes', value: [0, 255] }],
    ['#{Outer.Name}', { type: 'binding', value: 'Outer.Name' }],
  ])('%s', (text, expected) => expect(parseBody(source(text)).statements[0].literal).toEqual(expected));

  test('inside an array the hash is optional', () => {
    expect(parsed('#(a at:put: + - 1 -1 (b) #(c) [1] nil #nil true ; $))')).toBe(
      "#(#'a' #'at:put:' #'+' #'-' 1 -1 #(#'b') #(#'c') #[1] nil #'nil' true #';' $))",
    );
  });
});

describe('methods and classes', () => {
  test.each([
    ['at: i put: v [ ^v ]', 'at:put:', '^v'],
    ['at: i put: v ^v', 'at:put:', '^v'],
    ['| other | t | ^t', '|', '^t'],
    ['run [self step] repeat', 'run', '([(self step)] repeat)'],
    ['size <primitive: 62> ^0', 'size', '^0'],
  ])('%s', (text, selector, statements) => {
    const method = parseMethod(source(text));
    expect([method.selector, method.statements.map(show).join('. ')]).toEqual([selector, statements]);
  });

  test('pragmas stand before or after the temporaries', () => {
    const { pragmas, temporaries } = parseMethod(source("m <a><b: 1 c: Name> | t | <d: 'x' , 'y'> ^t"));
    expect(pragmas.map((each) => [each.selector, ...each.args.map((arg) => arg.value)])).toEqual([
      ['a'],
      ['b:c:', 1n, 'Name'],
      ['d:', 'xy'],
    ]);
    expect(temporaries).toHaveLength(1);
  });

  test('a method at an offset is read without looking past it', () => {
    expect(parseMethodAt(source("` a [ ^1 ] 'unclosed"), 2)).toMatchObject({ selector: 'a', start: 2, end: 10 });
  });

  test('a class body tells variables and pragmas from binary methods', () => {
    const text = `Object subclass: A [ | a | | x [] <tag> < x [] V := 1. A class [ | b | c [] ] A class >> d [] A >> e [] ]`;
    const [{ instanceSide, classSide, pragmas, classVariables }] = parseKernelFile(source(text));
    expect(instanceSide.methods.map((each) => each.selector)).toEqual(['|', '<', 'e']);
    expect(classSide.methods.map((each) => each.selector)).toEqual(['c', 'd']);
    expect([instanceSide.variables, classSide.variables, pragmas, classVariables].map((each) => each.length)).toEqual([
      1, 1, 1, 1,
    ]);
  });
});

describe('errors name the cause and the place', () => {
  test.each([
    ['(3 + 4 printNl.', "this '(' is never closed", '('],
    ['a foo: ]', "expected an expression, found ']'", ']'],
    ["1 printNl 'a'", "expected a message or '.', found a string", "'a'"],
    ['3; foo', "a ';' must follow a message", ';'],
    ['self := 1', 'cannot assign to self', 'self'],
    ['nil := 1', 'cannot assign to nil', 'nil'],
    ['[:a | [a := 1]]', 'cannot assign to the argument a', 'a'],
    ['A extend [ m: x [ x := 1 ] ]', 'cannot assign to the argument x', 'x'],
    ['[:a | | a | ]', 'a is declared twice', 'a'],
    ['Object subclass: A [ | v | | v | ]', 'v is declared twice', 'v'],
    ['| true |', 'true cannot be the name of a variable', 'true'],
    ['#[256]', "expected an integer from 0 to 255 or ']', found a number", '256'],
    ['2r102', 'this is not a number in radix 2', '2r102'],
    ['37r1', 'a radix must be from 2 to 36', '37r1'],
    ['1s99999999', 'the exponent or scale of this number is over 10000', '1s99999999'],
    ['‘a’', 'unexpected character ‘ (U+2018)', '‘'],
    ['x foo\nObject subclass: A [ ]', "a '.' is missing before this class definition", 'Object'],
    ['3 printNl\nA extend [ ]', "a '.' is missing before this class definition", 'A'],
  ])('%s', (text, message, place) => {
    const error = errorOf(text);
    expect([error.message, text.slice(error.range.start, error.range.end)]).toEqual([message, place]);
    expect(error).not.toBeInstanceOf(IncompleteSource);
  });

  test.each(["'a", '"a', '[ 1', '#(1', '{', '1 +', 'a at:', 'a :=', '| a', 'A extend [ m [ ]'])(
    '%s could go on',
    (text) => expect(errorOf(text)).toBeInstanceOf(IncompleteSource),
  );

  test('the excerpt lines up under tabs and wide characters, and shows no control codes', () => {
    const text = "1.\r\n\t'名\x1b' oops.";
    const start = text.indexOf('oops');
    expect(positionOf(source(text), start)).toEqual({ line: 2, column: 7 });
    expect(formatExcerpt(source(text), { start, end: start + 4 }, 'hint')).toBe(
      "  x.st:2:7\n    |\n  2 |     '名\ufffd' oops.\n    |           ^^^^ hint\n",
    );
  });

  test('a long line is cut down', () => {
    expect(errorOf(`${'1. '.repeat(10_000)} ) ${'2. '.repeat(10_000)}`).report().length).toBeLessThan(400);
  });
});

describe('nesting', () => {
  const shapes = {
    parentheses: (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`,
    blocks: (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`,
    braces: (depth) => `${'{'.repeat(depth)}1${'}'.repeat(depth)}`,
    arrays: (depth) => `#${'('.repeat(depth)}1${')'.repeat(depth)}`,
    assignments: (depth) => `${'a := '.repeat(depth)}1`,
    chains: (depth) => `1${' + 1'.repeat(depth)}`,
    cascades: (depth) => `a b;${' c'.repeat(depth - 1)}`,
  };
  test.each(Object.entries(shapes))('%s may reach the limit and no further', (_name, shape) => {
    expect(readProgram(source(shape(MAX_DEPTH)))).toHaveLength(1);
    for (const depth of [MAX_DEPTH + 1, 20_000]) expect(errorOf(shape(depth)).message).toMatch(/more than 1000 levels/);
  });
});
