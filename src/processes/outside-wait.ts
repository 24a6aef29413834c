// One process's wait for something that JavaScript brings about: input, a promise, a worker.
//
// An interrupt or `suspend` does not cancel the wait. The process leaves a frame that rejoins it; only if that frame is
// dropped, by termination, a timeout or a handler, is the wait abandoned.

import { INTERRUPTIBLE } from '../../scheduler/task.js';
import { NativePoint, pushFrame } from '../runtime/frame.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Answer, Value } from '../runtime/values.js';
import type { Process, ProcessWait } from './process.js';
import type { Processes } from './processes.js';

/** Each method answers false, and does nothing, if the wait is already over. */
export interface Waiter {
  /** The primitive answers `value`. If the process is stopped before it has received that, `giveBack` is called. */
  resolve(value: Value, giveBack?: () => void): boolean;
  /** The primitive signals a SmalltalkError's class, or else an Error with the same message. */
  reject(error: unknown): boolean;
  /** The process calls `action` as it would a primitive. That may wait again, but cannot FAIL. */
  continueWith(action: () => Answer): boolean;
}

/** Sets things going, and may answer a function that cancels them. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement is a valid one
export type Begin = (waiter: Waiter) => (() => void) | undefined | void;

export interface OutsideWaitOptions {
  /** False if only another process, on whatever thread, can end the wait: it then keeps nothing alive. */
  readonly external?: boolean;
}

/** `[rejoin, caller, wait]` */
const REJOIN = new NativePoint(
  'rejoin',
  (_depth, frame) => (frame[2] as OutsideWait).join(),
  (frame) => (frame[2] as OutsideWait).abandon(),
);

export class OutsideWait implements ProcessWait, Waiter {
  readonly external: boolean;
  readonly holder = null;
  private readonly process: Process;
  private isOver = false;
  private isBlocking = false;
  private value: Value = null;
  private action: (() => Answer) | null = null;
  /** What abandoning the wait takes: first the cancelling, and once it is resolved the giving back. */
  private undo: (() => void) | null = null;

  constructor(
    private readonly processes: Processes,
    private readonly label: string,
    options?: OutsideWaitOptions,
  ) {
    this.process = processes.active;
    this.external = options?.external ?? true;
  }

  get transfers(): boolean {
    return this.undo !== null;
  }

  begin(start: Begin): Answer {
    const cancel = start(this);
    if (!this.isOver && cancel) this.undo = cancel;
    return this.join();
  }

  resolve(value: Value, giveBack?: () => void): boolean {
    if (this.isOver) return false;
    this.value = value;
    this.settle(giveBack ?? null);
    return true;
  }

  reject(error: unknown): boolean {
    return this.continueWith(() => {
      if (error instanceof SmalltalkError) throw error;
      throw new SmalltalkError(error instanceof Error ? error.message : String(error));
    });
  }

  continueWith(action: () => Answer): boolean {
    if (this.isOver) return false;
    this.action = action;
    this.settle(null);
    return true;
  }

  join(): Answer {
    const { vm, scheduler } = this.processes;
    if (!this.isOver) {
      scheduler.block(this);
      this.setBlocking(true);
      return vm.pause();
    }
    try {
      return this.action === null ? this.value : this.action();
    } catch (error) {
      return vm.fault(error);
    }
  }

  abandon(): void {
    this.isOver = true;
    this.undo?.();
  }

  leave(): void {
    this.setBlocking(false);
  }

  revoke(): void {}

  describe(): string {
    return this.label;
  }

  prepareRetry(process: Process): void {
    pushFrame(process, [REJOIN, null, this]);
  }

  private settle(giveBack: (() => void) | null): void {
    const { process } = this;
    this.isOver = true;
    this.undo = giveBack;
    if (!this.isBlocking) return;
    this.setBlocking(false);
    process.value = this.value;
    if (this.action !== null) {
      process.wait = null;
      process.flags |= INTERRUPTIBLE;
      this.prepareRetry(process);
    }
    this.processes.wake(process);
  }

  private setBlocking(blocking: boolean): void {
    this.isBlocking = blocking;
    if (!this.external) return;
    const { scheduler } = this.processes;
    scheduler.loop.awaited += blocking ? 1 : -1;
    scheduler.countExternal(this.process, blocking ? 1 : -1);
  }
}
