// The highest ready priority runs. A bit for each priority says whether its queue is occupied, so finding the highest
// takes a count of leading zeros.

import { type Task, TIME_SLICED } from '../task.js';
import { makeQueues, type Policy, type PolicyName, type QueueMaker, type RunQueue } from './policy.js';

export class PriorityPolicy implements Policy {
  readonly name: PolicyName = 'priority';
  readonly preemptive = true;
  size = 0;
  private readonly queues: RunQueue[];
  private readonly occupied = new Int32Array(3);

  constructor(makeQueue: QueueMaker) {
    this.queues = makeQueues(makeQueue);
  }

  add(task: Task): void {
    this.enter(task.priority).add(task);
  }

  addFirst(task: Task): void {
    this.enter(task.priority).addFirst(task);
  }

  remove(task: Task): void {
    const queue = this.queues[task.priority];
    queue.remove(task);
    this.left(queue, task.priority);
  }

  take(): Task | null {
    if (this.size === 0) return null;
    const priority = this.highest();
    const queue = this.queues[priority];
    const task = queue.take();
    this.left(queue, priority);
    return task;
  }

  outranks(running: Task): boolean {
    return this.highest() > running.priority;
  }

  slices(task: Task): boolean {
    return (task.flags & TIME_SLICED) !== 0;
  }

  charge(): void {}

  firstAt(priority: number): Task | null {
    return this.queues[priority].first;
  }

  shares(counts: ReadonlyMap<number, number>): Map<number, number> {
    const highest = Math.max(...counts.keys());
    return new Map([...counts.keys()].map((priority) => [priority, priority === highest ? 1 : 0]));
  }

  /** -1 when no task is ready. */
  private highest(): number {
    const occupied = this.occupied;
    if (occupied[2] !== 0) return 95 - Math.clz32(occupied[2]);
    if (occupied[1] !== 0) return 63 - Math.clz32(occupied[1]);
    return 31 - Math.clz32(occupied[0]);
  }

  private enter(priority: number): RunQueue {
    this.size++;
    this.occupied[priority >> 5] |= 1 << priority;
    return this.queues[priority];
  }

  private left(queue: RunQueue, priority: number): void {
    this.size--;
    if (queue.first === null) this.occupied[priority >> 5] &= ~(1 << priority);
  }
}
