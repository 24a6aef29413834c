import { expect, test } from 'vitest';
import { outputOf, runSource } from '../support/skein.js';

const list = (count, each, separator = ' ') => Array.from({ length: count }, (_, index) => each(index)).join(separator);

test('very long methods, wide frames and deep nesting compile and resume', async () => {
  const program = `
    Object subclass: Big [
      long [ | n | n := 0. ${list(600, () => 'n := n + 1. Processor yield', '. ')}. ^n ]
      wide [ | ${list(500, (i) => `v${i}`)} | ${list(500, (i) => `v${i} := ${i}`, '. ')}. ^[{${list(500, (i) => `v${i}`, '. ')}}] value ]
      braces: n [ ^{${list(5000, () => 'n + 1', '. ')}} ]
      deep: n [ ^${list(150, () => 'n > 0 ifTrue: [', '')} n ${']'.repeat(150)} ]
      chain: n [ ^n ${list(900, () => '+ 1')} ]
      loops [ | n | n := 0. ${list(40, (i) => `1 to: 1 do: [:i${i} |`)} n := n + 1 ${']'.repeat(40)}. ^n ]
      recur: n [ | ${list(300, (i) => `v${i}`)} | ^n = 0 ifTrue: [0] ifFalse: [(self recur: n - 1) + 1] ]
    ]
    [Processor yield] fork.
    Big new long printNl.
    Big new wide last printNl.
    (Big new braces: 1) size printNl.
    ((1 to: 5000) collect: [:n | (Big new deep: n) + (Big new chain: n) + Big new loops]) last printNl.
    (Big new recur: 20000) printNl.`;
  expect(await outputOf(program)).toEqual(['600', '499', '5000', '10901', '20000']);
});

test('recursion through blocks, perform:, doesNotUnderstand: and cleanups never overflows JavaScript', async () => {
  const program = `
    Object subclass: Deep [
      viaPerform: n [ ^n = 0 ifTrue: [0] ifFalse: [(self perform: #viaPerform: withArguments: {n - 1}) + 1] ]
      doesNotUnderstand: message [ ^message argument = 0 ifTrue: [0] ifFalse: [(self missing: message argument - 1) + 1] ]
    ]
    | n block |
    (Deep new viaPerform: 30000) printNl.
    (Deep new missing: 30000) printNl.
    block := [:k | k = 0 ifTrue: [0] ifFalse: [(block valueWithArguments: {k - 1}) + 1]].
    (block value: 30000) printNl.
    n := 0.
    block := [(n := n + 1) < 30000 ifTrue: [block ensure: []]].
    block value.
    n printNl.`;
  expect(await outputOf(program)).toEqual(['30000', '30000', '30000', '30000']);
});

test('hostile names and texts stay data in both tiers', async () => {
  const texts = [
    '");process.exit(7);//',
    '*/ process.exit(7) /*',
    `\`\${process.exit(7)}\``,
    '\\',
    '\u2028',
    '__proto__',
  ];
  const program = texts.map(
    (text, index) => `
    Object subclass: Holder${index} [ | __proto__ shape hash items | run [ shape := hash := items := __proto__ := '${text}'. ^shape , #'${text}' ] ]
    ((1 to: 20) collect: [:each | Holder${index} new run size]) last printNl.
    ([nil perform: #'${text}'] on: Error do: [:e | 'refused']) displayNl.`,
  );
  const { stdout, status } = await runSource(program.join('\n'), { env: { SKEIN_STRESS: 'optimize' } });
  expect(stdout).toBe(texts.map((text) => `${text.length * 2}\nrefused\n`).join(''));
  expect(status).toBe(0);
});
