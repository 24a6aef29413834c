// Each isolate that uses the heap has a seat: a few words that say who it is, and a bell that others ring. A ring sets
// bits that hint at what to look at. It is a single atomic step and may be repeated, so after a thread's death the
// survivors make up for whatever it left undone by ringing every bell for every reason.

import { Control, type Memory, SEAT_WORDS, SEATS } from './memory.js';

const Field = { isolate: 0, generation: 1, parkedAt: 2, bell: 3, rings: 4 } as const;

/** The bit that concerns collection. The others belong to the locks. */
export const SAFEPOINT_BIT = 1;
export const EVERY_BIT = -1;

/** Names one occupant of one seat. It is positive, and no later occupant of the seat has the same. */
export type Member = number;

const GENERATIONS = 2 ** 31 / SEATS - 1;

function wordOf(member: Member, field: number): number {
  return (member % SEATS) * SEAT_WORDS + field;
}

/** All the seats of a heap. */
export class Seats {
  private readonly words: Int32Array;

  constructor(private readonly memory: Memory) {
    this.words = memory.seats;
  }

  take(isolate: number): Member {
    const { control } = this.memory;
    for (let seat = 0; seat < SEATS; seat++) {
      // Counted before it is taken, so that it can be found whenever its occupant dies.
      Atomics.compareExchange(control, Control.seatsUsed, seat, seat + 1);
      if (Atomics.compareExchange(this.words, wordOf(seat, Field.isolate), 0, isolate + 1) === 0) {
        return this.occupantOf(seat);
      }
    }
    throw new RangeError(`more than ${SEATS} threads use the shared heap`);
  }

  /** Frees the seat of a member that will never touch the heap again. */
  vacate(member: Member): void {
    const generation = wordOf(member, Field.generation);
    Atomics.store(this.words, generation, (Atomics.load(this.words, generation) + 1) % GENERATIONS);
    // Lets go of a listener that the member left behind.
    Atomics.notify(this.words, wordOf(member, Field.bell));
    for (const field of [Field.parkedAt, Field.bell, Field.rings, Field.isolate]) {
      Atomics.store(this.words, wordOf(member, field), 0);
    }
    this.ringAll(EVERY_BIT);
  }

  members(): Member[] {
    const members: Member[] = [];
    const used = Atomics.load(this.memory.control, Control.seatsUsed);
    for (let seat = 0; seat < used; seat++) {
      if (this.isolateOf(seat) >= 0) members.push(this.occupantOf(seat));
    }
    return members;
  }

  memberFor(isolate: number): Member | undefined {
    return this.members().find((member) => this.isolateOf(member) === isolate);
  }

  isolateOf(member: Member): number {
    return Atomics.load(this.words, wordOf(member, Field.isolate)) - 1;
  }

  isAlive(member: Member): boolean {
    return this.occupantOf(member % SEATS) === member;
  }

  /** The phase of the last collection for which the member stopped. */
  parkedAt(member: Member): number {
    return Atomics.load(this.words, wordOf(member, Field.parkedAt));
  }

  park(member: Member, phase: number): void {
    Atomics.store(this.words, wordOf(member, Field.parkedAt), phase);
  }

  ring(member: Member, bits: number): void {
    const bell = wordOf(member, Field.bell);
    if ((Atomics.load(this.words, bell) & bits) === bits && bits !== EVERY_BIT) return;
    Atomics.or(this.words, bell, bits);
    Atomics.notify(this.words, bell);
  }

  ringAll(bits: number): void {
    for (const member of this.members()) this.ring(member, bits);
  }

  isRinging(member: Member): boolean {
    return Atomics.load(this.words, wordOf(member, Field.bell)) !== 0;
  }

  /** Silences the bell and answers its bits. The ring is counted first, so `ringsFor` never overlooks it. */
  answer(member: Member): number {
    Atomics.add(this.words, wordOf(member, Field.rings), 1);
    return Atomics.exchange(this.words, wordOf(member, Field.bell), 0);
  }

  ringsAnswered(member: Member): number {
    return Atomics.load(this.words, wordOf(member, Field.rings));
  }

  /** Equals an earlier `ringsAnswered` only if the bell has been silent ever since. */
  ringsFor(member: Member): number {
    const pending = this.isRinging(member) ? 1 : 0;
    return (this.ringsAnswered(member) + pending) | 0;
  }

  /** Settles once the bell rings. It does not keep the event loop alive. */
  async rung(member: Member): Promise<void> {
    await Atomics.waitAsync(this.words, wordOf(member, Field.bell), 0).value;
  }

  /** Blocks the thread until the bell rings, or for so many milliseconds. */
  doze(member: Member, milliseconds: number): void {
    Atomics.wait(this.words, wordOf(member, Field.bell), 0, milliseconds);
  }

  private occupantOf(seat: number): Member {
    return (Atomics.load(this.words, wordOf(seat, Field.generation)) + 1) * SEATS + seat;
  }
}
