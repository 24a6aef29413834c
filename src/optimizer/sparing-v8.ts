// The optimizer runs in short bursts while a program warms up. That is enough for V8 to find it hot and compile it in
// turn, which on two cores took as long as compiling the program did, and kept the program's own functions waiting.

import { lazyRequire } from '../runtime/lazy-require.js';
import type { Machine } from '../runtime/machine.js';

/** V8's flags hold for the whole process, so they are left alone in a host's, and where the user has set any. */
function maySetFlags(vm: Machine): boolean {
  return (
    vm.options.ownsProcess === true &&
    !/-no-opt|max-opt|jitless|turbofan|lite-mode/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`)
  );
}

/** Keeps V8 from choosing functions to compile while `work` runs. Another thread's function just gets its turn later. */
export function sparingV8<Result>(vm: Machine, work: () => Result): Result {
  if (!maySetFlags(vm)) return work();
  const { setFlagsFromString } = lazyRequire<typeof import('node:v8')>('node:v8');
  setFlagsFromString('--no-turbofan');
  try {
    return work();
  } finally {
    setFlagsFromString('--turbofan');
  }
}
