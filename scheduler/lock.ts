// A reentrant lock whose waiters lend their priority to its holder, and on along the chain if the holder waits for
// another lock. It goes to the longest waiter.

import type { Scheduler } from './scheduler.js';
import { type Ledger, ownPriorityOf, stateOf, type Task, WAITING } from './task.js';
import { WaitList } from './wait-list.js';

export class Lock extends WaitList {
  private owner: Task | null = null;
  /** How often the holder has entered. */
  depth = 0;
  /** The next of the locks that the holder has. */
  nextHeld: Lock | null = null;
  /** The highest priority among the waiters, and how many have it. */
  private ceiling = 0;
  private atCeiling = 0;

  override get holder(): Task | null {
    return this.owner;
  }

  /** Enters for the running task and answers true, or blocks the task. */
  acquire(): boolean {
    if (this.tryAcquire()) return true;
    this.join();
    return false;
  }

  tryAcquire(): boolean {
    const task = this.scheduler.current as Task;
    if (this.owner === null) this.giveTo(task);
    else if (this.owner === task) this.depth++;
    else return false;
    return true;
  }

  /** Blocks the running task behind the holder. */
  join(): void {
    const task = this.scheduler.block(this);
    this.add(task);
    this.count(task.priority);
    reassess(this.scheduler, this.owner);
  }

  release(): void {
    if (--this.depth === 0) this.passOn();
  }

  /** Takes the lock from its holder, however often that has entered. */
  passOn(): void {
    this.disown();
    if (this.first === null) return;
    const heir = this.take();
    this.discount(heir.priority);
    this.scheduler.wake(heir);
    this.giveTo(heir);
    if (this.ceiling > heir.priority) reassess(this.scheduler, heir);
  }

  giveTo(task: Task): void {
    const ledger = this.scheduler.ledgerOf(task);
    this.owner = task;
    this.depth = 1;
    this.nextHeld = ledger.held;
    ledger.held = this;
    ledger.locksTaken++;
  }

  /** Leaves the lock without a holder, and its waiters waiting. */
  disown(): void {
    const holder = this.owner as Task;
    const ledger = holder.ledger as Ledger;
    if (ledger.held === this) {
      ledger.held = this.nextHeld;
    } else {
      let before = ledger.held as Lock;
      while (before.nextHeld !== this) before = before.nextHeld as Lock;
      before.nextHeld = this.nextHeld;
    }
    this.owner = this.nextHeld = null;
    this.depth = 0;
    if (ledger.ownPriority !== 0) reassess(this.scheduler, holder);
  }

  override leave(task: Task): void {
    this.remove(task);
    this.discount(task.priority);
    reassess(this.scheduler, this.owner);
  }

  revoke(_task: Task): void {
    this.passOn();
  }

  /** A waiter's priority has changed. */
  recount(from: number, to: number): void {
    this.count(to);
    this.discount(from);
  }

  get lentPriority(): number {
    return this.ceiling;
  }

  private count(priority: number): void {
    if (priority > this.ceiling) {
      this.ceiling = priority;
      this.atCeiling = 1;
    } else if (priority === this.ceiling) {
      this.atCeiling++;
    }
  }

  private discount(priority: number): void {
    if (priority !== this.ceiling || --this.atCeiling > 0) return;
    this.ceiling = 0;
    for (let task = this.first; task !== null; task = task.next as Task | null) this.count(task.priority);
  }
}

/**
 * Gives a task the highest of its own priority and all that it is lent, and carries a change along the chain of
 * holders. `own` replaces its own priority.
 */
export function reassess(scheduler: Scheduler, first: Task | null, own?: number): void {
  for (let task = first; task !== null; ) {
    const base = task === first && own !== undefined ? own : ownPriorityOf(task);
    const before = task.priority;
    const priority = Math.max(base, lentTo(task));
    if (task.ledger !== null) task.ledger.ownPriority = priority === base ? 0 : base;
    if (priority === before) return;
    scheduler.move(task, priority);
    const lock = task.wait;
    if (stateOf(task) !== WAITING || !(lock instanceof Lock)) return;
    lock.recount(before, priority);
    task = lock.holder;
    if (task === first) return;
  }
}

function lentTo({ ledger }: Task): number {
  if (ledger === null) return 0;
  let highest = 0;
  for (let lock = ledger.held; lock !== null; lock = lock.nextHeld) highest = Math.max(highest, lock.lentPriority);
  if (ledger.loans !== null) for (const priority of ledger.loans.values()) highest = Math.max(highest, priority);
  return highest;
}

/** Lends a priority on behalf of something that the scheduler cannot see, such as another thread. 0 ends the loan. */
export function lend(scheduler: Scheduler, task: Task, lender: unknown, priority: number): void {
  const ledger = scheduler.ledgerOf(task);
  ledger.loans ??= new Map();
  if (priority === 0) ledger.loans.delete(lender);
  else ledger.loans.set(lender, priority);
  reassess(scheduler, task);
}
