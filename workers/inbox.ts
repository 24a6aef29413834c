// The one inbox of an isolate: a ring of records in shared memory that any thread may append to.
//
// A record is in the ring by the time `append` returns, so the reader sees records in an order that agrees with
// causality, even when the writers synchronised through some other shared memory. Writers take turns under a lock that
// holds its owner's id. A record is published by one store of the tail, so a writer that dies leaves nothing half
// done, and whoever learns of the death only has to break the lock.

const CAPACITY = 1 << 20;
const MASK = CAPACITY - 1;
const RECORD_HEADER = 16;
const CONTROL_BYTES = 192;

// The words that writers change and those that the reader changes sit on separate cache lines.
const LOCK = 0;
const LOCK_WAITERS = 1;
const TAIL = 16;
const SLEEPING = 17;
const HEAD = 32;
const ROOM_WANTED = 33;

const LOCK_SPINS = 200;
/** A lock held this long belongs to a dead thread, whose death only the event loop can report. */
const LOCK_PATIENCE_MS = 250;

export const INBOX_BYTES = CONTROL_BYTES + CAPACITY;
/** The most that one record carries. */
export const RECORD_LIMIT = CAPACITY / 4;

export interface InboxRecord {
  readonly from: number;
  readonly to: number;
  /** True when the message goes on in the sender's next record. */
  readonly more: boolean;
  readonly bytes: Uint8Array;
}

function spaceFor(length: number): number {
  return RECORD_HEADER + ((length + 15) & ~15);
}

export class Inbox {
  private readonly control: Int32Array;
  private readonly headers: Int32Array;
  private readonly ring: Uint8Array;

  constructor(buffer: SharedArrayBuffer, offset: number) {
    this.control = new Int32Array(buffer, offset, CONTROL_BYTES / 4);
    this.headers = new Int32Array(buffer, offset + CONTROL_BYTES, CAPACITY / 4);
    this.ring = new Uint8Array(buffer, offset + CONTROL_BYTES, CAPACITY);
  }

  get isEmpty(): boolean {
    return Atomics.load(this.control, TAIL) === this.control[HEAD];
  }

  /** Answers false, having written nothing, when there is no room. */
  append(from: number, to: number, bytes: Uint8Array, more: boolean): boolean {
    if (!this.lock(from)) return false;
    const { control, headers } = this;
    const tail = control[TAIL];
    const space = spaceFor(bytes.length);
    const fits = ((tail - Atomics.load(control, HEAD)) | 0) + space <= CAPACITY;
    if (fits) {
      const header = (tail & MASK) >> 2;
      headers[header] = bytes.length;
      headers[header + 1] = from;
      headers[header + 2] = to;
      headers[header + 3] = more ? 1 : 0;
      this.copyIn(bytes, (tail + RECORD_HEADER) & MASK);
      Atomics.store(control, TAIL, (tail + space) | 0);
    }
    this.unlock();
    if (fits && Atomics.exchange(control, SLEEPING, 0) === 1) Atomics.notify(control, TAIL);
    return fits;
  }

  /** Only the inbox's owner reads. */
  take(): InboxRecord | undefined {
    if (this.isEmpty) return undefined;
    const { control, headers } = this;
    const head = control[HEAD];
    const header = (head & MASK) >> 2;
    const bytes = Buffer.allocUnsafe(headers[header]);
    const record = { from: headers[header + 1], to: headers[header + 2], more: headers[header + 3] === 1, bytes };
    this.copyOut(bytes, (head + RECORD_HEADER) & MASK);
    Atomics.store(control, HEAD, (head + spaceFor(bytes.length)) | 0);
    if (Atomics.exchange(control, ROOM_WANTED, 0) === 1) Atomics.notify(control, HEAD);
    return record;
  }

  /** Settles when a record may have arrived. It does not keep the event loop alive. */
  async arrival(): Promise<void> {
    await Atomics.waitAsync(this.control, TAIL, this.fallAsleep()).value;
  }

  /** Blocks the thread until a record may have arrived. */
  blockForArrival(timeoutMs: number): void {
    Atomics.wait(this.control, TAIL, this.fallAsleep(), timeoutMs);
  }

  /** Settles when the reader has taken a record, or after the timeout. */
  async room(timeoutMs: number): Promise<void> {
    await Atomics.waitAsync(this.control, HEAD, this.wantRoom(), timeoutMs).value;
  }

  blockForRoom(timeoutMs: number): void {
    Atomics.wait(this.control, HEAD, this.wantRoom(), timeoutMs);
  }

  /** Ends a pending `arrival`. */
  rouse(): void {
    Atomics.notify(this.control, TAIL);
  }

  /** Repairs whatever a writer that has died left undone. */
  recoverFrom(deadWriter: number): void {
    Atomics.compareExchange(this.control, LOCK, deadWriter + 1, 0);
    Atomics.notify(this.control, LOCK);
    this.rouse();
  }

  /** Answers the tail of the empty ring. */
  private fallAsleep(): number {
    Atomics.store(this.control, SLEEPING, 1);
    return this.control[HEAD];
  }

  private wantRoom(): number {
    Atomics.store(this.control, ROOM_WANTED, 1);
    return Atomics.load(this.control, HEAD);
  }

  private lock(owner: number): boolean {
    const { control } = this;
    for (let attempt = 0; ; attempt++) {
      const holder = Atomics.compareExchange(control, LOCK, 0, owner + 1);
      if (holder === 0) return true;
      if (attempt < LOCK_SPINS) continue;
      Atomics.add(control, LOCK_WAITERS, 1);
      const outcome = Atomics.wait(control, LOCK, holder, LOCK_PATIENCE_MS);
      Atomics.sub(control, LOCK_WAITERS, 1);
      if (outcome === 'timed-out') return false;
    }
  }

  private unlock(): void {
    Atomics.store(this.control, LOCK, 0);
    if (Atomics.load(this.control, LOCK_WAITERS) > 0) Atomics.notify(this.control, LOCK);
  }

  private copyIn(bytes: Uint8Array, start: number): void {
    const beforeEnd = CAPACITY - start;
    if (bytes.length <= beforeEnd) {
      this.ring.set(bytes, start);
    } else {
      this.ring.set(bytes.subarray(0, beforeEnd), start);
      this.ring.set(bytes.subarray(beforeEnd), 0);
    }
  }

  private copyOut(bytes: Uint8Array, start: number): void {
    const beforeEnd = Math.min(bytes.length, CAPACITY - start);
    bytes.set(this.ring.subarray(start, start + beforeEnd));
    if (beforeEnd < bytes.length) bytes.set(this.ring.subarray(0, bytes.length - beforeEnd), beforeEnd);
  }
}
