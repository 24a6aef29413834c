// What `--offload auto` remembers of one process, and from that, when it is worth trying to move it.

import type { StObject } from '../runtime/values.js';
import { WEIGHT_PER_MS } from './luggage.js';

/** In milliseconds of processor time, or of being kept from the processor: what proves a process busy. */
export const PROOF = 20;
/** After a stay that paid off, the process need only finish its errand. */
const SHORT_PROOF = 2;
const LONGEST_PROOF = 4000;
const BACKOFF = 4;
/** A stay pays off if it lasts this many times as long as moving took. */
const GAIN = 10;
/** At most this part of the time that a process has had is spent on packing it. */
const PACKING_SHARE = 0.25;
/** Beyond this many, and one for each millisecond, a process takes locks all the time. */
const FEW_LOCKS = 10;

export class TravelRecord {
  /** Objects that others changed while the process was away. */
  readonly contended = new WeakSet<StObject>();
  /** Its last guest machine has run a method whose literals have been changed. */
  wantsNewGuest = false;
  /** The last reason that was logged for its staying. */
  lastExcuse = '';
  /** The time for which it has been ready and has not run, and how often it had run by then. */
  starved = 0;
  switches = -1;
  /** It has let another process go to a worker before it. */
  hasGivenWay = false;
  private lastLook = { cpuTime: 0, locksTaken: 0, verdict: false };
  private proof = PROOF;
  private dueAt = PROOF;

  /** `cpuTime` is the process's total. */
  isDue(cpuTime: number): boolean {
    return cpuTime + this.starved >= this.dueAt;
  }

  /** Whether it has taken locks too often, since it was last asked, for a stay between two of them to pay off. */
  keepsLocking(cpuTime: number, locksTaken: number): boolean {
    const [time, locks] = [cpuTime - this.lastLook.cpuTime, locksTaken - this.lastLook.locksTaken];
    // At first, compiling may have taken nearly all its time.
    const verdict = locks > (this.lastLook.locksTaken === 0 ? 0 : FEW_LOCKS + time);
    // A short look can show that it does, but not that it has stopped.
    if (verdict || time >= PROOF) this.lastLook = { cpuTime, locksTaken, verdict };
    return this.lastLook.verdict;
  }

  weightLimit(cpuTime: number): number {
    return Math.max(PROOF, cpuTime + this.starved) * PACKING_SHARE * WEIGHT_PER_MS;
  }

  /** There is no room on the workers just now. */
  postpone(cpuTime: number): void {
    this.dueAt = cpuTime + this.starved + SHORT_PROOF;
  }

  /** The process is at home after `gained` milliseconds of useful work elsewhere. Answers the time until the next try. */
  settle(cpuTime: number, gained: number, lost: number, weight: number): number {
    const cost = weight / WEIGHT_PER_MS;
    const hasPaidOff = gained >= PROOF + GAIN * (cost + lost);
    this.proof = hasPaidOff ? SHORT_PROOF : Math.min(LONGEST_PROOF, Math.max(PROOF, this.proof * BACKOFF));
    // What was lost must be done again here, or the next trip would fail at the same place.
    const wait = Math.max(this.proof, 2 * lost, hasPaidOff ? 0 : GAIN * cost);
    this.dueAt = cpuTime + this.starved + wait;
    return wait;
  }
}
