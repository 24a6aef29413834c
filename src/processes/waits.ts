// The scheduler's semaphores, locks and channels as the state behind Smalltalk objects: each knows its object, how to
// describe itself in a report, and which message repeats a wait that was interrupted.

import { Channel, PUT, TAKE } from '../../scheduler/channel.js';
import { Latch } from '../../scheduler/latch.js';
import { Lock } from '../../scheduler/lock.js';
import { Selection } from '../../scheduler/selection.js';
import { Semaphore } from '../../scheduler/semaphore.js';
import { Sleep } from '../../scheduler/sleep.js';
import { REQUEST, type Task } from '../../scheduler/task.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { textOf } from '../runtime/strings.js';
import { type Answer, isString, type StObject, type Value } from '../runtime/values.js';
import type { Process, ProcessWait } from './process.js';
import type { Processes } from './processes.js';
import { describeProcess } from './report.js';

/** `a Mutex`, or `Mutex 'accounts'`. */
export function describeObject(object: StObject): string {
  const { name } = object.shape.info;
  const label = object._name ?? null;
  return isString(label) ? `${name} '${textOf(label)}'` : `${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name}`;
}

export class SemaphoreState extends Semaphore implements ProcessWait {
  /** Once the object has become a twin: takes a signal that was granted before, and now comes back. */
  refund: (() => void) | null = null;

  constructor(
    private readonly processes: Processes,
    readonly subject: StObject,
  ) {
    super(processes.scheduler);
  }

  /** Makes the waiters send `wait` again, in their order. */
  dismissAll(): void {
    while (this.first !== null) this.processes.dismiss(this.first as Process);
  }

  override revoke(task: Task): void {
    if (this.refund === null) super.revoke(task);
    else this.refund();
  }

  describe(): string {
    return describeObject(this.subject);
  }

  prepareRetry(process: Process): void {
    this.processes.pushRepeat(process, 'Semaphore', this.subject, 'wait', [], this);
  }
}

export class MutexState extends Lock implements ProcessWait {
  /** Once the object has become a twin: releases the lock for a process that was granted it before, and has left. */
  refund: ((process: Process) => void) | null = null;

  constructor(
    private readonly processes: Processes,
    readonly subject: StObject,
  ) {
    super(processes.scheduler);
  }

  /** Makes the waiters send `privateAcquire` again, in their order. */
  dismissAll(): void {
    while (this.first !== null) this.processes.dismiss(this.first as Process);
  }

  override revoke(task: Task): void {
    if (this.refund === null) super.revoke(task);
    else this.refund(task as Process);
  }

  describe(): string {
    return `${describeObject(this.subject)}, held by ${describeProcess(this.holder as Process)}`;
  }

  prepareRetry(process: Process): void {
    this.processes.pushRepeat(process, 'Mutex', this.subject, 'privateAcquire', [], this);
  }
}

export class QueueState extends Channel<Value> implements ProcessWait {
  /** Once the object has become a twin: takes an element that was granted before, and now comes back. */
  refund: ((element: Value) => void) | null = null;

  constructor(
    private readonly processes: Processes,
    readonly subject: StObject,
  ) {
    super(processes.scheduler);
  }

  override giveBack(element: Value, ticket: number): void {
    if (this.refund === null) super.giveBack(element, ticket);
    else this.refund(element);
  }

  describe(process: Process): string {
    return `${(process.flags & REQUEST) === PUT ? 'room in' : 'an element of'} ${describeObject(this.subject)}`;
  }

  prepareRetry(process: Process): void {
    const request = process.flags & REQUEST;
    const selector = request === PUT ? 'nextPut:' : request === TAKE ? 'next' : 'privateNextOrNone';
    this.processes.pushRepeat(
      process,
      'SharedQueue',
      this.subject,
      selector,
      request === PUT ? [process.value] : [],
      this,
    );
  }

  protected dismiss(task: Task): void {
    this.processes.dismiss(task as Process);
  }
}

/** `queue -> element` */
export function newPair(vm: Machine, queue: Value, element: Value): StObject {
  const pair = vm.classes.named('Association').shape.create();
  pair._key = queue;
  pair._value = element;
  return pair;
}

export class QueueSelection extends Selection<Value> implements ProcessWait {
  constructor(
    private readonly processes: Processes,
    private readonly queues: readonly QueueState[],
    takes: boolean,
    private readonly again: () => Answer,
  ) {
    super(processes.scheduler, queues, takes);
  }

  describe(): string {
    const { queues } = this;
    return `an element of ${queues.length === 1 ? describeObject(queues[0].subject) : `any of ${queues.length} queues`}`;
  }

  prepareRetry(process: Process): void {
    this.processes.pushContinuation(process, this.again);
  }

  protected answer(channel: Channel<Value>, element: Value): Value {
    return newPair(this.processes.vm, (channel as QueueState).subject, element);
  }

  protected askAgain(task: Task): void {
    this.processes.dismiss(task as Process);
  }
}

/** What has to happen before a latch opens. */
export interface Occasion {
  describe(): string;
  /** The process that is expected to bring it about. */
  agent(): Process | null;
  /** Answers at once if it has happened, and otherwise waits. */
  await(): Answer;
}

export class OccasionLatch extends Latch implements ProcessWait {
  constructor(
    private readonly processes: Processes,
    private readonly occasion: Occasion,
  ) {
    super(processes.scheduler);
  }

  override get holder(): Task | null {
    return this.occasion.agent();
  }

  describe(): string {
    return this.occasion.describe();
  }

  prepareRetry(process: Process): void {
    this.processes.pushContinuation(process, () => this.occasion.await());
  }
}

export class Nap extends Sleep implements ProcessWait {
  constructor(
    private readonly processes: Processes,
    due: number,
  ) {
    super(processes.scheduler, due);
  }

  describe(): string {
    return `a timer, due in ${Math.max(0, Math.ceil(this.due - this.scheduler.clock.now()))} ms`;
  }

  override preload(distance: number): number {
    const { top, block } = this.task as Process;
    if (distance === 2) return Number(top?.[1] === null);
    return super.preload(distance) ^ (distance === 0 ? 0 : (top?.length ?? 0) ^ Number(block?.a === null));
  }

  prepareRetry(process: Process): void {
    const { processes, due } = this;
    const { value } = process;
    processes.pushContinuation(process, () =>
      due <= this.scheduler.clock.now() ? value : sleepUntil(processes, due, value),
    );
  }
}

/** For a primitive to answer. */
export function sleepUntil(processes: Processes, due: number, value: Value): Answer {
  new Nap(processes, due);
  return processes.vm.pause(value);
}

interface Synchronizer extends StObject {
  semaphore?: SemaphoreState | null;
  mutex?: MutexState | null;
  queue?: QueueState | null;
}

/** The state is made on first use, so that a subclass need not initialize it. */
function attach<Field extends 'semaphore' | 'mutex' | 'queue', State>(
  processes: Processes,
  value: Value,
  field: Field,
  className: string,
  Kind: new (processes: Processes, subject: StObject) => State,
): State {
  const object = value as unknown as Record<Field, State | null>;
  if (object?.[field] !== null) throw new SmalltalkError(`expected a ${className}`, 'WrongClass');
  const state = new Kind(processes, value as StObject);
  object[field] = state;
  return state;
}

export function semaphoreOf(processes: Processes, value: Value): SemaphoreState {
  return (value as Synchronizer)?.semaphore ?? attach(processes, value, 'semaphore', 'Semaphore', SemaphoreState);
}

export function mutexOf(processes: Processes, value: Value): MutexState {
  return (value as Synchronizer)?.mutex ?? attach(processes, value, 'mutex', 'Mutex', MutexState);
}

export function queueOf(processes: Processes, value: Value): QueueState {
  return (value as Synchronizer)?.queue ?? attach(processes, value, 'queue', 'SharedQueue', QueueState);
}

/** Signals a Semaphore from JavaScript. In a Node callback, the waiter runs as soon as the callback has returned. */
export function signalSemaphore(processes: Processes, semaphore: StObject): void {
  if (semaphore.shape.twin !== null) processes.start(semaphore, 'signal', [], { priority: 80 });
  else semaphoreOf(processes, semaphore).signal();
  processes.preemptSoon();
}
