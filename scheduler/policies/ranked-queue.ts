// The run queue of a seeded run: among equals, the task with the lowest rank runs, whenever it came.

import { Heap, type HeapEntry } from '../heap.js';
import type { Task } from '../task.js';
import type { RunQueue } from './policy.js';

export interface Seat extends HeapEntry {
  readonly task: Task;
  /** Changes only while the task is in no queue. */
  rank: number;
  /** It has given way before an operation already. */
  isExcused: boolean;
}

export class RankedQueue implements RunQueue {
  private readonly heap = new Heap<Seat>();

  constructor(private readonly seatOf: (task: Task) => Seat) {}

  get first(): Task | null {
    return this.heap.first?.task ?? null;
  }

  add(task: Task): void {
    const seat = this.seatOf(task);
    this.heap.add(seat, seat.rank);
  }

  addFirst(task: Task): void {
    this.add(task);
  }

  take(): Task {
    const task = this.first as Task;
    this.remove(task);
    return task;
  }

  remove(task: Task): void {
    this.heap.remove(this.seatOf(task));
  }
}
