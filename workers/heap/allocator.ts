// Allocation takes no lock. A thread claims a stretch of free cells and a batch of ids with one atomic step each, and
// hands them out alone. The collector finds records through their ids and never walks the space between them, so
// whatever a dying thread had claimed or half written is simply free again after the next collection.

import type { RecordId } from './cells.js';
import { Control, Header, type Memory, recordSize, reserveFor } from './memory.js';

const STRETCH = 1024;
const ID_BATCH = 64;

/** Thrown when a record does not fit. A collection may make room. */
export class HeapFull extends Error {
  constructor() {
    super('the shared heap is full');
  }
}

export class Allocator {
  /** How many cells this thread has claimed or been refused, ever. */
  demand = 0;
  private next = 0;
  private end = 0;
  /** The stretch lies in the reserve, and so is not for ordinary records. */
  private inReserve = false;
  private reserveIsOpen = false;
  private nextDraw = 0;
  private lastDraw = 0;

  constructor(
    private readonly memory: Memory,
    private readonly requestCollection: () => void,
  ) {}

  /** A record whose words and cells are all 0. The first `links` words are links. */
  allocate(links: number, words: number, cells: number, mayUseReserve = this.reserveIsOpen): RecordId {
    const size = recordSize(words, cells);
    if (this.next + size > this.end || (this.inReserve && !mayUseReserve)) this.claim(size, mayUseReserve);
    const id = this.drawId();
    const address = this.next;
    this.next += size;
    const all = this.memory.words;
    const header = address * 2;
    all[header + Header.id] = id;
    all[header + Header.links] = links;
    all[header + Header.words] = words;
    all[header + Header.cells] = cells;
    this.memory.addresses[id] = address;
    return id;
  }

  /** For work that cannot wait for a collection: lets it allocate a little past the limit. */
  usingReserve<Result>(action: () => Result): Result {
    const wasOpen = this.reserveIsOpen;
    this.reserveIsOpen = true;
    try {
      return action();
    } finally {
      this.reserveIsOpen = wasOpen;
    }
  }

  /** A collection takes back every stretch and batch. */
  reset(): void {
    this.next = this.end = this.nextDraw = this.lastDraw = 0;
  }

  private claim(size: number, mayUseReserve: boolean): void {
    const { control } = this.memory;
    const limit = Atomics.load(control, Control.limit);
    const ceiling = mayUseReserve ? limit + reserveFor(limit) : limit;
    for (;;) {
      const top = Atomics.load(control, Control.top);
      if (top + size > ceiling) this.refuse(size);
      const end = Math.min(top + Math.max(size, STRETCH), ceiling);
      if (Atomics.compareExchange(control, Control.top, top, end) !== top) continue;
      this.next = top;
      this.end = end;
      this.inReserve = end > limit;
      this.demand += end - top;
      if (end > Atomics.load(control, Control.threshold)) this.requestCollection();
      return;
    }
  }

  private drawId(): RecordId {
    const { control, freeIds, addresses } = this.memory;
    if (this.nextDraw === this.lastDraw) {
      this.nextDraw = Atomics.add(control, Control.idsDrawn, ID_BATCH);
      this.lastDraw = this.nextDraw + ID_BATCH;
    }
    const fresh = this.nextDraw - control[Control.freeIdCount];
    const id = fresh < 0 ? freeIds[this.nextDraw] : control[Control.firstFreshId] + fresh;
    if (id >= addresses.length) this.refuse(0);
    this.nextDraw++;
    return id;
  }

  private refuse(size: number): never {
    this.demand += size;
    this.requestCollection();
    throw new HeapFull();
  }
}
