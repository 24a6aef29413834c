// How a process ends.
//
// Termination is an interrupt that signals TerminateSignal. If no handler keeps the process alive, its pending cleanups
// are taken off its stack and the stack is dropped; each then runs alone on the empty stack, and after them the exit
// actions. So nothing that a cleanup does, whether it fails or returns from its home, can save the process or cost
// another cleanup its turn.
//
// A hard termination skips cleanups, except those of kernel methods marked <releases>: they give back a lock, never wait
// for long, and run no code of the program's.

import { blockerOf, cycleThrough } from '../../scheduler/cycles.js';
import { Lock } from '../../scheduler/lock.js';
import {
  ATOMIC,
  FOREGROUND,
  INTERRUPTIBLE,
  READY,
  RUNNING,
  stateOf,
  type Task,
  TIME_SLICED,
} from '../../scheduler/task.js';
import { FIRST_REGISTER, NativePoint, pushFrame } from '../runtime/frame.js';
import { type Answer, type Block, isBlock, type Value } from '../runtime/values.js';
import { CLEANUPS, type Interrupt } from './interrupts.js';
import { type Details, DYING, isDead, type Outcome, type Process, type ProcessWait } from './process.js';
import type { Processes } from './processes.js';
import { describeProcess } from './report.js';

const TERMINATED: Outcome = { kind: 'terminated' };

/** The wait for the answer to a request. It is a lock that the target holds, so that the target is lent priority. */
class Terminators extends Lock implements ProcessWait {
  constructor(
    private readonly processes: Processes,
    private readonly target: Process,
  ) {
    super(processes.scheduler);
    this.giveTo(target);
  }

  override get transfers(): boolean {
    return false;
  }

  override passOn(): void {
    (this.target.ledger as Details).terminators = null;
    this.disown();
    while (this.first !== null) this.scheduler.wake(this.take());
  }

  override revoke(): void {}

  describe(): string {
    return `the termination of ${describeProcess(this.target)}`;
  }

  prepareRetry(process: Process): void {
    this.processes.pushContinuation(process, () => this.processes.termination.awaitAnswer(this.target));
  }
}

export class Termination {
  /** `[terminating, caller, process, value]`: whichever way a living process leaves this frame, it has declined. */
  private readonly terminating = new NativePoint(
    'terminating',
    (_depth, frame) => {
      this.decline(frame[2] as Process);
      return frame[3] as Value;
    },
    (frame) => this.decline(frame[2] as Process),
  );

  private readonly demand: Interrupt = {
    barriers: CLEANUPS,
    isUrgent: true,
    attempt: (process) => {
      const { interrupts, vm } = this.processes;
      if (!interrupts.seize(process)) return false;
      interrupts.remove(process, this.demand);
      pushFrame(process, [this.terminating, null, process, process.value]);
      vm.pushSend(process, process, 'privateSignalTermination');
      return true;
    },
  };

  /** Tells the terminators, once the handler that declined has unwound to its place. */
  private readonly refusal: Interrupt = {
    barriers: CLEANUPS,
    attempt: (process) => {
      this.processes.interrupts.remove(process, this.refusal);
      process.ledger?.terminators?.passOn();
      return false;
    },
  };

  /** A hard termination. It waits for nothing but a release that is under way. */
  private readonly blow: Interrupt = {
    barriers: [],
    attempt: (process) => {
      if (isReleasing(process)) return false;
      this.strike(process);
      return true;
    },
  };

  constructor(private readonly processes: Processes) {}

  /** Asks a process to terminate. Requests that overlap count as one. */
  request(process: Process): void {
    if (isDead(process)) return;
    const { interrupts } = this.processes;
    const details = this.processes.detailsOf(process);
    const isNew = details.terminators === null || (details.interrupts?.includes(this.refusal) ?? false);
    this.openRequest(process);
    if (!isNew || (process.flags & DYING) !== 0) return;
    interrupts.remove(process, this.refusal);
    interrupts.add(process, this.demand);
  }

  /** The active process terminates itself: at once, or after its cleanup under way. Its stack must be captured. */
  requestOwn(process: Process): void {
    process.value = process;
    if (isCleaningUp(process)) {
      this.request(process);
      this.processes.interrupts.attend(process);
    } else {
      this.processes.vm.pushSend(process, process, 'privateSignalTermination');
    }
  }

  /** Whether a process has been asked to terminate and has only to finish its cleanups. */
  isDue({ ledger, flags }: Process): boolean {
    return (
      Boolean(ledger?.terminators) && ((flags & DYING) !== 0 || Boolean(ledger?.interrupts?.includes(this.demand)))
    );
  }

  /** Ends a process without its cleanups. An exit action under way is left to finish. Its stack must be captured. */
  kill(process: Process): void {
    if (isDead(process)) return;
    const details = this.processes.detailsOf(process);
    this.openRequest(process);
    if (process === this.processes.active) this.strike(process);
    else if (!details.isExiting) this.processes.interrupts.add(process, this.blow);
  }

  /** For a primitive to answer: waits until the process is dead or has declined. */
  awaitAnswer(process: Process): Answer {
    const { vm, program, active } = this.processes;
    const terminators = process.ledger?.terminators ?? null;
    if (terminators === null || process === active || awaitsEndOf(process, active))
      return this.processes.answer(process);
    terminators.join();
    return program.checkForCycle(vm, active, process);
  }

  /** Ends the active process by way of its cleanups. Its stack must be captured. */
  unwind(process: Process, outcome: Outcome = TERMINATED): void {
    const details = this.processes.detailsOf(process);
    details.cleanups = pendingCleanups(process);
    this.discard(process, outcome);
  }

  /** Calls `listener` when the process is dead. */
  onEnd(process: Process, listener: (outcome: Outcome) => void): void {
    const details = this.processes.detailsOf(process);
    details.listeners ??= [];
    details.listeners.push(listener);
  }

  /** The process's stack is empty. Gives it its next cleanup or exit action and answers true, or retires it. */
  proceed(process: Process): boolean {
    const { scheduler, vm } = this.processes;
    const details = process.ledger;
    if (details === null) {
      process.value = null;
      scheduler.retire(process);
      return false;
    }
    details.outcome ??= { kind: 'answered', value: process.value };
    process.flags |= DYING;
    const isStruck = details.interrupts?.includes(this.blow) ?? false;
    if (isStruck) details.cleanups = details.cleanups?.filter(releases) ?? null;
    details.interrupts = null;
    const isCleanup = (details.cleanups?.length ?? 0) > 0;
    const next = isCleanup ? details.cleanups?.pop() : details.exitActions?.shift();
    if (next === undefined) {
      this.bury(process, details, details.outcome);
      return false;
    }
    details.isExiting = !isCleanup;
    vm.pushSend(process, process, 'privateFinishWith:', [next]);
    return true;
  }

  /** Brings a dead process back to the start of its block, suspended. */
  revive(process: Process): void {
    const { processes } = this;
    const { runner } = processes.detailsOf(process);
    processes.scheduler.readmit(process, process.flags & (FOREGROUND | TIME_SLICED));
    if (runner !== null) processes.scheduler.beforeRun(process, () => {});
    processes.open(process);
  }

  private strike(process: Process): void {
    this.processes.detailsOf(process).cleanups = pendingCleanups(process).filter(releases);
    this.discard(process, TERMINATED);
  }

  private openRequest(process: Process): void {
    const details = this.processes.detailsOf(process);
    details.terminators ??= new Terminators(this.processes, process);
    this.processes.resume(process);
  }

  private decline(process: Process): void {
    if ((process.flags & DYING) === 0) this.processes.interrupts.add(process, this.refusal);
  }

  private discard(process: Process, outcome: Outcome): void {
    const { processes } = this;
    const details = processes.detailsOf(process);
    if (details.outcome === null || (outcome.kind === 'failed' && details.outcome.kind !== 'failed')) {
      details.outcome = outcome;
    }
    processes.withdraw(process);
    process.flags = (process.flags | DYING) & ~INTERRUPTIBLE;
    details.interrupts?.splice(0);
    processes.vm.cutTo(process, null);
    process.flags &= ~ATOMIC;
    details.atomicDepth = 0;
    if (stateOf(process) !== READY && stateOf(process) !== RUNNING) processes.scheduler.wake(process);
  }

  private bury(process: Process, details: Details, outcome: Outcome): void {
    const { listeners } = details;
    process.value = details.outcome = details.listeners = details.cleanups = null;
    details.isExiting = false;
    this.processes.scheduler.retire(process);
    details.endWaiters?.open();
    details.suspensionWaiters?.open();
    for (const listener of listeners ?? []) listener(outcome);
  }
}

/** The next to run is last. */
function pendingCleanups(process: Process): Value[] {
  const cleanups: Value[] = [];
  for (let frame = process.top; frame !== null; frame = frame[1]) {
    if (frame[0].frameKind === 'cleanup') cleanups.push(frame[FIRST_REGISTER + 1] as Value);
  }
  return (process.ledger?.cleanups ?? []).concat(cleanups.reverse());
}

function releases(cleanup: unknown): boolean {
  const method = isBlock(cleanup as Value) ? (cleanup as Block).code.method : null;
  return method?.isKernel === true && method.pragma('releases') !== undefined;
}

/** Whether such a cleanup is running, or is about to be sent the message that runs it. */
function isReleasing(process: Process): boolean {
  for (let frame = process.top; frame !== null; frame = frame[1]) {
    const { code, frameKind, kind } = frame[0];
    if (frameKind === 'protected' && frame.slice(FIRST_REGISTER, FIRST_REGISTER + 2).some(releases)) return true;
    if (code === null && kind === 'send' && [frame[2], ...(frame[4] as Value[])].some(releases)) return true;
  }
  return false;
}

/** Whether a cleanup is under way, and no handler for TerminateSignal has begun within it. */
function isCleaningUp(process: Process): boolean {
  for (let frame = process.top; frame !== null; frame = frame[1]) {
    const { code, frameKind } = frame[0];
    const selector = frameKind === 'protected' ? code?.method.selector : undefined;
    if (selector === 'privateCleanUp' || selector === 'privateFinishWith:') return true;
    if (selector === 'privateSignalTermination') return false;
  }
  return false;
}

/** Whether a process is terminating `other`, directly or through others. If `other` waited for it in turn, none would end. */
function awaitsEndOf(process: Process, other: Process): boolean {
  const targetOf = (task: Task) => (task.wait instanceof Terminators ? blockerOf(task) : null);
  return cycleThrough(other, (task) => (task === other ? process : targetOf(task))) !== null;
}
