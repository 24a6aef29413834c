// How fairly a scheduler has served its tasks, worked out from nothing but when they woke and when they ran.

import type { Observer, Pause } from './observer.js';
import type { Scheduler } from './scheduler.js';
import { ownPriorityOf, type Task } from './task.js';

/** Times are milliseconds. */
export interface TaskRecord {
  /** Its own priority when it was last seen. */
  priority: number;
  readonly born: number;
  died: number | null;
  cpuTime: number;
  /** The time for which it was ready or running. */
  runnableTime: number;
  /** The longest time for which it was ready without running. */
  longestDelay: number;
  switches: number;
  /** How often it gave up the processor of its own accord. */
  concessions: number;
  /** Since when it has been ready, or null. */
  readySince: number | null;
  /** Whether it became ready by being woken, rather than by starting or being preempted. */
  wasWoken: boolean;
}

export interface StatisticsSink {
  /** A woken task had to wait this long to run. */
  latency(priority: number, milliseconds: number): void;
  ran(priority: number, start: number, end: number): void;
}

/** 1 when all the amounts are equal, down to 1/n when one of n has everything. Null if there is nothing to share. */
export function jainIndex(amounts: readonly number[]): number | null {
  let [sum, squares] = [0, 0];
  for (const amount of amounts) {
    sum += amount;
    squares += amount * amount;
  }
  return squares === 0 ? null : (sum * sum) / (amounts.length * squares);
}

export class Statistics implements Observer {
  readonly records: TaskRecord[] = [];
  /** By priority: the CPU time that the policy's rule promises it, given which tasks were runnable at each moment. */
  readonly entitlements = new Map<number, number>();
  private readonly live = new Map<Task, TaskRecord>();
  private readonly runnable = new Map<number, number>();
  /** Time run since `runnable` last changed. */
  private unassigned = 0;
  /** Tasks woken by the running one. They compete from the end of its turn. */
  private woken: TaskRecord[] = [];
  private last: Task | null = null;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly sink: StatisticsSink,
  ) {}

  woke(task: Task, time: number): void {
    const record = this.recordOf(task, time);
    if (record.readySince !== null || task === this.scheduler.current) return;
    record.readySince = time;
    record.wasWoken = record.switches > 0;
    record.priority = ownPriorityOf(task);
    if (this.scheduler.current === null) this.count(record.priority, 1);
    else this.woken.push(record);
  }

  ran(task: Task, start: number, end: number, pause: Pause): void {
    const record = this.recordOf(task, start);
    if (record.readySince === null) this.count(record.priority, 1);
    this.endDelay(record, start);
    record.cpuTime += end - start;
    record.runnableTime += end - start;
    if (task !== this.last) record.switches++;
    this.unassigned += end - start;
    this.sink.ran(record.priority, start, end);
    for (const other of this.woken) this.count(other.priority, 1);
    if (this.woken.length > 0) this.woken = [];

    const stays = pause !== 'waits' && pause !== 'suspended' && pause !== 'ended';
    const priority = ownPriorityOf(task);
    if (!stays || priority !== record.priority) {
      this.count(record.priority, -1);
      if (stays) this.count(priority, 1);
    }
    record.priority = priority;
    this.last = stays ? task : null;
    if (stays) record.readySince = end;
    if (pause === 'yielded' || pause === 'waits' || pause === 'suspended') record.concessions++;
    if (pause !== 'ended') return;
    record.died = end;
    this.live.delete(task);
  }

  /** Counts what is still going on at `time`: a task that has yet to run has been delayed at least until then. */
  finish(time: number): void {
    for (const record of this.live.values()) this.endDelay(record, time);
    this.assign();
  }

  private recordOf(task: Task, time: number): TaskRecord {
    let record = this.live.get(task);
    if (record === undefined) {
      record = {
        priority: ownPriorityOf(task),
        born: time,
        died: null,
        cpuTime: 0,
        runnableTime: 0,
        longestDelay: 0,
        switches: 0,
        concessions: 0,
        readySince: null,
        wasWoken: false,
      };
      this.live.set(task, record);
      this.records.push(record);
    }
    return record;
  }

  private endDelay(record: TaskRecord, time: number): void {
    if (record.readySince === null) return;
    const delay = Math.max(0, time - record.readySince);
    record.runnableTime += delay;
    record.longestDelay = Math.max(record.longestDelay, delay);
    if (record.wasWoken) this.sink.latency(record.priority, delay);
    record.readySince = null;
    record.wasWoken = false;
  }

  private count(priority: number, change: 1 | -1): void {
    this.assign();
    const count = (this.runnable.get(priority) ?? 0) + change;
    if (count > 0) this.runnable.set(priority, count);
    else this.runnable.delete(priority);
  }

  private assign(): void {
    if (this.unassigned === 0) return;
    for (const [priority, share] of this.scheduler.policy.shares(this.runnable)) {
      this.entitlements.set(priority, (this.entitlements.get(priority) ?? 0) + share * this.unassigned);
    }
    this.unassigned = 0;
  }
}
