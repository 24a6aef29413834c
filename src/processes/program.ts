// The life of a whole program: when it is over, when it is deadlocked, and with what status it exits.

import { blockerOf, cycleThrough } from '../../scheduler/cycles.js';
import type { LoopClient } from '../../scheduler/loop.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import type { Task } from '../../scheduler/task.js';
import type { Machine } from '../runtime/machine.js';
import type { Answer, Value } from '../runtime/values.js';
import { OsSignals } from './os-signals.js';
import { isDead, type Outcome, type Process } from './process.js';
import type { Processes, RunOptions } from './processes.js';
import { cycleReport, deadlockReport } from './report.js';

export const FAILURE = 1;
export const DEADLOCK = 3;

/** A part of the program that this scheduler cannot see, such as other threads. */
export interface Annex {
  /** Asked before the program ends or is found deadlocked. After answering false, call `scheduler.loop.rouse()`. */
  agrees(verdict: 'end' | 'deadlock'): boolean;
  /** More text for a report of the program's processes. */
  report?(verdict: 'deadlock' | 'inquiry'): string | Promise<string>;
}

export class Program implements LoopClient {
  /** The main script, if there is one. */
  main: Process | null = null;
  /** Errors that nobody handled. Any makes the exit status 1. */
  failures = 0;
  /** Cycles of locks that have been reported. */
  cycles = 0;
  /** Whether `runMain` takes over SIGINT, SIGTERM and SIGQUIT. */
  handlesSignals = true;
  /** Whether, once the main script has ended, all other processes count as daemons. */
  exitsWithMain = false;
  /** Whether the first failure or cycle in any process ends the program. */
  endsAtFirstFault = false;
  readonly annexes: Annex[] = [];
  /** Each is asked when the program would end, and answers true if it has started a process. */
  readonly lastWords: (() => boolean)[] = [];
  /** Called once, as the program ends in whatever way. */
  readonly endListeners: ((status: number) => void)[] = [];
  /** Called whenever Smalltalk is about to leave the thread to the event loop. */
  readonly pauseListeners: (() => void)[] = [];
  readonly signals: OsSignals;
  private readonly scheduler: Scheduler;
  /** Processes whose outcome someone awaits, and whether to look for their deadlock. */
  private readonly followed = new Map<Process, { detectDeadlock: boolean; settle(outcome: Outcome): void }>();
  private isDraining = false;
  private status: number | null = null;
  private readonly ended: Promise<number>;
  private resolve: (status: number) => void = () => {};
  private reject: (error: unknown) => void = () => {};

  constructor(private readonly processes: Processes) {
    this.scheduler = processes.scheduler;
    this.scheduler.loop.client = this;
    this.signals = new OsSignals(processes, this);
    this.ended = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
  }

  get hasEnded(): boolean {
    return this.status !== null;
  }

  runMain(main: Process): Promise<number> {
    this.main = main;
    this.scheduler.loop.keepsAlive = true;
    if (this.handlesSignals) this.signals.takeOver();
    this.processes.termination.onEnd(main, (outcome) => {
      if (outcome.kind === 'failed' && !this.signals.isShuttingDown) this.end(FAILURE);
      else this.drain();
    });
    return this.ended;
  }

  /** Answers how a process ends. If the program ends first, it counts as terminated. */
  follow(process: Process, { detectDeadlock = false, signal }: RunOptions = {}): Promise<Outcome> {
    const { termination } = this.processes;
    const abort = (): void => termination.request(process);
    return new Promise((resolve) => {
      const settle = (outcome: Outcome): void => {
        signal?.removeEventListener('abort', abort);
        this.followed.delete(process);
        this.scheduler.loop.keepsAlive = this.main !== null || this.followed.size > 0;
        resolve(outcome);
      };
      if (this.hasEnded) return settle({ kind: 'terminated' });
      this.followed.set(process, { detectDeadlock, settle });
      this.scheduler.loop.keepsAlive = true;
      termination.onEnd(process, settle);
      if (signal?.aborted) abort();
      else signal?.addEventListener('abort', abort);
    });
  }

  /** Lets the program end once no process can still run. Answers the exit status. */
  drain(): Promise<number> {
    this.isDraining = true;
    if (this.exitsWithMain) for (const task of this.scheduler.tasks()) this.scheduler.setDaemon(task, true);
    this.scheduler.loop.rouse();
    return this.ended;
  }

  /** Answers the exit status, when something has ended the program. */
  whenEnded(): Promise<number> {
    return this.ended;
  }

  /** Ends the program now, with no cleanups. A primitive that calls this must answer `vm.pause()`. */
  end(status: number): void {
    if (this.hasEnded) return;
    this.status = status;
    this.scheduler.loop.halt();
    this.signals.release();
    // A running process has yet to pause.
    Promise.resolve()
      .then(() => {
        for (const listener of this.endListeners) listener(status);
        this.pausing();
        for (const { settle } of this.followed.values()) settle({ kind: 'terminated' });
        this.resolve(status);
      })
      .catch(this.reject);
  }

  /** On SIGINT or SIGTERM, `action` is awaited before the processes are terminated. Answers a function that removes it. */
  beforeShutdown(action: () => Promise<void>): () => void {
    return this.signals.beforeShutdown(action);
  }

  /** For a primitive that has just blocked `process` behind a holder to answer. The process later receives `value`. */
  checkForCycle(vm: Machine, process: Process, value: Value): Answer {
    const cycle = cycleThrough(process);
    if (cycle === null || cycle.some(mayTimeOut)) return vm.pause(value);
    return vm.withStack(() => {
      this.cycles++;
      // If the program is deadlocked as a whole, the report of that will show the cycle.
      if (!this.mainIsDeadlocked()) {
        this.processes.vm.output.writeError(cycleReport(this.scheduler, cycle));
        if (this.endsAtFirstFault) this.end(DEADLOCK);
      }
      vm.pause(value);
    });
  }

  /** For a primitive to answer: ends the active process, whose unhandled exception has been reported. */
  fail(processes: Processes, exception: Value): Answer {
    const { vm, termination, active } = processes;
    this.failures++;
    if (!this.endsAtFirstFault) return vm.withStack(() => termination.unwind(active, { kind: 'failed', exception }));
    this.end(FAILURE);
    return vm.pause();
  }

  pausing(): void {
    for (const listener of this.pauseListeners) listener();
    this.processes.vm.output.flush();
  }

  isFinished(): boolean {
    if (this.isDraining) return this.exitsWithMain || this.scheduler.loop.isSpent;
    return this.mainWaitsForCycle() && this.scheduler.loop.isSpent;
  }

  idle(): void {
    const { loop } = this.scheduler;
    if (this.signals.isShuttingDown) {
      this.signals.idle();
    } else if (this.isDraining) {
      const isOver = this.exitsWithMain || (loop.isSpent && this.agreed('end'));
      if (isOver && !this.speakLastWords()) this.end(this.failures > 0 ? FAILURE : 0);
    } else if (this.mainIsDeadlocked()) {
      if (this.agreed('deadlock') && !this.speakLastWords()) this.endInDeadlock();
    } else if (this.followed.size > 0 && loop.isStuck) {
      this.releaseFollowed();
    }
  }

  crashed(error: unknown): void {
    this.status = FAILURE;
    this.signals.release();
    this.processes.vm.output.flush();
    this.reject(error);
  }

  /** Writes a report of this scheduler's processes, and then what the annexes have to add. */
  async writeReport(text: string, verdict: 'deadlock' | 'inquiry'): Promise<void> {
    const { output } = this.processes.vm;
    output.writeError(text);
    for (const annex of this.annexes) output.writeError((await annex.report?.(verdict)) ?? '');
  }

  private speakLastWords(): boolean {
    return this.lastWords.some((speak) => speak());
  }

  private agreed(verdict: 'end' | 'deadlock'): boolean {
    return this.annexes.every((annex) => annex.agrees(verdict));
  }

  /** Daemons can wake a process, but not one that waits for a cycle. */
  private mainIsDeadlocked(): boolean {
    const { main } = this;
    const { loop, policy, timers } = this.scheduler;
    if (main === null || isDead(main) || !loop.isSpent) return false;
    return (policy.size === 0 && timers.size === 0 && loop.awaited === 0) || this.mainWaitsForCycle();
  }

  private mainWaitsForCycle(): boolean {
    if (this.cycles === 0) return false;
    const seen = new Set<Task>();
    let task: Task | null = this.main;
    for (; task !== null && !seen.has(task); task = blockerOf(task)) seen.add(task);
    return task !== null;
  }

  private endInDeadlock(): void {
    this.scheduler.loop.halt();
    this.writeReport(deadlockReport(this.scheduler, this.main as Process), 'deadlock').then(
      () => this.end(DEADLOCK),
      this.reject,
    );
  }

  private releaseFollowed(): void {
    for (const [process, { detectDeadlock, settle }] of this.followed) {
      if (!detectDeadlock || !this.agreed('deadlock')) continue;
      this.writeReport(deadlockReport(this.scheduler, process), 'deadlock').catch(this.reject);
      this.processes.termination.request(process);
      settle({ kind: 'deadlocked' });
    }
  }
}

function mayTimeOut(task: Task): boolean {
  return (task.ledger?.timeouts ?? 0) > 0;
}
