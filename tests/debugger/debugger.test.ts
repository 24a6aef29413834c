// `skein debug`, with its commands on a pipe and on a terminal.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { COMMAND, inFolder, skein } from '../support/skein.js';

const BANK = `Object subclass: Account [
    | balance |
    initialize [ balance := 0 ]
    deposit: amount [
        | fee |
        fee := self feeFor: amount.
        balance := balance + amount - fee.
        ^balance
    ]
    feeFor: amount [
        ^amount // 10
    ]
]
| account |
account := Account new.
#(10 20 30) do: [:each |
    account deposit: each].

(account deposit: 100) printNl.
'done' displayNl.
`;

/** The reply to each command, with what came before the first at index 0. */
async function debug(source, commands, options = []) {
  const input = commands.map((command) => `${command}\n`).join('');
  const outcome = await inFolder({ 'main.st': source }, (cwd) =>
    skein(['debug', ...options, 'main.st'], { cwd, input }),
  );
  return { ...outcome, replies: outcome.stdout.split(/^\(debug\) .*\n/m) };
}

/** Each step is a command and what its reply must contain. */
async function converse(source, steps, options) {
  const session = await debug(
    source,
    steps.map(([command]) => command),
    options,
  );
  for (const [index, [command, ...parts]] of steps.entries()) {
    for (const part of parts) expect(session.replies[index + 1], `${index + 1}: ${command}`).toContain(part);
  }
  return session;
}

describe.concurrent('on a pipe', () => {
  it('steps into, over and out, and shows frames and variables', async () => {
    const { replies, status, stderr } = await converse(BANK, [
      ['break 18', 'breakpoint 1 at main.st:19'],
      ['continue', 'breakpoint 1', 'script (main.st:19)'],
      ['step', 'Account>>deposit: (main.st:6)'],
      ['', 'Account>>feeFor: (main.st:11)'],
      ['backtrace', '> #0 Account>>feeFor: (main.st:11)\n  #1 Account>>deposit: (main.st:6)\n  #2 script (main.st:19)'],
      ['up', '#1 Account>>deposit:'],
      ['variables', 'amount = 100\nfee = nil\nself = an Account\n  balance = 54'],
      ['down', '#0 Account>>feeFor:'],
      ['finish', 'returned 10', 'Account>>deposit: (main.st:6)'],
      ['next', '(main.st:7)'],
      ['list', '>   7 |         balance :='],
      ['print fee := fee * 2. balance + fee', '74'],
      ['next', '(main.st:8)'],
      ['next', '134\n', 'script (main.st:20)'],
      ['continue', 'done\nthe program has ended with status 0'],
    ]);
    expect(replies[0]).toContain('script (main.st:15)');
    expect([status, stderr]).toEqual([0, '']);
  });

  it('keeps breakpoints by line, method and condition, and survives bad commands', async () => {
    await converse(BANK, [
      ['break main.st:17 if each > 10', 'breakpoint 1 at main.st:17 if each > 10'],
      ['b Account>>#feeFor: if amount = 30', 'breakpoint 2'],
      ['c', 'breakpoint 1', '[] in script (main.st:17)'],
      ['p each', '20'],
      ['delete 1', 'deleted'],
      ['next', '(main.st:17)'],
      ['next', 'breakpoint 2'],
      ['break', 'breakpoint 2 at Account>>feeFor:'],
      ['break 99', 'no statement at or after line 99'],
      ['break soon', 'expected LINE'],
      ['delete 7', 'no breakpoint 7'],
      ['contniue', "did you mean 'continue'"],
      ['frame 40', 'numbered 0 to'],
      ['process nobody', "no process 'nobody'"],
      ['p 1 +', 'expected an expression'],
      ['p nil foo', 'nil does not understand #foo'],
      ['p Semaphore new wait', 'interrupted'],
      ['p amount', '30'],
      ['help', 'backtrace'],
      ['return 30', '(main.st:7)'],
      ['restart', '(main.st:6)'],
      ['delete'],
      ['c', '144\ndone'],
    ]);
  });

  it('stops at halt and at an unhandled error, from which it can recover', async () => {
    const source = `Object extend [ risky: n [
    self halt.
    ^[n / 0] ensure: ['cleaned' displayNl] ] ]
(nil risky: 4) printNl.
nil risky: 5.
'not reached' displayNl`;
    const { status, stderr, stdout } = await converse(source, [
      ['c', 'halt in', 'Object>>risky: (main.st:2)'],
      ['c', 'unhandled error', '[] in Object>>risky: (main.st:3)'],
      ['p n', '4'],
      ['return n * 2', '(main.st:3)'],
      ['c', 'cleaned\n8\n', 'halt in'],
      ['c', 'unhandled error'],
      ['c', 'cleaned\nthe program has ended with status 1'],
    ]);
    expect(stderr).toContain('divide a number by zero');
    expect(stdout).not.toContain('not reached');
    expect(status).toBe(1);
  });

  it('lists and steps other processes, without changing their order', async () => {
    const source = `| gate |
gate := Semaphore new.
([| mine | mine := 7. gate wait.
    mine printNl] fork) name: 'waiter'.
Processor yield.
['equal' displayNl] fork.
self halt.
'main' displayNl.
gate signal.
Semaphore new wait`;
    const { status } = await converse(source, [
      ['c', 'halt'],
      [
        'processes',
        "> 1: process 'main' (priority 40): stopped at main.st:7",
        "'waiter' (priority 40), forked at main.st:3: waits for",
      ],
      ['process waiter', '[] in script (main.st:3)'],
      ['print mine := mine + 1', '8'],
      ['next', "main\nequal\nstopped in process 'waiter'", '(main.st:4)'],
      ['c', '8\n', 'deadlock', 'main.st:10'],
      ['p gate excessSignals', '0'],
      ['c', 'status 3'],
    ]);
    expect(status).toBe(3);
  });

  it('refuses a file that cannot be read', async () => {
    expect(await debug('(1', [])).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('on a terminal', () => {
  it('edits commands, and Ctrl-C stops the program and abandons an evaluation', async () => {
    const source =
      "| turns |\nturns := 0.\n\n[turns < 0] whileFalse: [(turns := turns + 1) = 9 ifTrue: ['spinning' displayNl]].\n'out' displayNl";
    await inFolder({ 'main.st': source }, async (folder) => {
      const tmux = (...args) => execFileSync('tmux', ['-S', join(folder, 'socket'), ...args], { encoding: 'utf8' });
      const shows = async (pattern) => {
        const screen = () => tmux('capture-pane', '-p').trimEnd();
        for (let tries = 0; tries < 600 && !pattern.test(screen()); tries++) await sleep(100);
        expect(screen()).toMatch(pattern);
      };
      const command = `'${process.execPath}' '${COMMAND}' debug main.st; echo status $?; sleep 100`;
      tmux('-f', '/dev/null', 'new-session', '-d', '-x', '100', '-y', '60', '-c', folder, command);
      try {
        await shows(/main\.st:2[\s\S]*\(debug\)$/);
        tmux('send-keys', 'junk', 'C-c', 'cont');
        await shows(/\(debug\) cont$/);
        tmux('send-keys', 'Tab');
        await shows(/\(debug\) continue$/);
        tmux('send-keys', 'Enter');
        await shows(/spinning$/);
        tmux('send-keys', 'C-c');
        await shows(/interrupted in process 'main'[\s\S]*main\.st:4[\s\S]*\(debug\)$/);
        tmux('send-keys', "p 'begun' displayNl. [true] whileTrue", 'Enter');
        await shows(/\nbegun$/);
        tmux('send-keys', 'C-c');
        await shows(/error: interrupted\n\(debug\)$/);
        tmux('send-keys', 'p turns := -5', 'Enter');
        await shows(/-5\n\(debug\)$/);
        tmux('send-keys', 'Up', 'BSpace', '9', 'Enter');
        await shows(/-9\n\(debug\)$/);
        tmux('send-keys', 'c', 'Enter');
        await shows(/out\nthe program has ended with status 0\nstatus 0$/);
      } finally {
        tmux('kill-server');
      }
    });
  }, 200_000);
});
