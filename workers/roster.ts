// Who sits where, in shared memory, so that any thread can address or choose a worker without asking home.
//
// Seat 0 is home and the others are workers. Each seat has an inbox and a few counters. A worker that dies is followed
// in its seat by one with a new id, so a message for the dead one can never be mistaken for the new one's.

import { INBOX_BYTES, Inbox } from './inbox.js';

export const HOME = 0;
export const MAX_WORKERS = 256;

const SEAT_WORDS = 16;
const SEAT_BYTES = SEAT_WORDS * 4 + INBOX_BYTES;

const OCCUPANT = 0;
const STARTED = 1;
/** Jobs sent to the seat that it has not begun. */
const QUEUED = 2;
/** Jobs sent to the seat that have not ended. */
const JOBS = 3;
const RUNNABLE = 4;
/** Odd while the occupant has something to do. It changes at every change of state. */
const ACTIVITY = 5;

export class Roster {
  readonly workerCount: number;
  private readonly words: Int32Array[] = [];
  private readonly inboxes: Inbox[] = [];

  static create(workerCount: number): Roster {
    const roster = new Roster(new SharedArrayBuffer((workerCount + 1) * SEAT_BYTES));
    roster.words.forEach((words, seat) => {
      words[OCCUPANT] = seat;
    });
    return roster;
  }

  constructor(readonly buffer: SharedArrayBuffer) {
    this.workerCount = buffer.byteLength / SEAT_BYTES - 1;
    for (let offset = 0; offset < buffer.byteLength; offset += SEAT_BYTES) {
      this.words.push(new Int32Array(buffer, offset, SEAT_WORDS));
      this.inboxes.push(new Inbox(buffer, offset + SEAT_WORDS * 4));
    }
  }

  inboxOf(id: number): Inbox {
    return this.inboxes[this.seatOf(id)];
  }

  /** True of a worker that has yet to start, too. */
  isAlive(id: number): boolean {
    return Atomics.load(this.wordsOf(id), OCCUPANT) === id;
  }

  /** The ids that now hold the workers' seats. */
  workers(): number[] {
    return this.words.slice(1).map((words) => Atomics.load(words, OCCUPANT));
  }

  startedWorkers(): number[] {
    return this.workers().filter((id) => this.isStarted(id));
  }

  isStarted(id: number): boolean {
    return Atomics.load(this.wordsOf(id), STARTED) === id;
  }

  /** Only home starts workers. A worker counts as active until it first says otherwise. */
  markStarted(id: number): void {
    this.setActive(id, true);
    Atomics.store(this.wordsOf(id), STARTED, id);
  }

  /** Gives a dead worker's seat to a new id, which it answers. */
  vacate(id: number): number {
    const words = this.wordsOf(id);
    const successor = id + this.workerCount;
    for (const counter of [QUEUED, JOBS, RUNNABLE]) Atomics.store(words, counter, 0);
    this.setActive(id, false);
    Atomics.store(words, OCCUPANT, successor);
    for (const inbox of this.inboxes) inbox.recoverFrom(id);
    return successor;
  }

  /** The worker with the fewest processes that want the CPU; among equals, the one with the fewest jobs. */
  leastLoaded(): number {
    let best = this.words[1];
    for (let seat = 2; seat <= this.workerCount; seat++) {
      const words = this.words[seat];
      const difference = words[QUEUED] + words[RUNNABLE] - best[QUEUED] - best[RUNNABLE];
      if ((difference || words[JOBS] - best[JOBS]) < 0) best = words;
    }
    return Atomics.load(best, OCCUPANT);
  }

  jobSent(id: number): void {
    Atomics.add(this.wordsOf(id), QUEUED, 1);
    Atomics.add(this.wordsOf(id), JOBS, 1);
  }

  jobBegun(id: number): void {
    Atomics.add(this.wordsOf(id), RUNNABLE, 1);
    Atomics.sub(this.wordsOf(id), QUEUED, 1);
  }

  jobEnded(id: number): void {
    Atomics.sub(this.wordsOf(id), JOBS, 1);
  }

  jobCount(id: number): number {
    return Atomics.load(this.wordsOf(id), JOBS);
  }

  setRunnable(id: number, count: number): void {
    this.wordsOf(id)[RUNNABLE] = count;
  }

  /** Only the occupant changes its state, or home while there is none. */
  setActive(id: number, active: boolean): void {
    const words = this.wordsOf(id);
    if ((words[ACTIVITY] & 1) !== Number(active)) Atomics.add(words, ACTIVITY, 1);
  }

  /**
   * Answers whether, at some instant during the call, every worker had nothing to do and no message was under way.
   * A worker turns active before it takes a message, so the states are read before and after the inboxes.
   * `isSettled` tells of any other way by which a worker may be about to wake.
   */
  isQuiet(isSettled: (id: number) => boolean): boolean {
    const workers = this.startedWorkers();
    const activity = (id: number): number => Atomics.load(this.wordsOf(id), ACTIVITY);
    const before = workers.map(activity);
    return (
      before.every((count) => (count & 1) === 0) &&
      [...workers, HOME].every((id) => this.inboxOf(id).isEmpty && isSettled(id)) &&
      workers.every((id, index) => activity(id) === before[index])
    );
  }

  private seatOf(id: number): number {
    return id === HOME ? 0 : ((id - 1) % this.workerCount) + 1;
  }

  private wordsOf(id: number): Int32Array {
    return this.words[this.seatOf(id)];
  }
}
