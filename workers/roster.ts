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
/** An Activity in the low bits, under a count of its changes. */
const ACTIVITY = 5;
/** The wake-ups from outside the inbox that the occupant had dealt with when it last came to rest. */
const WAKES = 6;
const READY = 7;
/** In home's seat: it wants to hear when a worker comes to rest. */
const WATCHING = 8;

export const Activity = {
  /** Only another thread can give it anything to do. */
  stuck: 0,
  /** Nothing goes on there that the program would wait for. */
  daemons: 1,
  busy: 2,
} as const;

const ACTIVITY_BITS = 0b11;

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

  /** Only home starts workers. A worker counts as busy until it first says otherwise. */
  markStarted(id: number): void {
    this.setActivity(id, Activity.busy);
    Atomics.store(this.wordsOf(id), STARTED, id);
  }

  /** Whether the worker has finished starting. */
  isReady(id: number): boolean {
    return Atomics.load(this.wordsOf(id), READY) === id;
  }

  markReady(id: number): void {
    Atomics.store(this.wordsOf(id), READY, id);
  }

  /** Gives a dead worker's seat to a new id, which it answers. */
  vacate(id: number): number {
    const words = this.wordsOf(id);
    const successor = id + this.workerCount;
    for (const counter of [QUEUED, JOBS, RUNNABLE]) Atomics.store(words, counter, 0);
    this.setActivity(id, Activity.stuck);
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

  /** Only the occupant changes its activity, or home while there is none. */
  setActivity(id: number, activity: number): void {
    const words = this.wordsOf(id);
    const old = words[ACTIVITY];
    if ((old & ACTIVITY_BITS) !== activity) Atomics.store(words, ACTIVITY, (old | ACTIVITY_BITS) + 1 + activity);
  }

  /** A worker has come to rest. Answers whether home is to be told. */
  rest(id: number, activity: number, wakesHandled: number): boolean {
    const words = this.wordsOf(id);
    if ((words[ACTIVITY] & ACTIVITY_BITS) === activity && words[WAKES] === wakesHandled) return false;
    this.setActivity(id, Activity.busy);
    Atomics.store(words, WAKES, wakesHandled);
    this.setActivity(id, activity);
    return Atomics.exchange(this.words[HOME], WATCHING, 0) === 1;
  }

  wakesHandled(id: number): number {
    return Atomics.load(this.wordsOf(id), WAKES);
  }

  /**
   * For home: whether, at some instant during the call, no worker was more active than this and no message was under
   * way. A worker turns busy before it takes a message, so the activities are read before and after the inboxes.
   * `isSettled` tells of any other way by which an isolate may be about to wake. The next to come to rest tells home.
   */
  isQuiet(most: number, isSettled: (id: number) => boolean): boolean {
    Atomics.store(this.words[HOME], WATCHING, 1);
    const workers = this.startedWorkers();
    const activityOf = (id: number): number => Atomics.load(this.wordsOf(id), ACTIVITY);
    const before = workers.map(activityOf);
    return (
      before.every((word) => (word & ACTIVITY_BITS) <= most) &&
      [...workers, HOME].every((id) => this.inboxOf(id).isEmpty && isSettled(id)) &&
      workers.every((id, index) => activityOf(id) === before[index])
    );
  }

  private seatOf(id: number): number {
    return id === HOME ? 0 : ((id - 1) % this.workerCount) + 1;
  }

  private wordsOf(id: number): Int32Array {
    return this.words[this.seatOf(id)];
  }
}
