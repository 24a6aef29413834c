// Acting on the death of objects. V8 tells of a death whenever it likes; `collect` makes it look now and tell at once.

import { hostCollector } from '../../workers/heap/host-collector.js';
import { Processes } from '../processes/processes.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { Machine } from '../runtime/machine.js';
import type { StObject } from '../runtime/values.js';

/** Above the main script, so that `Smalltalk garbageCollect` answers after the finalizers that don't wait. */
const FINALIZER_PRIORITY = 50;

interface Watch {
  readonly target: WeakRef<object>;
  readonly action: () => void;
}

export class Finalizers {
  private readonly watches = new Set<Watch>();
  private readonly registry = new FinalizationRegistry<Watch>((watch) => this.fire(watch));
  /** The weak references that have lost their targets, by owner. */
  private readonly losses = new Map<StObject, StObject[]>();

  constructor(private readonly vm: Machine) {}

  /** `action`, which must not refer to the target, is called at most once. Answers a function that calls that off. */
  watch(target: object, action: () => void): () => void {
    const watch = { target: new WeakRef(target), action };
    this.watches.add(watch);
    this.registry.register(target, watch, watch);
    return () => this.forget(watch);
  }

  /** Has a process send the owner `privateLost:` with this reference, and others that were lost at the same time. */
  mourn(owner: StObject, reference: StObject): void {
    if (this.losses.size === 0) queueMicrotask(() => this.announce());
    const lost = this.losses.get(owner) ?? [];
    lost.push(reference);
    this.losses.set(owner, lost);
  }

  /** A WeakRef keeps its target until the end of the job that last read it, so this has to wait for a new one. */
  async collect(): Promise<void> {
    await new Promise(setImmediate);
    hostCollector(lazyRequire('node:v8'), lazyRequire('node:vm'))();
    for (const watch of this.watches) if (watch.target.deref() === undefined) this.fire(watch);
    this.announce();
  }

  private forget(watch: Watch): void {
    this.watches.delete(watch);
    this.registry.unregister(watch);
  }

  private fire(watch: Watch): void {
    if (!this.watches.has(watch)) return;
    this.forget(watch);
    watch.action();
  }

  private announce(): void {
    const { vm } = this;
    for (const [owner, lost] of this.losses) {
      const options = { name: 'finalizer', priority: FINALIZER_PRIORITY };
      vm.service(Processes).start(owner, 'privateLost:', [vm.newArray(lost)], options);
    }
    this.losses.clear();
  }
}
