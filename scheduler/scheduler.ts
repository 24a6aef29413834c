// The states of tasks and the moves between them.
//
// Nothing here reads a clock or allocates on the way from one task to the next. Time is looked at only when the running
// task has burnt its fuel (see quantum.ts), and the event loop is dealt with in loop.ts. On that way a flag that is usually
// set is compared with `true`: V8 tests a field for truth by ruling out every other kind of value first.

import { type Clock, RealClock, realTime, VirtualClock } from './clock.js';
import { reassess } from './lock.js';
import { Loop } from './loop.js';
import type { Observer, Pause } from './observer.js';
import { makePolicy } from './policies/index.js';
import { firstComeFirstServed, type Policy, type PolicyName } from './policies/policy.js';
import { Quantum } from './quantum.js';
import { Shuffler } from './shuffler.js';
import { Slot } from './slot.js';
import {
  ATOMIC,
  DEAD,
  ESCORTED,
  FOREGROUND,
  HIGHEST_PRIORITY,
  INTERRUPTED,
  INTERRUPTIBLE,
  LAST_TICKET,
  type Ledger,
  PRIVILEGED,
  READY,
  REQUEST,
  RUNNING,
  type Runner,
  STATE,
  SUSPENDED,
  setState,
  stateOf,
  type Task,
  WAITING,
} from './task.js';
import { Timers } from './timers.js';
import type { Wait } from './wait.js';

/** The wall time at which a seeded run starts: 2000-01-01T00:00:00Z. */
const SEEDED_EPOCH = Date.UTC(2000, 0, 1);

export class Scheduler {
  /** The running task should pause as soon as it can. It keeps its place. */
  preempted = false;
  policy: Policy = makePolicy('priority', firstComeFirstServed);
  clock: Clock = new RealClock();
  shuffler: Shuffler | null = null;
  readonly timers = new Timers();
  readonly quantum = new Quantum(this);
  readonly loop = new Loop(this);
  observers: readonly Observer[] | null = null;

  /** Tasks that have been admitted and not retired. */
  live = 0;
  /** Foreground tasks that are ready or running. */
  runnable = 0;
  /** The external waits and pending timeouts of foreground tasks. */
  expected = 0;
  private running = new Slot<Task | null>(null);
  private oldest: Task | null = null;
  private newest: Task | null = null;
  private lastId = 0;
  private lastTicket = 0;
  private retiredSwitches = 0;
  /** A task that wakes with a priority above this preempts. */
  private threshold = HIGHEST_PRIORITY;
  /**
   * A task that paused only for an interrupt or a turn of the event loop. It goes on with no new choice being made, so
   * that a repeatable run does not depend on when the turns come.
   */
  private pinned: Task | null = null;
  /** For observers: the running task was made to pause for another. */
  private displaced = false;

  constructor(private readonly runner: Runner) {}

  get current(): Task | null {
    return this.running.content;
  }

  usePolicy(name: PolicyName): void {
    const { policy: old, shuffler } = this;
    this.policy = makePolicy(name, shuffler === null ? firstComeFirstServed : () => shuffler.makeQueue());
    for (let task = old.take(); task !== null; task = old.take()) this.policy.add(task);
    this.reconsider();
  }

  /** Must be called before any timer is set. */
  useVirtualClock(epoch?: number): void {
    this.clock = new VirtualClock(epoch);
    this.quantum.fix();
  }

  /** Must be called before any task runs. */
  useSeed(seed: number): void {
    this.useVirtualClock(SEEDED_EPOCH);
    this.shuffler = new Shuffler(seed, (task) => this.ledgerOf(task));
    this.usePolicy(this.policy.name);
  }

  /** Answers a function that ends the observation. */
  observe(observer: Observer): () => void {
    this.observers = [...(this.observers ?? []), observer];
    return () => {
      const rest = (this.observers ?? []).filter((other) => other !== observer);
      this.observers = rest.length > 0 ? rest : null;
    };
  }

  note(task: Task | null, name: string, details: Readonly<Record<string, unknown>> = {}): void {
    for (const observer of this.observers ?? []) observer.noted?.(task, name, details);
  }

  /** The live tasks, oldest first. */
  tasks(): Task[] {
    const tasks: Task[] = [];
    for (let task = this.oldest; task !== null; task = task.newer) tasks.push(task);
    return tasks;
  }

  /** Takes time in proportion to the live tasks. */
  countSwitches(): number {
    return this.tasks().reduce((sum, task) => sum + task.switches, this.retiredSwitches);
  }

  runnerOf(task: Task): Runner {
    return (task.flags & ESCORTED) === 0 ? this.runner : (task.ledger?.runner ?? this.runner);
  }

  ledgerOf(task: Task): Ledger {
    task.ledger ??= this.runner.newLedger();
    return task.ledger;
  }

  /** Makes a new task known, suspended. `flags` holds no state. */
  admit(task: Task, priority: number, flags: number): void {
    task.priority = priority;
    task.id = ++this.lastId;
    task.switches = 0;
    this.readmit(task, flags);
  }

  /** Brings a dead task back, suspended. */
  readmit(task: Task, flags: number): void {
    task.flags = flags | SUSPENDED | INTERRUPTIBLE;
    const newest = this.newest;
    task.older = newest;
    if (newest === null) this.oldest = task;
    else newest.newer = task;
    this.newest = task;
    this.live++;
  }

  /** Ends a task for good. The locks that it still holds pass on. */
  retire(task: Task): void {
    this.suspend(task, DEAD);
    while (task.ledger?.held) task.ledger.held.passOn();
    const { older, newer } = task;
    if (older === null) this.oldest = newer;
    else older.newer = newer;
    if (newer === null) this.newest = older;
    else newer.older = older;
    task.older = task.newer = null;
    this.retiredSwitches += task.switches;
    this.live--;
  }

  /** Makes a waiting, suspended or stopped task ready. A waiting one must have left its wait's list. */
  wake(task: Task): void {
    const flags = task.flags;
    task.flags = (flags & ~STATE) | READY;
    this.runnable += flags & FOREGROUND;
    this.policy.add(task);
    if (task.priority > this.threshold) this.preempted = true;
    if (this.observers !== null || this.running.content === null) this.announce(task);
  }

  /** Marks the running task as waiting, with these REQUEST bits, and answers it. The caller must then make it pause. */
  block(wait: Wait, request = 0): Task {
    const task = this.running.content as Task;
    const flags = task.flags;
    task.flags = (flags & ~(STATE | REQUEST)) | WAITING | request;
    task.wait = wait;
    this.lastTicket = task.ticket = (this.lastTicket + 1) & LAST_TICKET;
    this.runnable -= flags & FOREGROUND;
    return task;
  }

  /** Takes a task out of the running, whatever it is doing. Any wait or grant is withdrawn. */
  suspend(task: Task, state: number = SUSPENDED): void {
    if (task.wait !== null) this.withdraw(task);
    const before = stateOf(task);
    if (before === READY) this.policy.remove(task);
    if (before === READY || before === RUNNING) this.runnable -= task.flags & FOREGROUND;
    setState(task, state);
    if (this.current === null) this.loop.rouse();
  }

  /** Ends a task's wait, which leaves it suspended, or revokes its grant, which leaves it ready. */
  withdraw(task: Task): void {
    const wait = task.wait as Wait;
    task.wait = null;
    if (stateOf(task) === WAITING) {
      setState(task, SUSPENDED);
      wait.leave(task);
    } else {
      wait.revoke(task);
    }
  }

  /** Puts the running task behind its equals. Answers whether there is another to run, so that it has to pause. */
  yield(): boolean {
    if (this.policy.size === 0) return false;
    const task = this.current as Task;
    task.flags = (task.flags & ~STATE) | READY | INTERRUPTIBLE;
    this.shuffler?.demote(task);
    this.policy.add(task);
    return true;
  }

  setPriority(task: Task, priority: number): void {
    reassess(this, task, priority);
  }

  /** Changes the priority that a task runs at. Only `reassess` knows what that should be. */
  move(task: Task, priority: number): void {
    const ready = stateOf(task) === READY;
    if (ready) this.policy.remove(task);
    task.priority = priority;
    if (ready) this.policy.add(task);
    this.reconsider();
  }

  /** For a task that must stay responsive whatever the load, and does little: a monitor's. */
  privilege(task: Task): void {
    const ready = stateOf(task) === READY;
    if (ready) this.policy.remove(task);
    task.flags |= PRIVILEGED;
    if (ready) this.policy.add(task);
  }

  setDaemon(task: Task, daemon: boolean): void {
    if (daemon === ((task.flags & FOREGROUND) === 0)) return;
    const change = daemon ? -1 : 1;
    const state = stateOf(task);
    if (state === READY || state === RUNNING) this.runnable += change;
    this.expected += change * ((task.ledger?.timeouts ?? 0) + (state === WAITING && task.wait?.external ? 1 : 0));
    task.flags ^= FOREGROUND;
    if (this.current === null) this.loop.rouse();
  }

  /** An external wait calls this with 1 when it blocks a task and with -1 when the task stops waiting. */
  countExternal(task: Task, change: 1 | -1): void {
    this.expected += change * (task.flags & FOREGROUND);
  }

  /** Calls `action` just before the task next runs. */
  beforeRun(task: Task, action: () => void): void {
    this.ledgerOf(task).beforeRun = action;
    task.flags |= ESCORTED;
  }

  /** Called by running code that is out of fuel. Answers whether it must pause. */
  poll(): boolean {
    this.running = this.running.renewed();
    const task = this.current;
    if (task === null) {
      this.quantum.refuel(this.runner);
      return false;
    }
    const sliceIsOver = this.quantum.expire(task);
    if ((task.flags & ATOMIC) === 0 && (sliceIsOver ? this.endSlice(task) : this.mustGiveWay(task)))
      this.displaced = true;
    else if (this.loop.mustTurn || (task.flags & INTERRUPTED) !== 0) this.pinned = task;
    else return false;
    task.flags |= INTERRUPTIBLE;
    return true;
  }

  /** Whether the best of the running task's equals has another runner, as a process of a simulated isolate does. */
  hasRivalElsewhere(): boolean {
    const task = this.current;
    const rival = task && this.policy.firstAt(task.priority);
    return task !== null && rival !== null && this.runnerOf(rival) !== this.runnerOf(task);
  }

  /** Takes a step of a seeded run. Answers whether the running task must pause for an equal. */
  isShuffledAside(isOperation: boolean): boolean {
    const task = this.current;
    if (task === null || this.shuffler === null || (task.flags & ATOMIC) !== 0) return false;
    const rival = this.policy.firstAt(task.priority);
    return rival !== null && this.shuffler.step(task, rival, isOperation);
  }

  /** Runs tasks until none is ready or the loop wants control back. */
  runReady(): void {
    // Nothing comes before the loop: V8 may compile this in its first call, and would know nothing of that part.
    while (!this.loop.mustTurn) {
      if (this.runnable === 0 && this.loop.isFinished()) return;
      const task = this.pinned === null ? this.policy.take() : this.unpin(this.pinned);
      if (task === null) return;
      this.dispatch(task);
    }
  }

  private unpin(task: Task): Task | null {
    this.pinned = null;
    if (stateOf(task) !== READY || ((task.flags & ATOMIC) === 0 && this.policy.outranks(task))) {
      this.quantum.keepSlice(task);
      return this.policy.take();
    }
    this.policy.remove(task);
    task.switches--;
    return task;
  }

  private dispatch(task: Task): void {
    const flags = task.flags;
    task.flags = (flags & ~(STATE | INTERRUPTIBLE)) | RUNNING;
    task.wait = null;
    task.switches++;
    this.running.content = task;
    this.preempted = false;
    this.threshold = this.policy.preemptive === true ? task.priority : HIGHEST_PRIORITY;
    if ((flags & (INTERRUPTED | ESCORTED)) === 0 && this.observers === null) this.runner.run(task);
    else this.runWithCare(task);
    if (stateOf(task) === RUNNING) {
      setState(task, READY);
      if (task !== this.pinned) this.quantum.keepSlice(task);
      this.policy.addFirst(task);
    }
    this.running.content = null;
  }

  private runWithCare(task: Task): void {
    const { observers } = this;
    const beforeRun = task.ledger?.beforeRun;
    if (beforeRun) {
      (task.ledger as Ledger).beforeRun = null;
      beforeRun();
    }
    if ((task.flags & INTERRUPTED) !== 0) this.quantum.hurry();
    this.displaced = false;
    const start = observers === null ? 0 : this.quantum.startTiming();
    this.runnerOf(task).run(task);
    if (observers === null) return;
    const end = this.quantum.stopTiming(task);
    const reason = this.reasonForPause(task);
    for (const observer of observers) observer.ran?.(task, start, end, reason);
  }

  private reasonForPause(task: Task): Pause {
    switch (stateOf(task)) {
      case RUNNING:
        return task === this.pinned ? 'paused' : 'preempted';
      case READY:
        return this.displaced ? 'sliced' : 'yielded';
      case WAITING:
        return 'waits';
      default:
        return stateOf(task) === DEAD ? 'ended' : 'suspended';
    }
  }

  private endSlice(task: Task): boolean {
    if (!this.yield()) return false;
    this.quantum.keepSlice(task);
    return true;
  }

  private mustGiveWay(task: Task): boolean {
    return this.policy.outranks(task) || this.isShuffledAside(false);
  }

  /** Priorities or the policy have changed under the running task. */
  private reconsider(): void {
    const task = this.current;
    if (task === null) return;
    this.threshold = this.policy.preemptive ? task.priority : HIGHEST_PRIORITY;
    this.preempted = this.policy.preemptive && this.policy.outranks(task);
  }

  private announce(task: Task): void {
    if (this.current === null) this.loop.rouse();
    if (this.observers === null) return;
    const due = task.wait?.due;
    const time = realTime() - (due === undefined ? 0 : Math.max(0, this.clock.now() - due));
    for (const observer of this.observers) observer.woke?.(task, time);
  }
}
