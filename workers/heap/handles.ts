// The records that one isolate holds, each with the JavaScript object that stands for it: the roots of a collection.
//
// Only JavaScript's own collector knows which handles are still in use. Weak references cost too much to go through
// on every read, so the table is strong between collections, and weak only for the moment of one. Even that is
// dear for a stream of short-lived messages, so new handles come in litters that refer to each other and need one weak
// reference among them. A litter with a survivor is kept whole, once, and then broken up.

import type { RecordId } from './cells.js';

/** What a collection needs of an isolate. */
export interface Roots {
  /** Whether enough has come to be held lately to pay for a full JavaScript collection. */
  readonly holdsMuch: boolean;
  /** Holds the handles weakly. No other code of the isolate runs until `tighten`. */
  loosen(exactly: boolean): void;
  /** Holds again the handles that survived. */
  tighten(): void;
  forEachId(visit: (id: RecordId) => void): void;
  /** The records may have moved, and any id that was not a root may now name something else. */
  afterCollection(): void;
}

/** In cells. */
const MUCH = 2 ** 15;
const PAGE_BITS = 10;
const PAGE_MASK = 2 ** PAGE_BITS - 1;
const LITTER_SIZE = 256;

/** A handle that has room for the table's own use. */
export interface Littermate {
  litter: Litter | null;
}

export interface Litter {
  readonly ids: RecordId[];
  readonly handles: Littermate[];
}

export class HandleTable implements Roots {
  /** In pages, because an isolate may hold a few ids out of millions. */
  private pages: (object | undefined)[][] = [];
  /** Those that are in no litter. */
  private singles: RecordId[] = [];
  private litters: Litter[] = [];
  private looseSingles: WeakRef<object>[] = [];
  private looseLitters: WeakRef<Litter>[] = [];
  private heldLately = 0;

  constructor(readonly afterCollection: () => void) {}

  get(id: RecordId): object | undefined {
    return this.pages[id >> PAGE_BITS]?.[id & PAGE_MASK];
  }

  /** `size` is the record's, in cells. */
  add(id: RecordId, handle: object, size: number): void {
    this.enter(id, handle, size);
    this.singles.push(id);
  }

  addToLitter(id: RecordId, handle: Littermate, size: number): void {
    this.enter(id, handle, size);
    let litter = this.litters.at(-1);
    if (litter === undefined || litter.ids.length === LITTER_SIZE) {
      litter = { ids: [], handles: [] };
      this.litters.push(litter);
    }
    litter.ids.push(id);
    litter.handles.push(handle);
    handle.litter = litter;
  }

  get holdsMuch(): boolean {
    return this.heldLately > MUCH;
  }

  loosen(exactly: boolean): void {
    if (exactly) for (const litter of this.litters.splice(0)) this.breakUp(litter);
    this.looseSingles = this.singles.map((id) => new WeakRef(this.get(id) as object));
    this.looseLitters = this.litters.splice(0).map((litter) => new WeakRef(litter));
    this.pages = [];
  }

  tighten(): void {
    const ids = this.singles.splice(0);
    for (const [index, reference] of this.looseSingles.splice(0).entries()) {
      const handle = reference.deref();
      if (handle !== undefined) this.add(ids[index], handle, 0);
    }
    for (const reference of this.looseLitters.splice(0)) {
      const litter = reference.deref();
      if (litter !== undefined) this.breakUp(litter);
    }
    this.heldLately = 0;
  }

  forEachId(visit: (id: RecordId) => void): void {
    for (const id of this.singles) visit(id);
    for (const { ids } of this.litters) for (const id of ids) visit(id);
  }

  private enter(id: RecordId, handle: object, size: number): void {
    this.pages[id >> PAGE_BITS] ??= new Array(PAGE_MASK + 1).fill(undefined);
    this.pages[id >> PAGE_BITS][id & PAGE_MASK] = handle;
    this.heldLately += size;
  }

  private breakUp({ ids, handles }: Litter): void {
    for (const [index, handle] of handles.entries()) {
      handle.litter = null;
      this.add(ids[index], handle, 0);
    }
  }
}
