// A four-way min-heap whose entries know their place, so that any of them can be removed in logarithmic time.
// Keys lie side by side in a typed array: sifting then touches few cache lines, however many entries there are.

export interface HeapEntry {
  /** Its place in the heap, or -1. */
  index: number;
  /** Settles ties between equal keys: the lower comes first. */
  order: number;
}

export class Heap<Entry extends HeapEntry> {
  private readonly entries: Entry[] = [];
  private keys = new Float64Array(8);

  get size(): number {
    return this.entries.length;
  }

  get first(): Entry | null {
    return this.entries.length > 0 ? this.entries[0] : null;
  }

  /** Infinity when the heap is empty. */
  get firstKey(): number {
    return this.entries.length > 0 ? this.keys[0] : Infinity;
  }

  add(entry: Entry, key: number): void {
    const size = this.entries.length;
    if (size === this.keys.length) {
      const keys = new Float64Array(size * 2);
      keys.set(this.keys);
      this.keys = keys;
    }
    this.entries.push(entry);
    this.siftUp(entry, key, size);
  }

  remove(entry: Entry): void {
    const index = entry.index;
    const last = this.entries.pop() as Entry;
    entry.index = -1;
    if (last === entry) return;
    const key = this.keys[this.entries.length];
    if (index > 0 && this.precedes(last, key, (index - 1) >> 2)) this.siftUp(last, key, index);
    else this.siftDown(last, key, index);
  }

  private precedes(entry: Entry, key: number, index: number): boolean {
    const other = this.keys[index];
    return key < other || (key === other && entry.order < this.entries[index].order);
  }

  private place(entry: Entry, key: number, index: number): void {
    this.entries[index] = entry;
    this.keys[index] = key;
    entry.index = index;
  }

  private siftUp(entry: Entry, key: number, from: number): void {
    let index = from;
    while (index > 0) {
      const parent = (index - 1) >> 2;
      if (!this.precedes(entry, key, parent)) break;
      this.place(this.entries[parent], this.keys[parent], index);
      index = parent;
    }
    this.place(entry, key, index);
  }

  private siftDown(entry: Entry, key: number, from: number): void {
    const { entries, keys } = this;
    let index = from;
    for (let child = index * 4 + 1; child < entries.length; child = index * 4 + 1) {
      const end = Math.min(child + 4, entries.length);
      let least = child;
      while (++child < end) if (this.precedes(entries[child], keys[child], least)) least = child;
      if (this.precedes(entry, key, least)) break;
      this.place(entries[least], keys[least], index);
      index = least;
    }
    this.place(entry, key, index);
  }
}
