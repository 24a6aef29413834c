// A four-way min-heap from which any entry can be removed.
//
// Each entry has a number, and the heap proper lies in typed arrays of keys and numbers. Sifting never touches an entry,
// which with a million of them would miss the cache at every level. For the same reason nothing records where an entry
// is: one that is removed leaves a hole, which goes when it comes to the top, or when holes are the majority.

export interface HeapEntry {
  /** Its number while it is in a heap, otherwise -1. */
  index: number;
  /** Settles ties between equal keys: the lower comes first. */
  order: number;
}

function doubled<Numbers extends Float64Array | Int32Array>(numbers: Numbers): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(numbers.length * 2);
  larger.set(numbers);
  return larger;
}

export class Heap<Entry extends HeapEntry> {
  size = 0;
  /** The entries and the holes. */
  private length = 0;
  /** By place. The numbers beyond `length` are those that are free for reuse. */
  private keys = new Float64Array(4);
  private numbers = new Int32Array(4);
  /** By number. */
  private readonly entries: (Entry | null)[] = [];
  private orders = new Float64Array(4);

  get first(): Entry | null {
    return this.size > 0 ? this.entries[this.numbers[0]] : null;
  }

  /** Infinity when the heap is empty. */
  get firstKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  has(entry: Entry): boolean {
    return this.entries[entry.index] === entry;
  }

  add(entry: Entry, key: number): void {
    const place = this.length++;
    this.size++;
    if (place === this.keys.length) this.grow();
    const number = place < this.entries.length ? this.numbers[place] : place;
    this.entries[number] = entry;
    this.orders[number] = entry.order;
    entry.index = number;
    this.siftUp(number, key, place);
  }

  remove(entry: Entry): void {
    const { entries, numbers } = this;
    const wasFirst = numbers[0] === entry.index;
    entries[entry.index] = null;
    entry.index = -1;
    this.size--;
    if (this.size < this.length / 2) this.closeHoles();
    else if (wasFirst) this.dropLeadingHoles();
  }

  /**
   * Removes up to `count` first entries, at least one, and answers them with their keys. There must be more than that.
   * Each step has a loop of its own, in which the cache misses overlap.
   */
  takeFirst(count: number): [entries: Entry[], keys: number[]] {
    const { entries, numbers } = this;
    const dropped: number[] = [];
    for (let index = 0; index < count; index++) {
      dropped.push(this.keys[0]);
      this.dropFirst();
    }
    const taken: Entry[] = [];
    const keys: number[] = [];
    for (let index = 0; index < count; index++) {
      // `dropFirst` has left its number beyond the end.
      const number = numbers[this.length + count - 1 - index];
      const entry = entries[number];
      if (entry === null) continue;
      entries[number] = null;
      taken.push(entry);
      keys.push(dropped[index]);
    }
    for (const entry of taken) entry.index = -1;
    this.size -= taken.length;
    this.dropLeadingHoles();
    return [taken, keys];
  }

  /** There must be an entry. */
  private dropLeadingHoles(): void {
    while (this.entries[this.numbers[0]] === null) this.dropFirst();
  }

  /** There must be another. */
  private dropFirst(): void {
    const end = --this.length;
    const last = this.numbers[end];
    this.numbers[end] = this.numbers[0];
    this.siftDown(last, this.keys[end], 0);
  }

  private closeHoles(): void {
    const { entries, keys, numbers, length } = this;
    let kept = 0;
    for (let place = 0; place < length; place++) {
      const number = numbers[place];
      if (entries[number] === null) continue;
      numbers[place] = numbers[kept];
      this.put(number, keys[place], kept++);
    }
    this.length = kept;
    for (let place = (kept - 2) >> 2; place >= 0; place--) this.siftDown(numbers[place], keys[place], place);
  }

  private grow(): void {
    this.keys = doubled(this.keys);
    this.numbers = doubled(this.numbers);
    this.orders = doubled(this.orders);
  }

  private precedes(number: number, key: number, place: number): boolean {
    const other = this.keys[place];
    return key < other || (key === other && this.orders[number] < this.orders[this.numbers[place]]);
  }

  private put(number: number, key: number, place: number): void {
    this.numbers[place] = number;
    this.keys[place] = key;
  }

  private siftUp(number: number, key: number, from: number): void {
    let place = from;
    while (place > 0) {
      const parent = (place - 1) >> 2;
      if (!this.precedes(number, key, parent)) break;
      this.put(this.numbers[parent], this.keys[parent], place);
      place = parent;
    }
    this.put(number, key, place);
  }

  private siftDown(number: number, key: number, from: number): void {
    const { numbers, keys, length } = this;
    let place = from;
    for (let child = place * 4 + 1; child < length; child = place * 4 + 1) {
      const end = Math.min(child + 4, length);
      let least = child;
      while (++child < end) if (this.precedes(numbers[child], keys[child], least)) least = child;
      if (this.precedes(number, key, least)) break;
      this.put(numbers[least], keys[least], place);
      place = least;
    }
    this.put(number, key, place);
  }
}
