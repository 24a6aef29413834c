// Fuel and time. Running code counts polls, not time; a quantum is the fuel between two looks at the clock.
//
// Each look fires the timers that are due and charges the time since the last one to the task that happens to be
// running. That makes CPU times a sample, like a profiler's, and keeps the clock out of switches. On the real clock a
// quantum is tuned to last about a tenth of a millisecond. On the virtual clock it is fixed and slices are measured in
// fuel, so that the same program always switches at the same points.

import { FUEL_PER_MILLISECOND, realTime } from './clock.js';
import type { Scheduler } from './scheduler.js';
import type { Runner, Task } from './task.js';

const TARGET = 0.1;
const MOST_FUEL = 10_000;
const LEAST_FUEL = 20;
/** Cold code is slow, and V8 should see a poll before it compiles the code that polls. */
const FIRST_FUEL = 200;
/** The task that follows a slice's end may do far more for each poll, so its first quantum is a short one. */
const CAUTIOUS_FUEL = 400;
/**
 * A task that has just woken keeps the processor for this much fuel or this many slices, whichever comes first. A short
 * piece of work is then not cut in two just because its code had to be compiled.
 */
const GRACE = { fuel: 2000, slices: 50 };

/** What a task overruns its slice by, in a long primitive say, comes off its next ones, up to this many. */
const MOST_DEBT = 20;

export const DEFAULT_SLICE = 1;

export class Quantum {
  /** In milliseconds. */
  slice = DEFAULT_SLICE;
  private size = FIRST_FUEL;
  /** What the running code was given, less what `hurry` took away. */
  private granted = FIRST_FUEL;
  /** The fuel burnt since the last look at the clock. */
  private burnt = 0;
  /** The real time of the last look, and the real time up to which tasks have been charged. */
  private lookedAt = 0;
  private chargedUntil = 0;
  /** How much of the time since then does not count against a share. At first all of it: that is start-up. */
  private excused = Infinity;

  constructor(private readonly scheduler: Scheduler) {}

  /** For the virtual clock. */
  fix(): void {
    this.size = MOST_FUEL;
  }

  /** Tasks are about to run, after a time in which none did. */
  begin(now: number): void {
    this.lookedAt = this.chargedUntil = now;
  }

  /** Under a seed, every poll is a step at which tasks may switch. */
  refuel(runner: Runner): void {
    this.granted = this.scheduler.shuffler === null ? this.size - this.burnt : 1;
    runner.meter.fuel = this.granted - 1;
  }

  /** Makes the running task poll at its next chance. */
  hurry(): void {
    const task = this.scheduler.current;
    if (task === null) return;
    const meter = this.scheduler.runnerOf(task).meter;
    if (meter.fuel <= 0) return;
    this.granted = Math.max(1, this.granted - meter.fuel);
    meter.fuel = 0;
  }

  /** The running task is out of fuel. Answers whether its slice is over. */
  expire(task: Task): boolean {
    this.burnt += this.granted;
    const sliceIsOver = this.burnt >= this.size && this.look(task);
    this.refuel(this.scheduler.runnerOf(task));
    return sliceIsOver;
  }

  /** The task was made to pause: its next run goes on with the same account of its slice. */
  keepSlice({ ledger, switches }: Task): void {
    if (ledger !== null && ledger.turn === switches) ledger.turn++;
  }

  /** The running task has spent time on work that serves all, such as compiling. */
  excuse(time: number): void {
    this.excused += time;
  }

  startTiming(): number {
    this.chargedUntil = realTime();
    return this.chargedUntil;
  }

  stopTiming(task: Task): number {
    const now = realTime();
    this.charge(task, now);
    return now;
  }

  /** Charges the running task for the time since anyone was last charged, and answers that time. */
  charge(task: Task, now: number): number {
    const { scheduler } = this;
    const time = now - this.chargedUntil;
    this.chargedUntil = now;
    scheduler.ledgerOf(task).cpuTime += time;
    if (!scheduler.clock.isVirtual) scheduler.policy.charge(task, Math.max(0, time - this.excused));
    this.excused = 0;
    return time;
  }

  private look(task: Task): boolean {
    const { scheduler, burnt } = this;
    const { clock, policy, timers } = scheduler;
    const now = realTime();
    let used = this.charge(task, now);
    if (clock.isVirtual) {
      used = burnt / FUEL_PER_MILLISECOND;
      policy.charge(task, used);
    } else {
      this.tune(now - this.lookedAt);
    }
    this.lookedAt = now;
    this.burnt = 0;
    if (timers.size > 0 || clock.isVirtual) timers.fireUntil(clock.work(burnt, timers.next));
    scheduler.loop.check(now);
    return policy.slices(task) && this.useSlice(task, used, burnt);
  }

  private tune(elapsed: number): void {
    const fitting = Math.min((this.size * TARGET) / elapsed, this.size * 4);
    this.size = Math.max(LEAST_FUEL, Math.min(MOST_FUEL, Math.floor(fitting)));
  }

  private useSlice(task: Task, time: number, fuel: number): boolean {
    const ledger = this.scheduler.ledgerOf(task);
    if (ledger.turn !== task.switches) {
      // The turn began somewhere within this quantum, perhaps just now, so its slice cannot end yet.
      ledger.turn = task.switches;
      ledger.sliceUsed = time;
      ledger.grace = GRACE.fuel;
      return false;
    }
    ledger.sliceUsed += time;
    ledger.grace = Math.max(0, ledger.grace - fuel);
    if (ledger.sliceUsed < this.slice * (ledger.grace > 0 ? GRACE.slices : 1)) return false;
    const { clock, policy } = this.scheduler;
    const hasEquals = policy.firstAt(task.priority) !== null;
    ledger.grace = 0;
    ledger.sliceUsed = hasEquals ? Math.min(ledger.sliceUsed - this.slice, this.slice * MOST_DEBT) : 0;
    if (!clock.isVirtual && policy.size > 0) this.size = Math.min(this.size, CAUTIOUS_FUEL);
    return true;
  }
}
