// A policy holds the ready tasks and chooses among priorities. The order among equals is its run queues' business.

import { List } from '../list.js';
import { HIGHEST_PRIORITY, type Task } from '../task.js';

/** The ready tasks of one priority. */
export interface RunQueue {
  /** The one whose turn it is, or null. */
  readonly first: Task | null;
  add(task: Task): void;
  /** Puts back a task that has been preempted. */
  addFirst(task: Task): void;
  take(): Task;
  remove(task: Task): void;
}

export const POLICY_NAMES = ['priority', 'timeslice', 'fair'] as const;
export type PolicyName = (typeof POLICY_NAMES)[number];

export interface Policy {
  readonly name: PolicyName;
  /** Whether a task that becomes ready takes the processor at once from one of lower priority. */
  readonly preemptive: boolean;
  readonly size: number;
  add(task: Task): void;
  addFirst(task: Task): void;
  remove(task: Task): void;
  /** Removes the task that is to run next. */
  take(): Task | null;
  /** Whether a ready task should displace the running one. */
  outranks(running: Task): boolean;
  /** Whether the task gives way when its slice ends. */
  slices(task: Task): boolean;
  /** The running task has used this many milliseconds. */
  charge(running: Task, time: number): void;
  /** The next of the ready tasks with this priority. */
  firstAt(priority: number): Task | null;
  /** The fraction of the processor that each priority gets if so many of its tasks are always ready. */
  shares(counts: ReadonlyMap<number, number>): Map<number, number>;
}

export type QueueMaker = () => RunQueue;

export const firstComeFirstServed: QueueMaker = () => new List<Task>();

/** One queue for each priority, by index. */
export function makeQueues(make: QueueMaker): RunQueue[] {
  return Array.from({ length: HIGHEST_PRIORITY + 1 }, make);
}
