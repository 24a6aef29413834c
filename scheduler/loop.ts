// The scheduler's life within Node's event loop.
//
// While tasks are ready they run in bursts of about a millisecond, with a turn of the event loop between. When none
// is, one Node timer is set for the next of ours, and nothing runs until it fires or a callback wakes a task; that
// task then runs in a microtask, straight after the callback.

import { realTime } from './clock.js';
import type { Scheduler } from './scheduler.js';

/** In milliseconds. */
const BURST = 1;
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** While input is awaited, the virtual clock gives it this many real milliseconds to arrive before each jump. */
const PATIENCE = 100;

/** Something outside the scheduler that can make tasks ready, and has to be asked. */
export interface Source {
  /** Called once a quantum and before going idle. It must be cheap. */
  poll(): void;
  /** Called when there is nothing else to do. It may spin briefly; true means that there is work after all. */
  idle?(): boolean;
}

export interface LoopClient {
  /** The event loop is about to turn. */
  pausing(): void;
  /** Nothing is ready, and no timer is due. */
  idle(): void;
  /** No foreground task is ready. True keeps the daemons from running. */
  isFinished(): boolean;
  /** An exception escaped from a runner or a timer. The loop has halted. */
  crashed(error: unknown): void;
}

export class Loop {
  /** Tasks must stop running, to let the event loop turn or for good. */
  mustTurn = false;
  halted = false;
  client: LoopClient | null = null;
  /** How many tasks wait for input or the like, daemons included. */
  awaited = 0;
  /** Whether Node should stay alive for daemons too, because someone awaits what they may bring about. */
  keepsAlive = false;
  private sources: readonly Source[] = [];
  private readonly holds = new Set<{ isNeeded(): boolean }>();
  /** A call of `drive` is under way or on its way. */
  private roused = false;
  private turnedAt = realTime();
  private alarm: NodeJS.Timeout | null = null;
  /** In real time. */
  private alarmDue = Infinity;
  private lastBusy = 0;

  constructor(private readonly scheduler: Scheduler) {}

  /** Answers a function that removes the source. */
  addSource(source: Source): () => void {
    this.sources = [...this.sources, source];
    return () => {
      this.sources = this.sources.filter((other) => other !== source);
    };
  }

  /**
   * Says that something outside may yet wake a task. Until the function answered is called, and whenever `isNeeded`
   * says so, the program neither ends nor counts as deadlocked.
   */
  hold(isNeeded: () => boolean = () => true): () => void {
    const hold = { isNeeded };
    this.holds.add(hold);
    this.rouse();
    return () => {
      if (this.holds.delete(hold)) this.rouse();
    };
  }

  get isHeld(): boolean {
    for (const hold of this.holds) if (hold.isNeeded()) return true;
    return false;
  }

  /** No foreground task can run now or later. */
  get isSpent(): boolean {
    return this.scheduler.runnable === 0 && this.scheduler.expected === 0 && !this.isHeld;
  }

  /** No task at all can run now or later. */
  get isStuck(): boolean {
    const { current, policy, timers } = this.scheduler;
    return current === null && policy.size === 0 && timers.size === 0 && this.awaited === 0 && this.isSpent;
  }

  isFinished(): boolean {
    return this.client?.isFinished() ?? false;
  }

  /** Something has changed outside any task: look at it soon. */
  rouse(): void {
    if (this.roused || this.halted) return;
    this.roused = true;
    Promise.resolve().then(this.drive);
  }

  /** Runs no task from now on, and leaves nothing that keeps Node alive. */
  halt(): void {
    this.halted = this.mustTurn = true;
    this.clearAlarm();
  }

  /** Runs no task and fires no timer until the function answered is called. A running task must pause. */
  freeze(): () => void {
    this.halt();
    return () => {
      this.halted = this.roused = false;
      this.rouse();
    };
  }

  /** Called once a quantum. */
  check(now: number): void {
    for (const source of this.sources) source.poll();
    if (now - this.turnedAt >= BURST) this.mustTurn = true;
  }

  private readonly drive = (): void => {
    if (this.halted) return;
    this.mustTurn = false;
    try {
      this.runUntilIdle();
      this.client?.pausing();
      if (this.halted) return;
      if (this.mustTurn) setImmediate(this.turned);
      else this.rest();
    } catch (error) {
      this.halt();
      if (this.client === null) throw error;
      this.client.crashed(error);
    }
  };

  private readonly turned = (): void => {
    this.turnedAt = realTime();
    this.drive();
  };

  private readonly ring = (): void => {
    this.alarm = null;
    this.alarmDue = Infinity;
    if (this.roused) return;
    this.roused = true;
    this.turned();
  };

  private runUntilIdle(): void {
    const { scheduler } = this;
    do {
      const now = realTime();
      if (scheduler.timers.size > 0) scheduler.timers.fireUntil(scheduler.clock.now());
      if (scheduler.policy.size > 0) this.lastBusy = now;
      scheduler.quantum.begin(now);
      scheduler.runReady();
    } while (!this.mustTurn && !(scheduler.runnable === 0 && this.isFinished()) && this.findWork());
  }

  private findWork(): boolean {
    const { clock, policy, timers } = this.scheduler;
    for (const source of this.sources) source.poll();
    if (policy.size > 0) return true;
    if (timers.size > 0 && (timers.next <= clock.now() || (this.patienceLeft() <= 0 && clock.skipTo(timers.next)))) {
      // Timers alone can keep this up for ever without burning fuel.
      if (realTime() - this.turnedAt >= BURST) this.mustTurn = true;
      return true;
    }
    if (this.sources.length === 0) return false;
    this.client?.pausing();
    return this.sources.some((source) => source.idle?.());
  }

  private patienceLeft(): number {
    return this.awaited > 0 ? this.lastBusy + PATIENCE - realTime() : 0;
  }

  private rest(): void {
    this.roused = false;
    this.client?.idle();
    if (this.roused || this.halted) return;
    const { clock, timers } = this.scheduler;
    const delay = timers.size === 0 ? Infinity : clock.isVirtual ? this.patienceLeft() : timers.next - clock.now();
    // Not all that a task can wait for keeps Node alive by itself, so the alarm is set even if it never has to ring.
    const needed = !this.isSpent || this.keepsAlive;
    if (needed || delay < Infinity) this.setAlarm(Math.min(delay, LONGEST_TIMEOUT));
    if (needed) this.alarm?.ref();
    else this.alarm?.unref();
  }

  /** An alarm that is set for earlier is left alone: it rings for nothing once, which is cheaper than moving it. */
  private setAlarm(delay: number): void {
    if (this.alarm !== null && delay === LONGEST_TIMEOUT) return;
    const due = realTime() + delay;
    if (due >= this.alarmDue) return;
    this.clearAlarm();
    this.alarmDue = due;
    this.alarm = setTimeout(this.ring, Math.max(1, Math.ceil(delay)));
  }

  private clearAlarm(): void {
    if (this.alarm !== null) clearTimeout(this.alarm);
    this.alarm = null;
    this.alarmDue = Infinity;
  }
}
