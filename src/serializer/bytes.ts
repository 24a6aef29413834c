// Numbers and texts as bytes. Counts take seven bits a byte, least significant first; doubles are little-endian.

/** The bytes are not what a writer could have produced. */
export class DamagedData extends Error {}

const SHORT_TEXT = 32;
const LATIN1 = 0;
const UTF16 = 1;
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

export class ByteWriter {
  private buffer = Buffer.allocUnsafe(256);
  private length = 0;

  /** A view that the next write may invalidate. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  byte(value: number): void {
    if (this.length === this.buffer.length) this.reserve(1);
    this.buffer[this.length++] = value;
  }

  /** Any safe integer that is not negative. */
  count(value: number): void {
    this.reserve(8);
    let rest = value;
    while (rest > 0x7f) {
      this.buffer[this.length++] = (rest & 0x7f) | 0x80;
      rest = rest > 0x7fffffff ? Math.floor(rest / 0x80) : rest >> 7;
    }
    this.buffer[this.length++] = rest;
  }

  double(value: number): void {
    this.reserve(8);
    this.length = this.buffer.writeDoubleLE(value, this.length);
  }

  /** Not UTF-8, which would lose a lone surrogate. */
  text(value: string): void {
    const isWide = BEYOND_LATIN1.test(value);
    this.count(value.length * 2 + (isWide ? UTF16 : LATIN1));
    this.reserve(isWide ? value.length * 2 : value.length);
    if (isWide || value.length > SHORT_TEXT) {
      this.length += this.buffer.write(value, this.length, isWide ? 'utf16le' : 'latin1');
    } else {
      for (let index = 0; index < value.length; index++) this.buffer[this.length++] = value.charCodeAt(index);
    }
  }

  /** The reader must know the length. */
  raw(data: ArrayBufferView): void {
    this.reserve(data.byteLength);
    this.buffer.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), this.length);
    this.length += data.byteLength;
  }

  private reserve(size: number): void {
    if (this.length + size <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.buffer.length * 2, this.length + size + 256));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}

export class ByteReader {
  private readonly buffer: Buffer;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get remaining(): number {
    return this.buffer.length - this.position;
  }

  byte(): number {
    return this.buffer[this.advance(1)];
  }

  count(): number {
    let byte = this.byte();
    let value = byte & 0x7f;
    for (let shift = 7; byte > 0x7f && shift < 28; shift += 7) {
      byte = this.byte();
      value |= (byte & 0x7f) << shift;
    }
    return byte > 0x7f ? this.restOfLargeCount(value) : value;
  }

  /** The number of things that follow, each at least a byte long. Checked, so damage cannot ask for a huge array. */
  size(): number {
    const size = this.count();
    if (size > this.remaining) throw new DamagedData('the data ends too early');
    return size;
  }

  double(): number {
    return this.buffer.readDoubleLE(this.advance(8));
  }

  text(): string {
    const header = this.count();
    const isWide = header % 2 === UTF16;
    const start = this.advance(isWide ? header - 1 : header / 2);
    return this.buffer.toString(isWide ? 'utf16le' : 'latin1', start, this.position);
  }

  /** A view of the reader's own bytes. */
  raw(length: number): Uint8Array {
    return this.buffer.subarray(this.advance(length), this.position);
  }

  private restOfLargeCount(low: number): number {
    let value = low;
    for (let scale = 2 ** 28; scale <= 2 ** 49; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte <= 0x7f && Number.isSafeInteger(value)) return value;
    }
    throw new DamagedData('a number is too long');
  }

  /** Answers the position before the step. */
  private advance(length: number): number {
    const start = this.position;
    if (start + length > this.buffer.length) throw new DamagedData('the data ends too early');
    this.position = start + length;
    return start;
  }
}
