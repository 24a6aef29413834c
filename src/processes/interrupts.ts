// Making a process do something that it did not ask for: run a block, time out, terminate.
//
// An interrupt starts only where the process paused at a poll, or while it waits or is suspended. A wait or an unconsumed
// grant is withdrawn first and repeated afterwards. A cleanup under way holds interrupts off: a gate frame is slipped
// in under it, and passing the gate brings them up again. So code between two polls is atomic as far as interrupts go,
// and a process that is never interrupted pays nothing.

import { DEAD, INTERRUPTED, INTERRUPTIBLE, READY, STOPPED, SUSPENDED, stateOf } from '../../scheduler/task.js';
import { type Frame, insertBelow, NativePoint } from '../runtime/frame.js';
import type { Answer, Value } from '../runtime/values.js';
import { DYING, type Process, RESUSPEND } from './process.js';
import type { Processes } from './processes.js';

export interface Interrupt {
  /** The kinds of frame that hold it off. */
  readonly barriers: readonly string[];
  /** Barriers below this frame don't count. */
  readonly floor?: Frame;
  /** It starts the moment a barrier has returned, not at the next poll. */
  readonly isUrgent?: boolean;
  /** Called when no barrier is in the way. Answers whether it has changed the stack. */
  attempt(process: Process): boolean;
}

export const CLEANUPS: readonly string[] = ['protected'];
const CLEANUPS_AND_ACTIONS: readonly string[] = ['protected', 'interrupt'];

export class Interrupts {
  /** `[gate, caller, process]` */
  private readonly gate = new NativePoint(
    'gate',
    (_depth, frame, value) => this.passGate(frame[2] as Process, value),
    (frame) => this.alert(frame[2] as Process),
  );

  constructor(private readonly processes: Processes) {}

  /** An interrupt stays queued until it is removed. */
  add(process: Process, interrupt: Interrupt): void {
    const details = this.processes.detailsOf(process);
    details.interrupts ??= [];
    details.interrupts.push(interrupt);
    if (process === this.processes.active) this.alert(process);
    else this.attend(process);
  }

  remove(process: Process, interrupt: Interrupt): void {
    const queued = process.ledger?.interrupts ?? [];
    const index = queued.indexOf(interrupt);
    if (index >= 0) queued.splice(index, 1);
  }

  /** Has a process send `value` to `action`. A suspended process is resumed, for good or only for that. */
  addAction(process: Process, action: Value, resumesForGood: boolean): void {
    if (stateOf(process) === DEAD || (process.flags & DYING) !== 0) return;
    if (stateOf(process) === SUSPENDED) {
      this.processes.resume(process);
      if (!resumesForGood) process.flags |= RESUSPEND;
    } else if (resumesForGood) {
      process.flags &= ~RESUSPEND;
    }
    const interrupt: Interrupt = {
      barriers: CLEANUPS_AND_ACTIONS,
      attempt: () => {
        if (!this.seize(process)) return false;
        this.remove(process, interrupt);
        this.processes.pushContinuation(process, this.afterAction(process, process.value));
        this.processes.vm.pushSend(process, process, 'privateRunInterrupt:', [action]);
        return true;
      },
    };
    this.add(process, interrupt);
  }

  /** Starts the first interrupt that can start now. The process's stack must be captured. */
  attend(process: Process): void {
    process.flags &= ~INTERRUPTED;
    const queued = process.ledger?.interrupts;
    if (!queued || stateOf(process) === DEAD) return;
    for (let index = 0; index < queued.length; index++) {
      const interrupt = queued[index];
      const barrier = outermostBarrier(process, interrupt);
      if (barrier !== null) {
        this.placeGate(process, barrier);
        continue;
      }
      const started = stateOf(process) !== STOPPED && interrupt.attempt(process);
      if (queued[index] !== interrupt) index--;
      else process.flags |= INTERRUPTED;
      if (!started) continue;
      if (queued.length > 0) process.flags |= INTERRUPTED;
      return;
    }
  }

  /**
   * Answers whether frames may be pushed on a process or dropped from it now, and sees to it that it runs. If not, it
   * will pause at its next poll.
   */
  seize(process: Process): boolean {
    const { processes } = this;
    processes.withdraw(process);
    if (stateOf(process) === SUSPENDED) processes.scheduler.wake(process);
    if ((process.flags & INTERRUPTIBLE) === 0) return false;
    // Until the new top frames have begun, they bar nothing.
    process.flags &= ~INTERRUPTIBLE;
    return true;
  }

  private afterAction(process: Process, value: Value): () => Answer {
    return () => {
      if ((process.flags & RESUSPEND) === 0 || process.ledger?.interrupts?.some(isAction)) return value;
      process.flags &= ~RESUSPEND;
      this.processes.suspend(process);
      return this.processes.vm.pause(value);
    };
  }

  private placeGate(process: Process, barrier: Frame): void {
    const below = barrier[1]?.[0].kind === 'context' ? barrier[1][1] : barrier[1];
    if (below?.[0] !== this.gate) insertBelow(process, barrier, [this.gate, null, process]);
  }

  private passGate(process: Process, value: Value): Answer {
    this.alert(process);
    if (!process.ledger?.interrupts?.some((interrupt) => interrupt.isUrgent)) return value;
    process.flags |= INTERRUPTIBLE;
    return this.processes.vm.pause(value);
  }

  /** Makes the process pause at its next poll. */
  private alert(process: Process): void {
    process.flags |= INTERRUPTED;
    if (process === this.processes.active && stateOf(process) !== READY) this.processes.scheduler.quantum.hurry();
  }
}

function isAction(interrupt: Interrupt): boolean {
  return interrupt.barriers === CLEANUPS_AND_ACTIONS;
}

function outermostBarrier(process: Process, { barriers, floor }: Interrupt): Frame | null {
  let barrier: Frame | null = null;
  for (let frame = process.top; frame !== null && frame !== floor; frame = frame[1]) {
    const { frameKind } = frame[0];
    if (frameKind !== null && barriers.includes(frameKind)) barrier = frame;
  }
  return barrier;
}
