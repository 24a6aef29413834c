// One isolate's access to a shared heap: its seat, its allocator, and its part in collections. The heap holds records
// of words and cells, and knows nothing of what they mean.

import { Allocator } from './allocator.js';
import type { Cell, RecordId } from './cells.js';
import type { Roots } from './handles.js';
import { CELL_BYTES, Control, type Memory } from './memory.js';
import { Effort, HOME, Safepoints } from './safepoints.js';
import { type Member, SAFEPOINT_BIT, Seats } from './seat.js';

export interface HeapStatistics {
  /** In bytes. */
  readonly limit: number;
  readonly used: number;
  /** What the last collection kept. */
  readonly live: number;
  readonly liveRecords: number;
  readonly collections: number;
}

/** With less than this share of the limit to spare, a heap counts as exhausted: it would do little but collect. */
const LEAST_SPARE = 1 / 64;

export class Heap {
  readonly seats: Seats;
  readonly member: Member;
  readonly allocator: Allocator;
  /** Told the bits with which this isolate's bell was rung. */
  onRing: (bits: number) => void = () => {};
  /** Called again and again while this thread waits for others to stop. It may answer their questions. */
  onStandby: () => void = () => {};
  private readonly safepoints: Safepoints;
  private readonly scratch = new Float64Array(1);
  private readonly scratchBits = new BigInt64Array(this.scratch.buffer);
  private readonly fenceWord = new Int32Array(new SharedArrayBuffer(4));
  private attached = true;
  /** The isolates of this thread, this one included. */
  private readonly neighbours: Map<Member, Heap>;

  /** `neighbour` is an isolate of the same thread, if there is one. Home must join before any other isolate. */
  constructor(
    readonly memory: Memory,
    isolate: number,
    roots: Roots,
    neighbour?: Heap,
  ) {
    this.seats = new Seats(memory);
    this.safepoints =
      neighbour?.safepoints ?? new Safepoints(memory, this.seats, isolate === HOME, () => this.onStandby());
    this.allocator = new Allocator(memory, () => this.safepoints.request(Effort.routine));
    this.member = this.seats.take(isolate);
    this.neighbours = (neighbour?.neighbours ?? new Map()).set(this.member, this);
    this.safepoints.admit(this.member, {
      get holdsMuch() {
        return roots.holdsMuch;
      },
      loosen: (exactly) => roots.loosen(exactly),
      tighten: () => roots.tighten(),
      forEachId: (visit) => roots.forEachId(visit),
      afterCollection: () => {
        this.allocator.reset();
        roots.afterCollection();
      },
    });
    void this.listen();
  }

  /** Answers the bell if it is ringing, and tells whether it was. This is sooner than waiting for the event loop. */
  poll(): boolean {
    if (!this.attached || !this.seats.isRinging(this.member)) return false;
    const bits = this.seats.answer(this.member);
    if ((bits & SAFEPOINT_BIT) !== 0) this.safepoints.attend();
    this.onRing(bits);
    return true;
  }

  /** An isolate of this thread answers at once, so that a seeded run does not depend on the event loop. */
  ring(member: Member, bits: number): void {
    const neighbour = this.neighbours.get(member);
    if (neighbour === undefined) this.seats.ring(member, bits);
    else neighbour.onRing(bits);
  }

  /** Whether any other thread has a seat, or has had one. */
  get hasCompany(): boolean {
    return this.memory.control[Control.seatsUsed] > this.neighbours.size;
  }

  /** Must come between filling new records and storing a reference to them, for processors that reorder writes. */
  publish(): void {
    Atomics.add(this.fenceWord, 0, 1);
  }

  /** The double behind an element of `memory.bits`. */
  doubleOf(bits: bigint): Cell {
    this.scratchBits[0] = bits;
    return this.scratch[0];
  }

  /** Stores a cell if `memory.bits[index]` is still `expected`, and answers whether it did. */
  swapBits(index: number, expected: bigint, replacement: Cell): boolean {
    this.scratch[0] = replacement;
    return Atomics.compareExchange(this.memory.bits, index, expected, this.scratchBits[0]) === expected;
  }

  /** Keeps a record alive while its id travels outside the heap. */
  pin(id: RecordId): void {
    Atomics.add(this.memory.pins, id, 1);
  }

  unpin(id: RecordId): void {
    Atomics.sub(this.memory.pins, id, 1);
  }

  /** Settles once all garbage that exists now is gone. */
  async collect(): Promise<void> {
    await this.safepoints.collected(Effort.thorough);
  }

  /** Collects, checks the whole heap, and answers the faults found. Only for the home thread. */
  verify(): Promise<string[]> {
    return this.safepoints.collected(Effort.verified);
  }

  get isCollecting(): boolean {
    return this.safepoints.isCollecting;
  }

  /** A collection is wanted, and it is other threads that have to take the next step. */
  get awaitsOthers(): boolean {
    return this.safepoints.awaitsOthers;
  }

  /** Whether that many cells fit beside what the last collection kept. */
  couldHold(cells: number): boolean {
    const { control } = this.memory;
    return control[Control.live] + cells <= control[Control.limit] * (1 - LEAST_SPARE);
  }

  statistics(): HeapStatistics {
    const read = (word: number): number => Atomics.load(this.memory.control, word);
    return {
      limit: read(Control.limit) * CELL_BYTES,
      used: read(Control.top) * CELL_BYTES,
      live: read(Control.live) * CELL_BYTES,
      liveRecords: read(Control.liveRecords),
      collections: read(Control.collections),
    };
  }

  /** Tells the heap that an isolate's thread has exited, at whatever instant that was. */
  bury(isolate: number): void {
    const member = this.seats.memberFor(isolate);
    if (member !== undefined) this.vacate(member);
    // It may have died between requesting a collection and ringing.
    this.safepoints.attend();
  }

  /** This isolate will not touch the heap again. */
  leave(): void {
    if (this.attached && this.seats.isAlive(this.member)) this.vacate(this.member);
    this.attached = false;
  }

  private vacate(member: Member): void {
    this.safepoints.dismiss(member);
    this.neighbours.delete(member);
    this.seats.vacate(member);
    for (const neighbour of this.neighbours.values()) neighbour.poll();
  }

  private async listen(): Promise<void> {
    for (;;) {
      await this.seats.rung(this.member);
      if (!this.seats.isAlive(this.member)) break;
      this.poll();
      // A bell that never falls silent must not starve the event loop.
      if (this.seats.isRinging(this.member)) await new Promise(setImmediate);
    }
    this.attached = false;
  }
}
