// Bytes that have arrived and not been read yet.

import type { Encoding } from './encodings.js';

export const LF = 10;
export const CR = 13;

const EMPTY = /* @__PURE__ */ Buffer.alloc(0);

export class InputBuffer {
  bytes: Buffer = EMPTY;
  start = 0;
  end = 0;
  /** A search that failed goes on where it stopped, so a line that trickles in is scanned once. */
  private sought: Buffer = EMPTY;
  private searched = 0;

  get size(): number {
    return this.end - this.start;
  }

  /** Takes the chunk over: its owner must not change it. */
  append(chunk: Buffer): void {
    const size = this.size;
    if (size === 0) {
      this.use(chunk, chunk.length);
      return;
    }
    if (this.end + chunk.length > this.bytes.length) {
      const larger = Buffer.allocUnsafe(2 * size + chunk.length);
      this.bytes.copy(larger, 0, this.start, this.end);
      this.use(larger, size);
    }
    this.end += chunk.copy(this.bytes, this.end);
  }

  /** A view that is good until the next `append`. */
  peek(count: number): Buffer {
    return this.bytes.subarray(this.start, this.start + Math.min(count, this.size));
  }

  skip(count: number): void {
    this.start += count;
    this.searched = 0;
    if (this.start >= this.end) this.use(EMPTY, 0);
  }

  /** The offset of the first `delimiter` that starts at a multiple of `unit`, or -1. */
  indexOf(delimiter: Buffer, unit: number): number {
    const unread = this.peek(this.size);
    const from = this.searched > 0 && this.sought.equals(delimiter) ? this.searched : 0;
    let index = unread.indexOf(delimiter.length === 1 ? delimiter[0] : delimiter, from);
    while (index > 0 && index % unit !== 0) index = unread.indexOf(delimiter, index + 1);
    if (index < 0) {
      this.sought = delimiter;
      this.searched = Math.max(0, unread.length - delimiter.length + 1);
    }
    return index;
  }

  /** The offset of the first LF, or of the first CR if that counts too, or -1. */
  indexOfLineEnd(encoding: Encoding, takesCr: boolean): number {
    const { bytes, start, end } = this;
    const { unit } = encoding;
    let index = start + (this.sought === EMPTY ? this.searched : 0);
    for (; index + unit <= end; index += unit) {
      const code = unit === 1 ? bytes[index] : encoding.unitAt(bytes, index);
      if (code === LF || (code === CR && takesCr)) return index - start;
    }
    this.sought = EMPTY;
    this.searched = index - start;
    return -1;
  }

  private use(bytes: Buffer, size: number): void {
    this.bytes = bytes;
    this.start = 0;
    this.end = size;
  }
}
