// Runs the built command as a user would, in a child process. `npm test` builds it first.

import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist', 'skein.cjs');

export interface Outcome {
  stdout: string;
  stderr: string;
  /** `null` when a signal ended the process, as it does at the timeout. */
  status: number | null;
}

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  input?: string | Uint8Array;
  /** Milliseconds after which the process is killed. */
  timeout?: number;
}

export type Files = Record<string, string | Uint8Array>;

export interface SourceOptions extends RunOptions {
  /** Command-line options, put before the file's name. */
  options?: readonly string[];
  /** More files for the program's folder, by relative path. */
  files?: Files;
}

export interface Running {
  child: ChildProcessWithoutNullStreams;
  ended: Promise<Outcome>;
  /** Resolves once the stream's text so far matches, and rejects if the process ends first. */
  waitFor(pattern: RegExp, stream?: 'stdout' | 'stderr'): Promise<RegExpMatchArray>;
}

/** Starts the command and leaves its standard input open. */
export function startSkein(args: readonly string[], { cwd, env, timeout = 100_000 }: RunOptions = {}): Running {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    cwd: cwd ?? ROOT,
    env: { ...process.env, ...env },
    timeout,
    killSignal: 'SIGKILL',
  });
  const text = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk: string) => {
      text[stream] += chunk;
    });
  }
  // A program may end without reading its input.
  child.stdin.on('error', () => {});
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...text, status }));
  });
  const waitFor: Running['waitFor'] = (pattern, stream = 'stdout') =>
    new Promise((resolve, reject) => {
      const look = (): void => {
        const match = text[stream].match(pattern);
        if (match === null) return;
        child[stream].off('data', look);
        resolve(match);
      };
      child[stream].on('data', look);
      look();
      ended.then((outcome) => reject(new Error(`ended before ${pattern}: ${JSON.stringify(outcome)}`)), reject);
    });
  return { child, ended, waitFor };
}

/** Runs the command to its end. */
export function skein(args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
  const { child, ended } = startSkein(args, options);
  child.stdin.end(options.input ?? '');
  return ended;
}

/** Gives `action` a new folder that holds the files, and removes it afterwards. */
export async function inFolder<Result>(
  files: Files,
  action: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'skein-test-')));
  try {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents);
    }
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs source as `main.st` in a folder of its own. */
export function runSource(source: string | Uint8Array, { options = [], files, ...rest }: SourceOptions = {}) {
  return inFolder({ ...files, 'main.st': source }, (cwd) => skein([...options, 'main.st'], { cwd, ...rest }));
}

/** The lines printed by source that must succeed and leave standard error empty. */
export async function outputOf(source: string, options?: SourceOptions): Promise<string[]> {
  const { stdout, stderr, status } = await runSource(source, options);
  if (status !== 0 || stderr !== '') throw new Error(`exit status ${status}\n${stderr}\nafter printing\n${stdout}`);
  return linesOf(stdout);
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
