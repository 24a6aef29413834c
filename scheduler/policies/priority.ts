// The highest ready priority runs. The policy remembers a priority above which no task is ready, and looks downwards
// from there: usually not at all, and never at more than 80 queues.
//
// Tasks that talk to each other are mostly ready one at a time, so a task that is ready alone joins no queue.

import { Slot } from '../slot.js';
import { type Task, TIME_SLICED } from '../task.js';
import {
  firstComeFirstServed,
  makeQueues,
  type Policy,
  type PolicyName,
  type QueueMaker,
  type RunQueue,
} from './policy.js';

export class PriorityPolicy implements Policy {
  readonly name: PolicyName = 'priority';
  readonly preemptive = true;
  size = 0;
  private readonly queues: RunQueue[];
  private ceiling = 0;
  /** The only ready task, while it is in no queue. */
  private sole = new Slot<Task | null>(null);
  /** Whether the queues do nothing but keep order, so that one task need not join them. */
  private readonly plain: boolean;

  constructor(makeQueue: QueueMaker) {
    this.queues = makeQueues(makeQueue);
    this.plain = makeQueue === firstComeFirstServed;
  }

  add(task: Task): void {
    if (this.size === 0 && this.plain === true) {
      this.size = 1;
      this.sole.content = task;
    } else this.enter(task.priority).add(task);
  }

  addFirst(task: Task): void {
    this.enter(task.priority).addFirst(task);
  }

  remove(task: Task): void {
    if (task === this.sole.content) this.sole.content = null;
    else this.queues[task.priority].remove(task);
    this.size--;
  }

  take(): Task | null {
    if (this.size === 0) return null;
    this.size--;
    const sole = this.sole.content;
    if (sole === null) return this.highest().take();
    this.sole.content = null;
    return sole;
  }

  outranks(running: Task): boolean {
    if (this.sole.content !== null) return this.sole.content.priority > running.priority;
    if (this.size === 0 || this.ceiling <= running.priority) return false;
    this.highest();
    return this.ceiling > running.priority;
  }

  slices(task: Task): boolean {
    return (task.flags & TIME_SLICED) !== 0;
  }

  charge(): void {
    this.sole = this.sole.renewed();
  }

  firstAt(priority: number): Task | null {
    return this.sole.content?.priority === priority ? this.sole.content : this.queues[priority].first;
  }

  shares(counts: ReadonlyMap<number, number>): Map<number, number> {
    const highest = Math.max(...counts.keys());
    return new Map([...counts.keys()].map((priority) => [priority, priority === highest ? 1 : 0]));
  }

  /** Lowers the ceiling to the highest occupied queue, and answers that. There must be one. */
  private highest(): RunQueue {
    let queue = this.queues[this.ceiling];
    while (queue.first === null) queue = this.queues[--this.ceiling];
    return queue;
  }

  private enter(priority: number): RunQueue {
    const sole = this.sole.content;
    if (sole !== null) {
      this.sole.content = null;
      this.ceiling = sole.priority;
      this.queues[sole.priority].add(sole);
    }
    this.size++;
    if (priority > this.ceiling) this.ceiling = priority;
    return this.queues[priority];
  }
}
