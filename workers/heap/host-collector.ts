// JavaScript's own collector, on demand, without asking the user to start Node with `--expose-gc`.

/** Answers a function that runs a full collection of this thread's JavaScript heap. */
export async function loadHostCollector(): Promise<() => void> {
  if (globalThis.gc !== undefined) return globalThis.gc;
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')]);
  // The flag is common to all threads, so another may clear it between the two steps.
  for (;;) {
    v8.setFlagsFromString('--expose-gc');
    const collect: (() => void) | undefined = vm.runInNewContext('globalThis.gc');
    v8.setFlagsFromString('--no-expose-gc');
    if (collect !== undefined) return collect;
  }
}
