// Where everything lies in the shared buffer: control words, a seat for each thread, a table with a row for each
// record id, and the records.
//
// A record is a header, then 32-bit words, then cells. Its first few words may be links, which hold record ids and
// suit `Atomics.compareExchange`; the collector follows links and reference cells, and reads nothing else. A header
// never changes, so no race between writers can make one record overlap another.

import type { RecordId } from './cells.js';

export const MEGABYTE = 2 ** 20;
export const SMALLEST_LIMIT = MEGABYTE;
export const DEFAULT_LIMIT = 256 * MEGABYTE;
export const LARGEST_LIMIT = 4096 * MEGABYTE;

/** Sizes and addresses are counted in cells of this many bytes. */
export const CELL_BYTES = 8;
export const HEADER_WORDS = 4;
export const FIRST_ADDRESS = 1;
export const Header = { id: 0, links: 1, words: 2, cells: 3 } as const;

export const Control = {
  /** The largest limit that this buffer can hold. */
  capacity: 0,
  limit: 1,
  /** A collection is requested when `top` passes it. */
  threshold: 2,
  /** What the last collection kept. */
  live: 3,
  liveRecords: 4,
  /** For this and the next two, see safepoints.ts. */
  phase: 5,
  requested: 6,
  effort: 7,
  /** Ids are drawn from the free list, and then counted up from `firstFreshId`. */
  freeIdCount: 8,
  firstFreshId: 9,
  /** One more than the highest seat ever taken. */
  seatsUsed: 10,
  collections: 11,
  /** The words that allocation writes have a cache line of their own. */
  top: 16,
  idsDrawn: 17,
} as const;
const CONTROL_WORDS = 32;

export const SEATS = 1024;
export const SEAT_WORDS = 16;

/** The least that a heap may grow between two collections, unless its limit is near. */
const LEAST_GROWTH = (16 * MEGABYTE) / CELL_BYTES;

export function recordSize(words: number, cells: number): number {
  return ((HEADER_WORDS + words + 1) >>> 1) + cells;
}

/** How far past a limit the locks may allocate, so that a thread can still wait and unlock in a full heap. */
export function reserveFor(limit: number): number {
  return Math.max(Math.ceil(limit / 8), MEGABYTE / CELL_BYTES);
}

function regionsFor(capacity: number): { cells: number; ids: number; bytes: number } {
  const cells = capacity + reserveFor(capacity);
  const ids = Math.ceil(cells / recordSize(1, 0) / 8) * 8;
  return { cells, ids, bytes: (CONTROL_WORDS + SEATS * SEAT_WORDS) * 4 + cells * CELL_BYTES + ids * 13 };
}

/** Typed views of a heap's buffer. */
export class Memory {
  readonly control: Int32Array;
  readonly seats: Int32Array;
  /** The records, as cells, as words, and as the bits of cells. */
  readonly cells: Float64Array;
  readonly words: Int32Array;
  readonly bits: BigInt64Array;
  /** By id: where the record is, or 0. */
  readonly addresses: Int32Array;
  /** By id: how many references to the record are travelling outside the heap. */
  readonly pins: Int32Array;
  /** By id: all 0 between collections. */
  readonly marks: Uint8Array;
  readonly freeIds: Int32Array;

  /** A new, empty heap. The system gives the buffer pages only as they are touched. */
  static create(limitInBytes: number): Memory {
    const capacity = Math.floor(limitInBytes / CELL_BYTES);
    const buffer = new SharedArrayBuffer(regionsFor(capacity).bytes);
    const control = new Int32Array(buffer, 0, CONTROL_WORDS);
    control[Control.capacity] = capacity;
    control[Control.top] = FIRST_ADDRESS;
    control[Control.firstFreshId] = 1;
    const memory = new Memory(buffer);
    memory.setLimit(capacity);
    return memory;
  }

  constructor(readonly buffer: SharedArrayBuffer) {
    this.control = new Int32Array(buffer, 0, CONTROL_WORDS);
    const { cells, ids } = regionsFor(this.control[Control.capacity]);
    this.seats = new Int32Array(buffer, this.control.byteLength, SEATS * SEAT_WORDS);
    const records = endOf(this.seats);
    this.cells = new Float64Array(buffer, records, cells);
    this.words = new Int32Array(buffer, records, cells * 2);
    this.bits = new BigInt64Array(buffer, records, cells);
    this.addresses = new Int32Array(buffer, endOf(this.cells), ids);
    this.pins = new Int32Array(buffer, endOf(this.addresses), ids);
    this.freeIds = new Int32Array(buffer, endOf(this.pins), ids);
    this.marks = new Uint8Array(buffer, endOf(this.freeIds), ids);
  }

  /** The index in `words` of the record's first word. It holds until this thread's next safepoint. */
  wordsOf(id: RecordId): number {
    return this.addresses[id] * 2 + HEADER_WORDS;
  }

  /** The index in `cells` of the record's first cell. It holds until this thread's next safepoint. */
  cellsOf(id: RecordId): number {
    return this.addresses[id] + recordSize(this.header(id, Header.words), 0);
  }

  header(id: RecordId, field: number): number {
    return this.words[this.addresses[id] * 2 + field];
  }

  sizeOf(id: RecordId): number {
    return recordSize(this.header(id, Header.words), this.header(id, Header.cells));
  }

  /** A bound on the ids in use. */
  get idLimit(): number {
    const fresh = Atomics.load(this.control, Control.idsDrawn) - this.control[Control.freeIdCount];
    return Math.min(this.control[Control.firstFreshId] + Math.max(fresh, 0), this.addresses.length);
  }

  setLimit(limit: number): void {
    Atomics.store(this.control, Control.limit, limit);
    this.planNextCollection();
  }

  planNextCollection(): void {
    const live = this.control[Control.live];
    const room = Math.max(this.control[Control.limit] - live, 0);
    const growth = Math.min(Math.max(live, LEAST_GROWTH), Math.floor(room * 0.75));
    Atomics.store(this.control, Control.threshold, live + growth);
  }
}

function endOf(view: ArrayBufferView): number {
  return view.byteOffset + view.byteLength;
}
