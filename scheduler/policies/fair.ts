// Each ready task gets the processor in proportion to its priority number.
//
// This is stride scheduling over priorities rather than tasks. A priority weighs its number times its ready tasks; its
// pass grows by the time they use, over that weight; the lowest pass runs next, and its tasks take turns. So a choice
// looks at no more than 80 queues, however many tasks there are.

import { List } from '../list.js';
import { HIGHEST_PRIORITY, PRIVILEGED, type Task } from '../task.js';
import { makeQueues, type Policy, type QueueMaker, type RunQueue } from './policy.js';

function isPrivileged(task: Task): boolean {
  return (task.flags & PRIVILEGED) !== 0;
}

export class FairPolicy implements Policy {
  readonly name = 'fair';
  readonly preemptive = false;
  size = 0;
  private readonly queues: RunQueue[];
  private readonly privileged = new List<Task>();
  private readonly counts = new Int32Array(HIGHEST_PRIORITY + 1);
  private readonly passes = new Float64Array(HIGHEST_PRIORITY + 1);
  /** The priorities that have ready tasks. */
  private readonly occupied: number[] = [];
  /** The lowest pass among those that compete. A priority that was idle rejoins here, with no credit saved up. */
  private floor = 0;

  constructor(makeQueue: QueueMaker) {
    this.queues = makeQueues(makeQueue);
  }

  add(task: Task): void {
    this.enter(task).add(task);
  }

  addFirst(task: Task): void {
    this.enter(task).addFirst(task);
  }

  remove(task: Task): void {
    this.size--;
    if (isPrivileged(task)) {
      this.privileged.remove(task);
    } else {
      this.queues[task.priority].remove(task);
      this.left(task.priority);
    }
  }

  take(): Task | null {
    if (this.size === 0) return null;
    this.size--;
    if (this.privileged.first !== null) return this.privileged.take();
    const priority = this.neediest();
    this.floor = Math.max(this.floor, this.passes[priority]);
    this.left(priority);
    return this.queues[priority].take();
  }

  /** Only a higher priority cuts a slice short, and only while it has had no more than its share. */
  outranks(running: Task): boolean {
    if (this.size === 0 || isPrivileged(running)) return false;
    if (this.privileged.first !== null) return true;
    const priority = this.neediest();
    return priority > running.priority && this.passes[priority] <= this.passes[running.priority];
  }

  slices(): boolean {
    return true;
  }

  charge(running: Task, time: number): void {
    if (isPrivileged(running)) return;
    const { priority } = running;
    const pass = Math.max(this.passes[priority], this.floor) + time / (priority * (this.counts[priority] + 1));
    this.passes[priority] = pass;
    this.floor = Math.max(this.floor, this.occupied.length === 0 ? pass : Math.min(pass, this.passes[this.neediest()]));
  }

  firstAt(priority: number): Task | null {
    return this.queues[priority].first;
  }

  shares(counts: ReadonlyMap<number, number>): Map<number, number> {
    let total = 0;
    for (const [priority, count] of counts) total += priority * count;
    return new Map([...counts].map(([priority, count]) => [priority, (priority * count) / total]));
  }

  private neediest(): number {
    const { occupied, passes } = this;
    let best = occupied[0];
    for (let index = 1; index < occupied.length; index++) {
      const priority = occupied[index];
      if (passes[priority] < passes[best] || (passes[priority] === passes[best] && priority > best)) best = priority;
    }
    return best;
  }

  private enter(task: Task): RunQueue {
    const { priority } = task;
    this.size++;
    if (isPrivileged(task)) return this.privileged;
    if (this.counts[priority]++ === 0) {
      this.occupied.push(priority);
      this.passes[priority] = Math.max(this.passes[priority], this.floor);
    }
    return this.queues[priority];
  }

  private left(priority: number): void {
    if (--this.counts[priority] > 0) return;
    const last = this.occupied.pop() as number;
    if (last !== priority) this.occupied[this.occupied.indexOf(priority)] = last;
  }
}
