// Something a task can wait for.
//
// A wait ends in two steps. Waking grants the task what it asked for; running consumes the grant. In between, the
// grant can be revoked and passed on, which is why killing a waiter at any instant loses nothing.

import type { Task } from './task.js';

export interface Wait {
  /** Ended by a timer or from outside, not by another task: the program is alive while a task waits so. */
  readonly external: boolean;
  /** Whether a grant is a signal, lock or element that would be lost with the task. */
  readonly transfers: boolean;
  /** The one task that can end the wait, if there is such a task. */
  readonly holder: Task | null;
  /** For a wait on the clock: when it ends. */
  readonly due?: number;
  /** The task has stopped waiting without a grant. */
  leave(task: Task): void;
  /** Takes back the grant of a task that has not run since. */
  revoke(task: Task): void;
}
