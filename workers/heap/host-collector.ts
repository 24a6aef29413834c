// JavaScript's own collector, on demand, without asking the user to start Node with `--expose-gc`.

export async function loadHostCollector(): Promise<() => void> {
  return hostCollector(...(await Promise.all([import('node:v8'), import('node:vm')])));
}

/** Answers a function that runs a full collection of this thread's JavaScript heap. */
export function hostCollector(v8: typeof import('node:v8'), vm: typeof import('node:vm')): () => void {
  if (globalThis.gc !== undefined) return globalThis.gc;
  // Only contexts made under the flag get it. The flag is common to all threads, so another may clear it in between.
  for (;;) {
    v8.setFlagsFromString('--expose-gc');
    const collect: (() => void) | undefined = vm.runInNewContext('globalThis.gc');
    v8.setFlagsFromString('--no-expose-gc');
    if (collect !== undefined) return collect;
  }
}
