// Watching a scheduler. While anyone does, each switch reads the real clock and CPU times are exact.

import type { Task } from './task.js';

/** Why a task stopped running. One that has merely `paused` goes on at once, unless a more urgent one wakes. */
export type Pause = 'paused' | 'preempted' | 'sliced' | 'yielded' | 'waits' | 'suspended' | 'ended';

/** Times are milliseconds of `realTime`. */
export interface Observer {
  /** A new, waiting or suspended task became ready. For a timer, `time` is when it was due. */
  woke?(task: Task, time: number): void;
  /** The task had the processor. */
  ran?(task: Task, start: number, end: number, pause: Pause): void;
  /** Something worth a mark in a trace. */
  noted?(task: Task | null, name: string, details: Readonly<Record<string, unknown>>): void;
}
