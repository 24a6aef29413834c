import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readProgram } from '../../src/formats/program.js';
import { parseLittleMethod, readLittle } from '../../src/little/reader.js';
import { formatGeneral } from '../../src/primitives/loading/little.js';
import { inFolder, linesOf, skein } from '../support/skein.js';

const LITTLE = ['--dialect', 'little'];
const main = (text) => `Class Main\n[\n    main\n        '${text}' print\n]\n`;
const source = (text) => ({ name: 'x.st', text });

test('a file of classes and an expression', async () => {
  const outcome = await inFolder({ 'classes.st': main('hello') }, (cwd) =>
    skein([...LITTLE, 'classes.st', '-e', 'Main new main'], { cwd }),
  );
  expect(outcome).toEqual({ stdout: 'hello\n', stderr: '', status: 0 });
});

test('without the option, the message names it', () => {
  for (const text of [
    main('hello'),
    '"A comment"\nClass Stack :List [ ]',
    'Class Stack: List [ ]',
    ')i classes.st',
    'x <- 3\nx print',
  ]) {
    expect(() => readProgram(source(text))).toThrow(expect.objectContaining({ hint: 'run it with --dialect little' }));
  }
});

test('the default dialect still has <- as a selector', () => {
  expect(readProgram(source('x := Box new. x <- 3'))).toHaveLength(2);
});

test.each([
  ['Class A [ m ^ <primitive 121 self> ]', 'primitive 121 is not supported'],
  [')x file', 'unknown directive'],
  [')i', ')i needs a file name'],
  ['3 4', 'expected a message or the end of the line, found a number'],
])('%s is refused', (text, message) => expect(() => readLittle(source(text))).toThrow(message));

test('a method can be read apart from its class', () => {
  expect(parseLittleMethod(source('twice: x\n y <- x\n negated.\n ^ y')).statements).toHaveLength(2);
});

test('floats print as %g does', () => {
  const doubles = [0, 100, 0.0001, 0.00001, 999999.5, 123456.7, -1.5e300, Number.POSITIVE_INFINITY];
  expect(doubles.map(formatGeneral)).toEqual(['0', '100', '0.0001', '1e-05', '1e+06', '123457', '-1.5e+300', 'inf']);
});

test('the directives, editing, files and saved sessions', async () => {
  const files = {
    'my classes.st': main('hello'),
    commands: 'y <- x + 1\ny * 2\n',
    'edit.sh': 'sed -i s/hello/edited/ "$1"',
  };
  const session = [
    [')i my classes.st'],
    ['Main new main', 'hello', 'Main'],
    ['x <- 3'],
    [')r commands', '8'],
    ['y', '4'],
    ['Main view', 'Main'],
    ['Main new main', 'hello', 'Main'],
    [')e my classes.st'],
    ['Main new main', 'edited', 'Main'],
    [')!echo from the shell', 'from the shell'],
    ["smalltalk sh: 'exit 3'", '3'],
    [')i missing.st'],
    ["f <- File new ; open: 'data' for: 'w' ; write: 'héllo' ; write: 42"],
    ["f <- File new ; open: 'data' for: 'r+'"],
    ['f asArray', '#( héllo 42 )'],
    ['f characterMode at: 1', '$é'],
    ['f currentKey', '3'],
    ['(f integerMode ; at: f size put: -2) at: 10', '-2'],
    ['f read', 'nil'],
    ['f <- [:n | n / x]'],
    ['smalltalk at: #kept put: Main new', 'Main'],
    [')s saved'],
    ['x <- z <- 0'],
    [')l saved'],
    ['x', '3'],
    ['z', 'nil'],
  ];
  await inFolder(files, async (cwd) => {
    const input = session.map(([line]) => `${line}\n`).join('');
    const { stdout, stderr, status } = await skein(LITTLE, { cwd, input, env: { EDITOR: 'sh edit.sh' } });
    expect(linesOf(stdout)).toEqual(session.flatMap((row) => row.slice(1)));
    expect(stderr.match(/^error.*/gm)).toEqual(['error: cannot read missing.st: there is no such file']);
    expect(status).toBe(0);
    const later = await skein(LITTLE, { cwd, input: ')l saved\nf value: 6\n(smalltalk at: #kept) main\n' });
    expect(later).toEqual({ stdout: '2\nedited\nMain\n', stderr: '', status: 0 });
    expect(readFileSync(join(cwd, 'data'), 'hex')).toBe(`${Buffer.from('héllo\n42\n').toString('hex')}feffffff`);
  });
});

test('the examples', async () => {
  const examples = ['queens', 'primes', 'philosophers'].map((name) => `examples/little/${name}.st`);
  const { stdout, stderr } = await skein([...LITTLE, ...examples]);
  const lines = linesOf(stdout);
  expect(stderr).toBe('');
  expect(lines.slice(0, 8).map((row) => row.indexOf('Q') + 1)).toEqual([1, 5, 8, 6, 3, 7, 2, 4]);
  expect(lines.slice(8, 11)).toEqual([
    '92 solutions',
    'Primes ( 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 )',
    '168 primes below 1000',
  ]);
  expect(new Set(lines.filter((line) => / eats course [123]$/.test(line))).size).toBe(15);
  expect(lines.at(-1)).toBe('The table is cleared');
});
