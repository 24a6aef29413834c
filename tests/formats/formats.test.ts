import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeSource } from '../../src/formats/encoding.js';
import { inLoadOrder } from '../../src/formats/folder.js';
import { readProgram } from '../../src/formats/program.js';
import { positionOf } from '../../src/syntax/diagnostic.js';
import { inFolder, linesOf, outputOf, skein } from '../support/skein.js';

const read = (text) => readProgram({ name: 'x.st', text });

function refusalOf(action) {
  try {
    action();
  } catch (error) {
    return `${positionOf(error.source, error.range.start).line}: ${error.message}`;
  }
}

describe('files as editors save them', () => {
  const text = "'Größe\n€' size.\n";
  const utf16 = (string) => Buffer.from(string, 'utf16le');
  const utf32 = Buffer.from(Uint32Array.from(`\ufeff${text}`, (each) => each.codePointAt(0)).buffer);
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['UTF-16, big-endian', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['UTF-16, big-endian, without a mark', utf16(text).swap16()],
    ['UTF-32', utf32],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['bare CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ])('%s', (_name, bytes) => expect(decodeSource('x.st', bytes).text).toBe(text));

  test('a #! line, form feeds, no-break spaces, Ctrl-Z and no final newline', () => {
    expect(read('#!/usr/bin/env skein\n\f1.\u00a0\f2\x1a')).toHaveLength(2);
  });

  test('mixed encodings and a cut-off character are refused', () => {
    const mixed = Buffer.concat([Buffer.from("'é'.\n"), Buffer.from("'é'", 'latin1')]);
    expect(refusalOf(() => decodeSource('x.st', mixed))).toBe('2: this file mixes UTF-8 with another encoding');
    expect(refusalOf(() => decodeSource('x.st', utf16('\ufeff12').subarray(0, 5)))).toMatch(/middle of a character/);
  });

  test('an ordinary comment may start with a slash and span lines', () => {
    expect(read('"/usr/bin is\nwhere it isn\'t" 1')).toHaveLength(1);
  });

  test('chunk and Tonel files read the same with any line ending', () => {
    for (const name of ['squeak', 'smalltalk-x', 'tonel']) {
      const clean = readFileSync(`tests/programs/formats/${name}.st`, 'utf8');
      const saved = decodeSource('x.st', utf16(`\ufeff${clean.replaceAll('\n', '\r')}`));
      expect(readProgram(saved)).toEqual(read(clean));
    }
  });
});

test.each([
  ["!A methodsFor: 'c'!\nm\n%{ RETURN(1); %}\n! !", '3: inline C code cannot be loaded'],
  ['1!\n!A primitiveDefinitions!\n%{ #include <x.h> %}\n! !', '2: inline C code cannot be loaded'],
  ["A extend [\nm [ <cCall: 'm' returning: #int args: #()> ] ]", '2: a call to a C function cannot be loaded'],
  [
    "!A methodsFor: 'c'!\nm\n<primitive: 60>! !",
    '3: #m needs a primitive of another Smalltalk and has no code to fall back on',
  ],
  ['\nTrait { #name : #T }', '2: a trait cannot be loaded'],
  ["Class { #name : #A, #superclass : #Object,\n#traits : 'T' }", '2: a trait cannot be loaded'],
  ["Trait named: #T uses: {} category: 'c'!", '1: a trait cannot be loaded'],
  ["Object subclass: #A\nuses: T instanceVariableNames: ''!", '2: a trait cannot be loaded'],
  ["Class { #name : #A, #superclass : #Object, #instVars : [ '#a => Slot' ] }", '1: a slot cannot be loaded'],
  ['Class { #name : #A, #superclass : #Object, #type : #immediate }', '1: a class of type #immediate cannot be loaded'],
  ['Class { #name : #A }', '1: this class has no #superclass'],
])('what cannot be read is named: %j', (text, expected) => expect(refusalOf(() => read(text))).toBe(expected));

describe('a folder', () => {
  test('loads in any order, in mixed formats', async () => {
    const files = {
      'app/0-main.st': 'Leaf new describe displayNl. Order printNl.',
      'app/a/Integer.extension.st':
        'Extension { #name : #Integer }\n{ #category : #x }\nInteger >> twice [ ^self * 2 ]',
      'app/a/Leaf.class.st': `Class { #name : #Leaf, #superclass : #Middle }
        { #category : #x } Leaf class >> initialize [ Order add: #leaf ]
        { #category : #x } Leaf >> describe [ ^super describe , Size printString ]`,
      'app/a/package.st': "Package { #name : 'A' }",
      'app/b.st': `Root subclass: #Middle instanceVariableNames: '' classVariableNames: '' package: 'x'!
        !Middle class methodsFor: 'x'! initialize Order add: #middle! !
        Middle initialize!`,
      'app/c.st': `Object subclass: Root [
        Size := 21 twice. Setup := Smalltalk at: #Order put: OrderedCollection new. describe [ ^'size ' ] ]`,
      'app/.hidden/broken.st': '(',
      'app/notes.txt': '(',
    };
    const outcome = await inFolder(files, (cwd) => skein(['app'], { cwd }));
    expect(outcome).toEqual({ stdout: 'size 42\nOrderedCollection (#middle #leaf )\n', stderr: '', status: 0 });
  });

  test('with a circle of superclasses is refused', () => {
    const files = ['A subclass: B [ ]', 'B subclass: A [ ]'].map(read);
    expect(refusalOf(() => inLoadOrder(files))).toBe('1: B inherits from itself');
  });
});

describe('filing', () => {
  const original = `
    Namespace current: Bank [
      Object subclass: Base [ ]
      Base subclass: Account [
        | balance |
        <shape: #pointer> <comment: 'It''s an account!'> <category: 'Money'> <import: Bank>
        Fee := 2 + 3.
        Account class [ | made | ]
        Account class >> initialize [ made := 0 ]
        Account class >> made [ ^made ]
        fee [ <category: 'old'> "A comment ]" ^Fee ] ] ]!
    !Bank.Account privateMethodsFor: 'it''s hidden'!
    secret
        ^'hush!' "/ a line comment
    ! !
    Bank.Account compile: 'loop [^1] repeat'; classify: #fee under: 'new'!`;
  const describeAccount = `| c | c := Bank.Account.
    {c superclass. c instVarNames. c class instVarNames. c shape. c comment. c category. c sharedPools asArray} printNl.
    c selectors asArray sorted do: [:each | {each. (c >> each) methodCategory. (c >> each) privacy} printNl].
    {c basicNew fee. c basicNew loop. ((c >> #secret) valueWithReceiver: c basicNew withArguments: #())} printNl.`;

  test('a file-out files in to the same class, and out to the same text', async () => {
    await inFolder({ 'original.st': original }, async (cwd) => {
      const first = await skein(['original.st', '-e', `${describeAccount} c fileOut: 'one.st'`], { cwd });
      const again = `Namespace current: Bank [ Object subclass: Base [ ] ]
        FileStream fileIn: 'one.st'. ${describeAccount} c fileOut. c made printNl`;
      const second = await skein(['-e', again], { cwd });
      expect(first.stderr + second.stderr).toBe('');
      expect(linesOf(first.stdout).at(-1)).toBe("(5 1 'hush!' )");
      expect(second.stdout).toBe(`${first.stdout}0\n`);
      expect(readFileSync(`${cwd}/Account.st`, 'utf8')).toBe(readFileSync(`${cwd}/one.st`, 'utf8'));
    });
  });

  test('from files and streams, with errors that a program can handle', async () => {
    const files = {
      'lib/outer.st': "FileStream fileIn: 'inner.st'",
      'lib/inner.st': Buffer.from("| x | x := 'é' size + 1", 'latin1'),
      'self.st': "FileStream fileIn: 'self.st'",
      'bad.st': "'never' displayNl.\n(",
      'fails.st': 'Namespace current: Side [ 1/0 ]',
    };
    const program = `| x try |
      try := [:block | (block on: Error do: [:error | {error class. error messageText}]) printNl].
      (FileStream fileIn: 'lib/outer.st') printNl.
      (FileStream open: 'lib/inner.st' mode: FileStream read) fileIn printNl.
      x printNl.
      'Object subclass: Made [ one [ ^1 ] ] Made new one' readStream fileIn printNl.
      (FileStream fileIn: 'bad.st' ifMissing: #Made) printNl.
      ([FileStream fileIn: 'bad.st'] on: SyntaxError do: [:error | error line]) printNl.
      ([FileStream fileIn: 'bad.st' line: 10 from: 'big.st' at: 0] on: SyntaxError do: [:error | error line]) printNl.
      [FileStream fileIn: 'fails.st'] on: ZeroDivide do: [:error | ].
      (Namespace current == Smalltalk) printNl.
      try value: [FileStream fileIn: 'none.st'].
      try value: [FileStream fileIn: 'self.st'].
      try value: ['Nope extend [ ]' readStream fileIn].
      try value: ['Made extend [ String >> m [ ] ]' readStream fileIn].
      try value: [PackageLoader fileInPackage: 'SUnit'; fileInPackage: 'Blox'].
      ((String streamContents: [:out | Made fileOutSelector: #one toStream: out]) substrings) size printNl`;
    expect(await outputOf(program, { files })).toEqual([
      ...['2', '2', 'nil', '1', 'nil', '2', '11', 'true'],
      "(SystemExceptions.FileError 'cannot read none.st: there is no such file' )",
      "(Error 'cannot load self.st: files load each other over 100 deep' )",
      "(Error 'there is no class Nope' )",
      "(Error 'a method of String cannot be defined inside Made' )",
      "(Error 'there is no package Blox: load its source with FileStream fileIn:' )",
      '8',
    ]);
  });
});
