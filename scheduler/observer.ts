// Watching a scheduler. While anyone does, each switch reads the real clock and CPU times are exact.

import type { Task } from './task.js';

/** Times are milliseconds of `realTime`. */
export interface Observer {
  /** A new, waiting or suspended task became ready. For a timer, `time` is when it was due. */
  woke?(task: Task, time: number): void;
  /** The task had the processor. Its state says why it stopped: RUNNING if it was preempted. */
  ran?(task: Task, start: number, end: number): void;
  /** Something worth a mark in a trace. */
  noted?(task: Task | null, name: string, details: Readonly<Record<string, unknown>>): void;
}
