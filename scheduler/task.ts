// What the scheduler knows of a green thread.
//
// A million tasks may exist, so a task is a few words that its owner embeds in an object of its own. Whatever only
// some tasks need is in a Ledger, made on first use.

import type { Lock } from './lock.js';
import type { Seat } from './policies/ranked-queue.js';
import type { Wait } from './wait.js';

export const LOWEST_PRIORITY = 1;
export const HIGHEST_PRIORITY = 80;

/** Set unless the task is a daemon. It is the lowest bit so that it can be added to a count. */
export const FOREGROUND = 1;

export const STATE = 0b1110;
export const SUSPENDED = 0 << 1;
export const READY = 1 << 1;
export const RUNNING = 2 << 1;
export const WAITING = 3 << 1;
/** Suspended, and not woken by interrupts. */
export const STOPPED = 4 << 1;
export const DEAD = 5 << 1;

/** The task paused at a poll, yielded or suspended itself: an interrupt may start where it stands. */
export const INTERRUPTIBLE = 1 << 4;
/** An interrupt is queued: the task pauses at its next poll and its runner attends to it. */
export const INTERRUPTED = 1 << 5;
export const TIME_SLICED = 1 << 6;
/** Neither a timer nor the end of a slice takes the processor away. */
export const ATOMIC = 1 << 7;
/** The ledger names a runner or has a `beforeRun`. */
export const ESCORTED = 1 << 8;
/** Two bits in which a wait notes what the task asked of it. */
export const REQUEST_SHIFT = 9;
export const REQUEST = 0b11 << REQUEST_SHIFT;
/** Outside the shares of the fair policy: it runs as soon as it is ready. */
export const PRIVILEGED = 1 << 11;
/** This bit and higher ones belong to the runner. */
export const FIRST_RUNNER_FLAG = 1 << 12;

/** Keeps tickets small integers. */
export const LAST_TICKET = 0x3fffffff;

/** A member of one run queue or wait queue. */
export interface Link {
  next: Link | null;
  prev: Link | null;
  flags: number;
  /** When it began to wait, as a number that wraps around. It also orders the elements that channels have granted. */
  ticket: number;
}

export interface Task extends Link {
  /** Including what the task has been lent. */
  priority: number;
  /** What it waits for. On a ready task: what woke it, with a grant that it has not yet consumed. */
  wait: Wait | null;
  /** What the task is fed when it next runs. */
  value: unknown;
  id: number;
  /** How often it has been given the processor. */
  switches: number;
  ledger: Ledger | null;
  /** The neighbours in the list of live tasks. */
  older: Task | null;
  newer: Task | null;
}

/** Executes tasks. */
export interface Runner {
  /** Running code counts `fuel` down, and calls `Scheduler.poll` when it goes below zero. */
  readonly meter: { fuel: number };
  /** Returns when the task has paused or has been retired. */
  run(task: Task): void;
  newLedger(): Ledger;
}

export class Ledger {
  /** In milliseconds. */
  cpuTime = 0;
  /** The value of `switches` for which `sliceUsed` counts. */
  turn = -1;
  sliceUsed = 0;
  /** The fuel that it may burn before its slice can end. */
  grace = 0;
  /** The task's own priority while it runs at a lent one, otherwise 0. */
  ownPriority = 0;
  /** The first of the locks that it holds. */
  held: Lock | null = null;
  locksTaken = 0;
  /** Priorities lent from outside the scheduler, by lender. */
  loans: Map<unknown, number> | null = null;
  /** How many of its timeouts have yet to expire. */
  timeouts = 0;
  seat: Seat | null = null;
  /** With ESCORTED: runs the task in place of the scheduler's own runner. */
  runner: Runner | null = null;
  /** With ESCORTED: called once, just before the task next runs. */
  beforeRun: (() => void) | null = null;
}

export function stateOf(task: Task): number {
  return task.flags & STATE;
}

export function setState(task: Task, state: number): void {
  task.flags = (task.flags & ~STATE) | state;
}

export function isEarlier(ticket: number, other: number): boolean {
  return ((ticket - other) & LAST_TICKET) > LAST_TICKET / 2;
}

export function ownPriorityOf(task: Task): number {
  return task.ledger?.ownPriority || task.priority;
}
