// An append-only list of texts in shared memory. Every thread reads all entries, in one order and at its own pace, so
// a thread that starts late catches up by itself and nothing has to be broadcast.
//
// A writer claims the next entry by storing its id in that entry's first word, fills it, and publishes it by moving the
// end. If it dies in between, the claim is cleared and the space is used again.

const END = 0;
const FIRST_ENTRY = 8;
const ENTRY_HEADER = 8;
const INITIAL_BYTES = 1 << 16;
const CLAIM_PATIENCE_MS = 5000;

export const JOURNAL_LIMIT = 1 << 28;

export class JournalError extends Error {}

export class Journal {
  private readonly words: Int32Array;
  private readonly bytes: Uint8Array;
  /** A view of fixed length, which is faster than one that follows the buffer's growth. */
  private readonly end: Int32Array;
  private position = FIRST_ENTRY;

  static createBuffer(): SharedArrayBuffer {
    const buffer = new SharedArrayBuffer(INITIAL_BYTES, { maxByteLength: JOURNAL_LIMIT });
    new Int32Array(buffer)[END] = FIRST_ENTRY;
    return buffer;
  }

  constructor(
    readonly buffer: SharedArrayBuffer,
    private readonly ownId: number,
  ) {
    this.words = new Int32Array(buffer);
    this.bytes = new Uint8Array(buffer);
    this.end = new Int32Array(buffer, 0, 1);
  }

  /** Changes with every entry. */
  get version(): number {
    return Atomics.load(this.end, END);
  }

  get hasNews(): boolean {
    return this.version !== this.position;
  }

  append(text: string): void {
    const encoded = Buffer.from(text, 'utf8');
    const start = this.claim();
    const next = start + ENTRY_HEADER + ((encoded.length + 3) & ~3);
    try {
      this.reserve(next + ENTRY_HEADER);
    } catch (error) {
      Atomics.store(this.words, start >> 2, 0);
      throw error;
    }
    this.words[(start >> 2) + 1] = encoded.length;
    this.bytes.set(encoded, start + ENTRY_HEADER);
    Atomics.store(this.words, next >> 2, 0);
    Atomics.store(this.end, END, next);
  }

  /** Passes on each entry that this reader has not yet seen. `visit` may itself read on. */
  read(visit: (text: string, isOwn: boolean) => void): void {
    while (this.hasNews) {
      const start = this.position;
      const length = this.words[(start >> 2) + 1];
      this.position = start + ENTRY_HEADER + ((length + 3) & ~3);
      const text = Buffer.from(this.bytes.slice(start + ENTRY_HEADER, start + ENTRY_HEADER + length)).toString('utf8');
      visit(text, this.words[start >> 2] === this.ownId + 1);
    }
  }

  /** Frees an entry that a writer claimed and did not live to publish. */
  recoverFrom(deadWriter: number): void {
    const start = this.version;
    if (this.words[start >> 2] === deadWriter + 1 && this.version === start) Atomics.store(this.words, start >> 2, 0);
  }

  private claim(): number {
    const deadline = performance.now() + CLAIM_PATIENCE_MS;
    do {
      const start = this.version;
      if (Atomics.compareExchange(this.words, start >> 2, 0, this.ownId + 1) === 0) return start;
      Atomics.wait(this.end, END, start, 1);
    } while (performance.now() < deadline);
    throw new JournalError('another thread stopped while it was publishing a definition');
  }

  private reserve(size: number): void {
    if (size <= this.buffer.byteLength) return;
    if (size > JOURNAL_LIMIT) {
      throw new JournalError(`the code shared with workers exceeds the limit of ${JOURNAL_LIMIT >> 20} MB`);
    }
    this.buffer.grow(Math.min(JOURNAL_LIMIT, Math.max(size, this.buffer.byteLength * 2)));
  }
}
