// Time, in milliseconds: the machine's own, or a virtual one that depends on nothing but the program.

export interface Clock {
  readonly isVirtual: boolean;
  /** Since the clock was made; never goes back. */
  now(): number;
  /** The program has asked for the time. */
  noteReading(): void;
  /** Since 1970, UTC. */
  wallTime(): number;
  /** Answers the time after `fuel` polls' worth of work. `nextTimer` is Infinity when no timer is set. */
  work(fuel: number, nextTimer: number): number;
  /** Nothing can run before `time`. Answers whether the clock has moved there, or the wait has to be a real one. */
  skipTo(time: number): boolean;
}

/** Milliseconds of the machine's monotonic time. Unlike `performance.now`, it needs no module to be loaded. */
export function realTime(): number {
  return process.uptime() * 1000;
}

export class RealClock implements Clock {
  readonly isVirtual = false;
  private readonly origin = realTime();

  now(): number {
    return realTime() - this.origin;
  }

  noteReading(): void {}

  wallTime(): number {
    return Date.now();
  }

  work(): number {
    return this.now();
  }

  skipTo(): boolean {
    return false;
  }
}

/** How much work counts as a millisecond where time may not be measured. */
export const FUEL_PER_MILLISECOND = 100_000;

/** This much work between two idle moments takes no virtual time. */
const FREE_FUEL = 1_000_000;
/** A program that asks for the time this often between two idle moments is taken to be waiting for it to change. */
const WATCHING = 100;

/**
 * Jumps to the next timer when nothing is ready. Work takes no time, except that a long busy stretch moves the clock in
 * whole milliseconds while a timer is pending or the program watches the clock: otherwise a process that spins until a
 * certain time would spin for ever.
 */
export class VirtualClock implements Clock {
  readonly isVirtual = true;
  private time = 0;
  private credit = FREE_FUEL;
  private readings = 0;

  constructor(private readonly epoch: number = Date.now()) {}

  now(): number {
    return this.time;
  }

  noteReading(): void {
    this.readings++;
  }

  wallTime(): number {
    return this.epoch + this.time;
  }

  work(fuel: number, nextTimer: number): number {
    if (nextTimer === Infinity && this.readings < WATCHING) return this.time;
    this.credit -= fuel;
    if (this.credit < 0) {
      this.credit += FUEL_PER_MILLISECOND;
      this.time = Math.max(this.time, Math.min(this.time + 1, nextTimer));
    }
    return this.time;
  }

  skipTo(time: number): boolean {
    this.time = Math.max(this.time, time);
    this.credit = FREE_FUEL;
    this.readings = 0;
    return true;
  }
}
