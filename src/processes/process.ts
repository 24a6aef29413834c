// A Process object is at once the Smalltalk object, the scheduler's task and the runtime's stack, so that a parked
// process costs one object. What few processes need is in its Details.

import type { Latch } from '../../scheduler/latch.js';
import type { Lock } from '../../scheduler/lock.js';
import { DEAD, FIRST_RUNNER_FLAG, Ledger, stateOf, type Task } from '../../scheduler/task.js';
import type { Wait } from '../../scheduler/wait.js';
import type { Stack } from '../runtime/frame.js';
import type { Shape } from '../runtime/shape.js';
import { type Block, isObject, type StObject, type Value } from '../runtime/values.js';
import type { Deadline } from './deadlines.js';
import type { Interrupt } from './interrupts.js';

export const USER_PRIORITY = 40;

/** Its own work is over; it is running cleanups or exit actions. */
export const DYING = FIRST_RUNNER_FLAG;
/** It has a stack limit of its own. */
export const LIMITED = FIRST_RUNNER_FLAG << 1;
/** It was resumed only to take an interrupt. */
export const RESUSPEND = FIRST_RUNNER_FLAG << 2;

export interface Process extends StObject, Task, Stack {
  value: Value;
  wait: ProcessWait | null;
  ledger: Details | null;
  /** What it was forked with; null if it was started with a send. */
  block: Block | null;
}

export interface ProcessWait extends Wait {
  /** Completes "waits for ...". */
  describe(process: Process): string;
  /** The process has been withdrawn from this wait. Arranges its stack so that running it repeats the wait. */
  prepareRetry(process: Process): void;
  /** The object waited on, if there is one. */
  readonly subject?: StObject;
  /** The process is shown as ready: it only waits to be given back. */
  readonly looksReady?: boolean;
}

export type Outcome =
  | { readonly kind: 'answered'; readonly value: Value }
  /** The exception has been reported. */
  | { readonly kind: 'failed'; readonly exception: Value }
  | { readonly kind: 'terminated' }
  /** It waited for what nothing could bring about, and was terminated after a report. */
  | { readonly kind: 'deadlocked' };

export class Details extends Ledger {
  name: string | null = null;
  /** The block that reports name as the place of the fork, if not the process's own. */
  origin: Block | null = null;
  /** For the kernel: process-local variables and settings. */
  properties: Value = null;
  /** For the kernel: the variables that a forked process inherits. */
  heritage: Value = null;
  /** For other parts of Skein: whatever they set here, a forked process inherits. */
  locale: unknown = null;
  /** In frames; counts only with LIMITED. */
  stackLimit = 0;
  deepest = 0;
  /** How many `uninterruptablyDo:` it is inside. */
  atomicDepth = 0;
  interrupts: Interrupt[] | null = null;
  /** Outermost first. */
  deadlines: Deadline[] | null = null;
  /** Those who have asked it to terminate and await the answer; null unless a request is open. */
  terminators: Lock | null = null;
  endWaiters: Latch | null = null;
  suspensionWaiters: Latch | null = null;
  /** While it is dying: the cleanups yet to run, the next last. */
  cleanups: Value[] | null = null;
  /** Exit actions yet to run, in order. */
  exitActions: Value[] | null = null;
  isExiting = false;
  outcome: Outcome | null = null;
  listeners: ((outcome: Outcome) => void)[] | null = null;
}

/**
 * The fields are those that kernel/processes/Process.st declares. A literal, unlike a constructor, lets V8 keep the
 * counters as small integers, and make processes straight in its old space once it has seen them live long.
 */
export function blankProcess(shape: Shape): Process {
  const fields: Omit<Process, 'shape' | `_${string}`> = {
    hash: 0,
    flags: 0,
    next: null,
    prev: null,
    priority: 0,
    wait: null,
    ticket: 0,
    switches: 0,
    top: null,
    depth: 0,
    value: null,
    id: 0,
    ledger: null,
    older: null,
    newer: null,
    block: null,
  };
  return Object.setPrototypeOf(fields, shape.prototype);
}

/** False of a Process that has not been given anything to run. */
export function isProcess(value: Value): value is Process {
  return isObject(value) && typeof (value as Process).switches === 'number';
}

export function isDead(process: Process): boolean {
  return stateOf(process) === DEAD;
}
