// What an error that nobody handles looks like.

import { beforeAll, describe, expect, it } from 'vitest';
import { runSource } from '../support/skein.js';

const PRELUDE = `Object subclass: Account [
    | balance |
    Account class >> open [ ^self new ]
    deposit: n [ balance := balance + n ]
    ping: n [ ^self pong: n ]
    pong: n [ ^1 + (self ping: n) ]
    wander: n [ n = 0 ifTrue: [self error: 'lost']. ^n sqrt floor squared = n ifTrue: [self wander: n - 1] ifFalse: [[self wander: n - 1] value] ]
]
Account subclass: Savings [ ]
Error subclass: Refusal [ Refusal class >> of: x [ ^self new signal: 'no ', x printString ] ]
Error subclass: Broken [ messageText [ ^nil foo ] ]
| account |
account := Savings new. Smalltalk stackLimit: 5000.
`;
const FIRST_LINE = PRELUDE.split('\n').length;

/** Statements that fail, each with the parts of its report. */
const FAULTS = [
  ['account deposit: 3', 'nil does not understand #+', '^ balance is nil', 'Savings(Account)>>deposit: (main.st:4)'],
  ['Acount new', 'Acount is not defined; did you mean Account ?'],
  ['Account new yourself open', 'the class understands #open, but this is an instance'],
  ['Account deposit: 3', 'Account class does not', 'instances understand #deposit:, but this is the class'],
  ['account printString\naccount deposit: 3', 'is a period missing before this?'],
  ['#(1) includes: 1 ifTrue: [2]', 'if #includes: and #ifTrue: are two messages'],
  ['(#(1) detect: [:each | false] ifNone: [nil]) foo', '#detect:ifNone: answered nil'],
  ['#(1 2) at: 5', 'Invalid index 5', '#(1 2) at: 5', '^^^ the Array has indices 1 to 2'],
  ['#(1 2) do: [:a :b | a]', 'wrong number of arguments', 'it takes 2 but was given 1'],
  ['Refusal of: 3', 'error: no 3 (Refusal)', '| Refusal of: 3'],
  ['Refusal new signal', 'error: Refusal\n'],
  ['Broken signal', 'Broken (its messageText failed)'],
  ["Warning signal: 'careful'", 'warning: careful'],
  ['3 halt', 'halt: halt encountered'],
  ['account ping: 1', 'more than 5000 frames', /those 2 frames repeat \d{4} more times\n.*script/],
  ['account wander: 400', 'error: lost', /\.\.\. \d+ more frames/],
  ['[1 / 0] future value', /divide[\s\S]*forked at[\s\S]*passed on at[\s\S]*Future>>value/],
  ['[1 / 0] on: Error do: [:e | e pass]', /\| \[1 \/ 0\].*\n +\| {4}\^\n/],
];

describe('a report', () => {
  let reports = [];

  beforeAll(async () => {
    const source = PRELUDE + FAULTS.map(([statement]) => `${statement}.\n`).join('');
    // On the real clock, the depth at which an overflow is caught depends on timing.
    const { stderr } = await runSource(source, { options: ['--keep-going', '--clock', 'virtual'] });
    reports = stderr.split(/^(?=(?:error|warning|halt): )/m);
  });

  it.each(FAULTS.map(([statement, ...parts], index) => [statement, parts, index]))('of %j', (_code, parts, index) => {
    for (const part of parts) expect(reports[index]).toMatch(part);
    expect(reports[index].split('\n').length).toBeLessThan(40);
    expect(reports[index]).not.toMatch(/\.[cm]?js\b|SourceLoader/);
  });

  it('names what, where and what to do, and the process', async () => {
    const source = `${PRELUDE}([\naccount depositt: 10.\n] fork) name: 'teller'.\nProcessor yield. 'alive' displayNl`;
    expect(await runSource(source)).toEqual({
      status: 1,
      stdout: 'alive\n',
      stderr: `error: Savings does not understand #depositt:
  main.st:${FIRST_LINE + 1}:9
     |
  ${FIRST_LINE + 1} | account depositt: 10.
     |         ^^^^^^^^^ did you mean #deposit: ?
  in process 'teller' (priority 40), forked at main.st:${FIRST_LINE}
    [] in script (main.st:${FIRST_LINE + 1})
`,
    });
  });

  it('appears even if the program has broken what reports use', async () => {
    const outcome = await runSource('WriteStream extend [ nextPutAll: text [ nil broken ] ]\n1 / 0');
    expect(outcome.stderr).toMatch(/^error: ZeroDivide \(and its report failed\)\n {2}main\.st:2:3/);
    expect(outcome.status).toBe(1);
  });

  it('comes before the cleanups, and ends the main script', async () => {
    const outcome = await runSource("[nil foo] ensure: ['cleaned' errorPrintCR].\n'not reached' displayNl");
    expect(outcome).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: [\s\S]*cleaned\n$/),
    });
  });
});
