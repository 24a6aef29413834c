// Asks one question at a time on the terminal. Prompts go to standard error, which leaves standard output to the program.

import { lazyRequire } from '../runtime/lazy-require.js';

type Listener = (...args: unknown[]) => void;

/** Takes standard input from whoever is listening, such as the prompt's line editor. Answers a function that gives it back. */
function borrowInput(): () => void {
  const { stdin } = process;
  const [wasRaw, wasFlowing] = [stdin.isRaw, stdin.readableFlowing];
  const listeners = stdin.listeners('keypress') as Listener[];
  stdin.removeAllListeners('keypress');
  return () => {
    for (const listener of listeners) stdin.on('keypress', listener);
    stdin.setRawMode(wasRaw);
    if (wasFlowing) stdin.resume();
  };
}

/** Answers the line, or null at the end of input or when `signal` aborts. */
export function askOnTerminal(prompt: string, isSecret: boolean, signal: AbortSignal): Promise<string | null> {
  if (signal.aborted || process.stdin.readableEnded) return Promise.resolve(null);
  const { createInterface } = lazyRequire<typeof import('node:readline')>('node:readline');
  const { Writable } = lazyRequire<typeof import('node:stream')>('node:stream');
  const giveBack = borrowInput();
  const output = isSecret ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const reader = createInterface({ input: process.stdin, output, terminal: true, prompt, historySize: 0, signal });
  if (isSecret) process.stderr.write(prompt);
  reader.prompt();
  return new Promise((resolve) => {
    let answer: string | null = null;
    reader.once('line', (line) => {
      answer = line;
      reader.close();
    });
    reader.once('SIGINT', () => process.kill(process.pid, 'SIGINT'));
    reader.once('close', () => {
      if (isSecret || answer === null) process.stderr.write('\n');
      giveBack();
      resolve(answer);
    });
  });
}
