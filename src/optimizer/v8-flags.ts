// V8's flags hold for the whole process, so they are left alone in a host's, and where the user has set any.

import { lazyRequire } from '../runtime/lazy-require.js';
import type { Machine } from '../runtime/machine.js';

/** For the V8 of Node 20, on which they were measured: each flag, and what restores its default. */
const TUNING = [
  // A function that has lost its machine code, but kept that of one loop (on-stack replacement), is never found hot
  // again and stays five times slower for good. Skein has no need of the device: it re-enters running loops itself.
  ['--no-use-osr', '--use-osr'],
  // A primitive that waits is a chain of small functions, and two such chains do not fit in the default.
  ['--max-inlined-bytecode-size-cumulative=1300', '--max-inlined-bytecode-size-cumulative=920'],
  // Those small functions are about to be inlined. Compiling each by itself first keeps their callers waiting.
  ['--max-bytecode-size-for-early-opt=0', '--max-bytecode-size-for-early-opt=81'],
];

type Options = Machine['options'];

let v8: typeof import('node:v8') | undefined;
let hasTuned = false;

function maySetFlags(options: Options): boolean {
  const given = `${process.execArgv} ${process.env.NODE_OPTIONS}`;
  return (
    options.ownsProcess === true &&
    !/-no-opt|max-opt|jitless|turbofan|lite-mode|use.osr|max.inlined|early.opt/.test(given)
  );
}

function setFlag(flag: string): void {
  v8 ??= lazyRequire<typeof import('node:v8')>('node:v8');
  v8.setFlagsFromString(flag);
}

function setTuning(options: Options, column: 0 | 1): void {
  if (!maySetFlags(options) || !process.versions.v8.startsWith('11.')) return;
  for (const flags of TUNING) setFlag(flags[column]);
}

/** Once for each thread: when it first optimizes, or when a worker has started. */
export function tuneV8(options: Options): void {
  if (hasTuned) return;
  hasTuned = true;
  setTuning(options, 0);
}

/** Code caches, Node's own included, hold only under the defaults: so before making one, or starting a worker. */
export function untuneV8(options: Options): void {
  hasTuned = true;
  setTuning(options, 1);
}

/**
 * Keeps V8 from choosing functions to compile while `work` runs. Another thread's function just gets its turn later.
 *
 * The optimizer runs in short bursts while a program warms up. That is enough for V8 to find it hot and compile it in
 * turn, which on two cores took as long as compiling the program did, and kept the program's own functions waiting.
 */
export function sparingV8<Result>(options: Options, work: () => Result): Result {
  if (!maySetFlags(options)) return work();
  setFlag('--no-turbofan');
  try {
    return work();
  } finally {
    setFlag('--turbofan');
  }
}
