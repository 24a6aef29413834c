// Pending timers, earliest first. Those set for the same moment fire in the order in which they were set.

import { Heap, type HeapEntry } from './heap.js';

export interface Timer extends HeapEntry {
  /** `due` is the time for which it was set. It must not run a task. */
  fire(due: number): void;
}

export class Timers {
  private readonly heap = new Heap<Timer>();
  private count = 0;

  get size(): number {
    return this.heap.size;
  }

  /** When the first timer is due, or Infinity. */
  get next(): number {
    return this.heap.firstKey;
  }

  set(timer: Timer, due: number): void {
    timer.order = this.count++;
    this.heap.add(timer, due);
  }

  call(due: number, fire: () => void): Timer {
    const timer = { index: -1, order: 0, fire };
    this.set(timer, due);
    return timer;
  }

  /** Answers whether the timer was still pending. */
  cancel(timer: Timer): boolean {
    if (timer.index < 0) return false;
    this.heap.remove(timer);
    return true;
  }

  fireUntil(now: number): void {
    for (let due = this.next; due <= now; due = this.next) {
      const timer = this.heap.first as Timer;
      this.heap.remove(timer);
      timer.fire(due);
    }
  }
}
