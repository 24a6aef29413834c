// The records that one isolate holds, each with the JavaScript object that stands for it: the roots of a collection.
//
// Only JavaScript's own collector knows which handles are still in use. Weak references cost too much to go through
// on every read, so the table is strong between collections, and weak only for the moment of one.

import type { RecordId } from './cells.js';

/** What a collection needs of an isolate. */
export interface Roots {
  /** Whether enough has come to be held lately to pay for a full JavaScript collection. */
  readonly holdsMuch: boolean;
  /** Holds the handles weakly. No other code of the isolate runs until `tighten`. */
  loosen(): void;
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

export class HandleTable<Handle extends object> implements Roots {
  /** In pages, because an isolate may hold a few ids out of millions. */
  private pages: (Handle | undefined)[][] = [];
  private ids: RecordId[] = [];
  private loose: WeakRef<Handle>[] = [];
  private heldLately = 0;

  constructor(readonly afterCollection: () => void) {}

  get(id: RecordId): Handle | undefined {
    return this.pages[id >> PAGE_BITS]?.[id & PAGE_MASK];
  }

  /** `size` is the record's, in cells. */
  add(id: RecordId, handle: Handle, size: number): void {
    this.pages[id >> PAGE_BITS] ??= new Array(PAGE_MASK + 1).fill(undefined);
    this.pages[id >> PAGE_BITS][id & PAGE_MASK] = handle;
    this.ids.push(id);
    this.heldLately += size;
  }

  get holdsMuch(): boolean {
    return this.heldLately > MUCH;
  }

  loosen(): void {
    this.loose = this.ids.map((id) => new WeakRef(this.get(id) as Handle));
    this.pages = [];
  }

  tighten(): void {
    const { ids, loose } = this;
    this.ids = [];
    this.loose = [];
    for (let index = 0; index < ids.length; index++) {
      const handle = loose[index].deref();
      if (handle !== undefined) this.add(ids[index], handle, 0);
    }
    this.heldLately = 0;
  }

  forEachId(visit: (id: RecordId) => void): void {
    for (const id of this.ids) visit(id);
  }
}
