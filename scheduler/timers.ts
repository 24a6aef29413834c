// Pending timers, earliest first. Those set for the same moment fire in the order in which they were set.
//
// With very many timers, each one's task has long left the cache, and waking it waits for memory five times in a row.
// So the next few are moved to a heap of their own and read together, which lets the processor overlap those waits.

import { Heap, type HeapEntry } from './heap.js';

export interface Timer extends HeapEntry {
  /** `due` is the time for which it was set. It must not run a task. */
  fire(due: number): void;
  /** Reads what will be needed once it fires, this many pointers beyond its task. Answers any number that depends on it. */
  preload?(distance: number): number;
}

const MANY = 16_384;
const BATCH = 32;
const FARTHEST = 2;

export class Timers {
  /** What `preload` has answered, kept so that V8 does not drop the reads. */
  preloaded = 0;
  private readonly heap = new Heap<Timer>();
  /** Those taken from `heap` ahead of time, the last of them due at `horizon`, and any set since for before that. */
  private readonly front = new Heap<Timer>();
  private horizon = 0;
  private count = 0;

  get size(): number {
    return this.heap.size + this.front.size;
  }

  /** When the first timer is due, or Infinity. */
  get next(): number {
    return this.leading.firstKey;
  }

  set(timer: Timer, due: number): void {
    timer.order = this.count++;
    (this.front.size > 0 && due < this.horizon ? this.front : this.heap).add(timer, due);
  }

  call(due: number, fire: () => void): Timer {
    const timer = { index: -1, order: 0, fire };
    this.set(timer, due);
    return timer;
  }

  /** Answers whether the timer was still pending. */
  cancel(timer: Timer): boolean {
    if (timer.index < 0) return false;
    (this.front.has(timer) ? this.front : this.heap).remove(timer);
    return true;
  }

  fireUntil(now: number): void {
    for (let due = this.next; due <= now; due = this.next) {
      if (this.front.size === 0 && this.heap.size > MANY) this.advance();
      const { leading } = this;
      const timer = leading.first as Timer;
      leading.remove(timer);
      timer.fire(due);
    }
  }

  private get leading(): Heap<Timer> {
    return this.front.size > 0 ? this.front : this.heap;
  }

  private advance(): void {
    const [timers, keys] = this.heap.takeFirst(BATCH);
    let preloaded = 0;
    for (let distance = 0; distance <= FARTHEST; distance++) {
      for (let index = 0; index < timers.length; index++) preloaded ^= timers[index].preload?.(distance) ?? 0;
    }
    this.preloaded = preloaded;
    for (let index = 0; index < timers.length; index++) this.front.add(timers[index], keys[index]);
    this.horizon = keys[keys.length - 1];
  }
}
