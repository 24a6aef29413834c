// A machine's processes: the runner behind its scheduler, and what the rest of Skein uses to start, block and wake them.

import { Scheduler } from '../../scheduler/scheduler.js';
import {
  DEAD,
  ESCORTED,
  FOREGROUND,
  INTERRUPTED,
  INTERRUPTIBLE,
  READY,
  type Runner,
  STOPPED,
  SUSPENDED,
  stateOf,
  type Task,
  TIME_SLICED,
  WAITING,
} from '../../scheduler/task.js';
import { type Frame, NativePoint, pushFrame } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Shape } from '../runtime/shape.js';
import type { Answer, Block, StObject, Value } from '../runtime/values.js';
import { Deadlines } from './deadlines.js';
import { Interrupts } from './interrupts.js';
import { type Begin, OutsideWait, type OutsideWaitOptions } from './outside-wait.js';
import {
  blankProcess,
  Details,
  LIMITED,
  type Outcome,
  type Process,
  type ProcessWait,
  RESUSPEND,
  USER_PRIORITY,
} from './process.js';
import { Program } from './program.js';
import { Termination } from './termination.js';

export interface ProcessOptions {
  /** 40 unless given. */
  readonly priority?: number;
  readonly name?: string;
  readonly timeSliced?: boolean;
  readonly daemon?: boolean;
  /** Leaves it for `resume` to start. */
  readonly suspended?: boolean;
}

export interface RunOptions extends ProcessOptions {
  /** If it waits and nothing in the machine can wake it: report that and terminate it. */
  readonly detectDeadlock?: boolean;
  /** Aborting requests its termination. */
  readonly signal?: AbortSignal;
}

type Line = ProcessWait & { restore(process: Process, ticket: number): void };

/** Depths below this are not worth recording. */
const SHALLOW = 64;

/** `[continuation, caller, action]` */
const CONTINUATION = new NativePoint('continuation', (_depth, frame, value) =>
  (frame[2] as (value: Value) => Answer)(value),
);

export class Processes implements Runner {
  readonly meter: Machine;
  scheduler: Scheduler = new Scheduler(this);
  program: Program;
  readonly interrupts: Interrupts;
  readonly deadlines: Deadlines;
  readonly termination: Termination;
  /** The most live processes: forking another is an error. So many take about 1.5 GB. */
  limit = 5_000_000;
  /** Whether the scheduler is another machine's. */
  isGuest = false;
  /** The machine's stack limit while a process's own is in force, otherwise 0. */
  private displacedStackLimit = 0;
  private readonly shape: Shape;
  /** The first frame of every forked process. Nothing is ever below it, so one serves for all. */
  private readonly opening: Frame;

  constructor(readonly vm: Machine) {
    this.meter = vm;
    this.program = new Program(this);
    this.interrupts = new Interrupts(this);
    this.deadlines = new Deadlines(this);
    this.termination = new Termination(this);
    this.shape = vm.classes.named('Process').shape;
    const start = new NativePoint('start', (depth) => {
      const block = (vm.stack as Process).block as Block;
      return block.code.entry(depth, block);
    });
    this.opening = [start, null];
    vm.onPoll = () => this.scheduler.poll();
    vm.optimizer.onTimeSpent = (time) => this.scheduler.quantum.excuse(time);
    this.scheduler.quantum.refuel(this);
  }

  /** Makes this machine's processes tasks of another's scheduler. Call it before any Smalltalk runs here. */
  join(host: Processes): void {
    this.scheduler = host.scheduler;
    this.program = host.program;
    this.isGuest = true;
    this.vm.optimizer.enabled = host.vm.optimizer.enabled;
    this.scheduler.quantum.refuel(this);
  }

  /** Makes the run repeatable. Call it before any Smalltalk runs. */
  useSeed(seed: number): void {
    // Optimized code has fewer polls, so the points of preemption would depend on what had been optimized.
    this.vm.optimizer.enabled = false;
    this.scheduler.useSeed(seed);
    this.scheduler.quantum.refuel(this);
  }

  /** In a primitive: the process that called it. */
  get active(): Process {
    return this.scheduler.current as Process;
  }

  /** In frames, for processes without a limit of their own. */
  get usualStackLimit(): number {
    return this.displacedStackLimit || this.vm.stackLimit;
  }

  /** This machine's live processes, oldest first. */
  all(): Process[] {
    return this.scheduler.tasks().filter((task) => this.scheduler.runnerOf(task) === this) as Process[];
  }

  detailsOf(process: Process): Details {
    return this.scheduler.ledgerOf(process) as Details;
  }

  /** Runs a send as the main script, and all other processes, to the program's end. Answers the exit status. */
  runMain(receiver: Value, selector: string, args: readonly Value[] = []): Promise<number> {
    return this.program.runMain(this.start(receiver, selector, args, { name: 'main' }));
  }

  /** Runs a send in a new process, in a machine that goes on serving afterwards. */
  evaluate(receiver: Value, selector: string, args: readonly Value[] = [], options: RunOptions = {}): Promise<Outcome> {
    return this.program.follow(this.start(receiver, selector, args, options), options);
  }

  /** Starts a process for a send. From a Node callback, it runs as soon as the callback has returned. */
  start(receiver: Value, selector: string, args: readonly Value[] = [], options: ProcessOptions = {}): Process {
    const process = this.blank();
    const flags = (options.daemon ? 0 : FOREGROUND) | (options.timeSliced ? TIME_SLICED : 0);
    this.admit(process, options.priority ?? USER_PRIORITY, flags);
    if (options.name !== undefined) this.detailsOf(process).name = options.name;
    this.vm.pushSend(process, receiver, selector, args);
    if (!options.suspended) this.wake(process);
    return process;
  }

  blank(): Process {
    return blankProcess(this.shape);
  }

  /** Makes a blank Process a suspended one that will evaluate a block without arguments. */
  setUp(process: Process, block: Block, priority: number): void {
    if (this.scheduler.live >= this.limit) throw this.tooMany();
    this.admit(process, priority, FOREGROUND);
    process.block = block;
    this.open(process);
  }

  /** Puts the start of its block on a process's empty stack. */
  open(process: Process): void {
    process.top = this.opening;
    process.depth = 1;
  }

  /** For a primitive that may have woken a process: answers `value`, after that process has run if it is more urgent. */
  answer(value: Value): Answer {
    return this.scheduler.preempted ? this.vm.pause(value) : value;
  }

  /**
   * For a primitive to answer: blocks the active process until `begin`'s waiter is settled. `begin` answers what undoes
   * it, which is called if termination or a timeout ends the wait first. `label` completes "waits for ...".
   */
  waitFor(label: string, begin: Begin, options?: OutsideWaitOptions): Answer {
    return new OutsideWait(this, label, options).begin(begin);
  }

  /** Like `waitFor`, for a promise. A rejection with a SmalltalkError signals that; any other, an Error. */
  waitForPromise(label: string, promise: PromiseLike<Value>, cancel?: () => void): Answer {
    return this.waitFor(label, (waiter) => {
      promise.then(
        (value) => waiter.resolve(value),
        (error) => waiter.reject(error),
      );
      return cancel;
    });
  }

  /** Makes a waiting or suspended process ready, from anywhere. A waiting one must have left its wait's list. */
  wake(process: Process): void {
    this.scheduler.wake(process);
    this.preemptSoon();
  }

  /** After waking a process in a primitive that does not end with `answer`. */
  preemptSoon(): void {
    if (this.scheduler.preempted) this.scheduler.quantum.hurry();
  }

  resume(process: Process): void {
    const state = stateOf(process);
    process.flags &= ~RESUSPEND;
    if (state !== SUSPENDED && state !== STOPPED) return;
    this.scheduler.wake(process);
    if ((process.flags & INTERRUPTED) !== 0) this.interrupts.attend(process);
  }

  /** A process that was waiting waits again when it is resumed. If it is the active one, the caller must pause. */
  suspend(process: Process, state: number = SUSPENDED): void {
    if (stateOf(process) === DEAD) return;
    if (process === this.active) {
      process.flags |= INTERRUPTIBLE;
      // A cleanup that suspended itself would keep its terminator waiting for ever.
      if (this.termination.isDue(process)) return;
    }
    this.withdraw(process);
    this.scheduler.suspend(process, state);
    process.ledger?.suspensionWaiters?.open();
  }

  /** Undoes a process's wait or grant, if it has one, so that it will ask again. A waiting one is left suspended. */
  withdraw(process: Process): void {
    const { wait } = process;
    if (wait === null) return;
    this.scheduler.withdraw(process);
    if (!wait.looksReady) process.flags |= INTERRUPTIBLE;
    wait.prepareRetry(process);
  }

  /** Makes a waiting process ask again now. */
  dismiss(process: Process): void {
    this.withdraw(process);
    if (stateOf(process) !== READY) this.scheduler.wake(process);
  }

  /**
   * Keeps a ready process from running, with its stack untouched, until the function answered is called. It
   * still counts as ready. Should anything else happen to it first, it comes back by itself and `recall` is called.
   */
  setAside(process: Process, recall: () => void): () => void {
    const { scheduler } = this;
    const leave = (): void => {
      scheduler.loop.awaited--;
      scheduler.countExternal(process, -1);
    };
    const wait: ProcessWait = {
      external: true,
      transfers: false,
      holder: null,
      looksReady: true,
      leave,
      revoke: () => {},
      describe: () => 'a worker that is running it',
      prepareRetry: recall,
    };
    scheduler.suspend(process, WAITING);
    process.wait = wait;
    scheduler.loop.awaited++;
    scheduler.countExternal(process, 1);
    return () => {
      if (process.wait !== wait) return;
      process.wait = null;
      leave();
      this.wake(process);
    };
  }

  /** Makes a process that is not running call `action` next. Its top frame receives what that answers. */
  pushContinuation(process: Process, action: (value: Value) => Answer): void {
    pushFrame(process, [CONTINUATION, null, action]);
  }

  /**
   * Makes a process that is not running repeat a call of the kernel's method. A subclass's method has run already and
   * is passed over, but a twin's is not. If the process was withdrawn from `line`, it gets its place there back.
   */
  pushRepeat(
    process: Process,
    className: string,
    receiver: StObject,
    selector: string,
    args: Value[],
    line?: Line,
  ): void {
    const { vm } = this;
    const { ticket } = process;
    this.pushContinuation(process, () => {
      if (receiver.shape.twin !== null) return vm.tailSend(receiver, selector, args);
      const answer = (vm.classes.named(className).lookup(selector) as Method).entry(0, receiver, ...args);
      if (process.wait === line) line.restore(process, ticket);
      return answer;
    });
  }

  newLedger(): Details {
    return new Details();
  }

  run(task: Task): void {
    const process = task as Process;
    while ((process.flags & LIMITED) === 0 ? this.vm.run(process) : this.runLimited(process)) {
      if (!this.termination.proceed(process)) return;
    }
    if (process.depth > SHALLOW) this.noteDepth(process);
    if ((process.flags & INTERRUPTED) !== 0) this.interrupts.attend(process);
  }

  private admit(process: Process, priority: number, flags: number): void {
    process.depth = 0;
    this.scheduler.admit(process, priority, flags);
    const parent = this.active?.ledger;
    if (parent && (parent.locale !== null || parent.heritage !== null)) this.inherit(process, parent);
    if (!this.isGuest) return;
    this.detailsOf(process).runner = this;
    process.flags |= ESCORTED;
  }

  private tooMany(): SmalltalkError {
    return new SmalltalkError(`cannot have more than ${this.limit} processes; see Processor processLimit:`);
  }

  private inherit(process: Process, parent: Details): void {
    if (this.scheduler.runnerOf(this.active) !== this) return;
    const details = this.detailsOf(process);
    details.locale = parent.locale;
    details.heritage = parent.heritage;
  }

  private noteDepth(process: Process): void {
    const details = this.detailsOf(process);
    details.deepest = Math.max(details.deepest, process.depth);
  }

  private runLimited(process: Process): boolean {
    const { vm } = this;
    this.displacedStackLimit = vm.stackLimit;
    vm.stackLimit = this.detailsOf(process).stackLimit;
    const ended = vm.run(process);
    vm.stackLimit = this.displacedStackLimit;
    this.displacedStackLimit = 0;
    return ended;
  }
}
