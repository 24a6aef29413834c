// The host side of an external stream: a file, pipe, socket or HTTP body, as buffered bytes with an encoding.
//
// Nothing here waits. A read either takes all that it was asked for or takes nothing and answers NOT_YET; the
// process then asks for more input, waits for `changed`, and tries again.

import { SmalltalkError } from '../runtime/primitive.js';
import { Condition } from './condition.js';
import { byteOrderMarkOf, type Encoding, UTF8 } from './encodings.js';
import { CR, InputBuffer, LF } from './input-buffer.js';

export const NOT_YET = undefined;

/** What a read answers: the data, null at the end of the input, or NOT_YET. */
export type Read<Data> = Data | null | typeof NOT_YET;

/** No read answers more, since V8's strings end a little above this. */
export const LARGEST_READ = 500 * 1024 * 1024;

export abstract class Port {
  /** Notified when input arrives or ends, output drains, or the port fails or closes. */
  readonly changed = new Condition();
  encoding: Encoding = UTF8;
  /** In bytes, for each read that runs to a delimiter. */
  lineLimit = LARGEST_READ;
  /** In bytes, for each read of any other kind. */
  readLimit = LARGEST_READ;
  /** In milliseconds, for each wait; 0 for none. */
  timeout = 0;
  isClosed = false;
  /** Whether a byte-order mark may come next, and then decides the encoding. */
  expectsMark = false;
  /** Whether a CR alone ends a line, besides LF and CR LF. To tell, the reader must wait for what follows it. */
  takesBareCr = false;
  protected readonly input = new InputBuffer();
  protected hasEnded = false;
  /** Signalled once the input that came before it has been read. */
  protected error: SmalltalkError | null = null;

  constructor(
    public name: string,
    readonly errorClass: string,
  ) {}

  /** Asks for more input. True if something changed at once; otherwise `changed` will be notified. */
  abstract fill(): boolean;

  /** Accepts all the data. True if the writer should now wait until `isDrained`. */
  abstract write(data: string | Uint8Array): boolean;

  /** Hands buffered output to the operating system. */
  abstract flush(): void;

  abstract close(): void;

  /** Ends the output and leaves the input open. */
  closeOutput(): void {
    this.flush();
  }

  /** Closes at once, dropping output that would have to be waited for. */
  abort(): void {
    this.close();
  }

  /** False while a connection is being made or a program started. */
  isEstablished(): boolean {
    return true;
  }

  /** Told when a process stops waiting for input. */
  rest(): void {}

  isDrained(): boolean {
    return true;
  }

  get available(): number {
    return this.input.size;
  }

  /** Null at the end, true before it. */
  hasInput(isText: boolean): Read<true> {
    if (isText && !this.passMark()) return NOT_YET;
    return this.input.size > 0 ? true : this.lack();
  }

  readByte(consume: boolean): Read<number> {
    const input = this.input;
    if (input.size === 0) return this.lack();
    const byte = input.bytes[input.start];
    this.expectsMark = false;
    if (consume) input.skip(1);
    return byte;
  }

  readCodePoint(consume: boolean): Read<number> {
    if (!this.passMark()) return NOT_YET;
    const { input, encoding } = this;
    if (input.size === 0) return this.lack();
    if (encoding === UTF8 && input.bytes[input.start] < 0x80) return this.readByte(consume);
    let length = encoding.lengthAt(input.bytes, input.start, input.end);
    if (length > input.size) {
      if (this.lack() === NOT_YET) return NOT_YET;
      length = Math.min(encoding.unit, input.size);
    }
    const code = encoding.decode(input.peek(length)).codePointAt(0) as number;
    if (consume) input.skip(length);
    return code;
  }

  /** At least `least` bytes unless the input ends first, and at most `most`. */
  readBytes(least: number, most: number): Uint8Array | typeof NOT_YET {
    if (!this.holds(least)) return NOT_YET;
    const bytes = new Uint8Array(this.input.peek(most));
    this.expectsMark = false;
    this.input.skip(bytes.length);
    return bytes;
  }

  /** As `readBytes`, counting characters. */
  readText(least: number, most: number): string | typeof NOT_YET {
    if (!this.passMark() || !this.holds(least)) return NOT_YET;
    const { input, encoding } = this;
    if (most >= input.size && this.hasEnded) return this.takeText(input.size, 0);
    let index = input.start;
    let count = 0;
    for (; count < most && index < input.end; count++) {
      const length = encoding.lengthAt(input.bytes, index, input.end);
      if (index + length > input.end && !this.hasEnded) break;
      index += index + length > input.end ? Math.min(encoding.unit, input.end - index) : length;
    }
    if (count < least && this.lack() === NOT_YET) return NOT_YET;
    return this.takeText(index - input.start, 0);
  }

  /** The text before the delimiter, or all that is left when the input ends without one. */
  readTextUpTo(delimiter: string): Read<string> {
    if (!this.passMark()) return NOT_YET;
    const bytes = this.encoding.encode(delimiter);
    const length = this.lengthUpTo(this.input.indexOf(bytes, this.encoding.unit), bytes.length);
    return typeof length === 'number' ? this.takeText(length, bytes.length) : length;
  }

  readBytesUpTo(delimiter: Buffer): Read<Uint8Array> {
    const length = this.lengthUpTo(this.input.indexOf(delimiter, 1), delimiter.length);
    if (typeof length !== 'number') return length;
    const bytes = this.readBytes(length, length);
    this.input.skip(delimiter.length);
    return bytes;
  }

  readLine(): Read<string> {
    if (!this.passMark()) return NOT_YET;
    const { input, encoding } = this;
    const { unit } = encoding;
    const length = this.lengthUpTo(input.indexOfLineEnd(encoding, this.takesBareCr), unit);
    if (typeof length !== 'number') return length;
    const unitAt = (offset: number): number | null =>
      offset >= 0 && offset + unit <= input.size ? encoding.unitAt(input.bytes, input.start + offset) : null;
    if (unitAt(length) === LF && unitAt(length - unit) === CR) return this.takeText(length - unit, 2 * unit);
    if (unitAt(length) !== CR) return this.takeText(length, unit);
    if (unitAt(length + unit) === null && this.lack() === NOT_YET) return NOT_YET;
    return this.takeText(length, unitAt(length + unit) === LF ? 2 * unit : unit);
  }

  checkOpen(): void {
    if (this.isClosed) throw this.refusal('is closed');
  }

  refusal(complaint: string, className: string = this.errorClass): SmalltalkError {
    return new SmalltalkError(`${this.name} ${complaint}`, className);
  }

  protected markClosed(): void {
    this.isClosed = true;
    this.input.skip(this.input.size);
    this.changed.notify();
  }

  /** Why there is not enough input: its end, an error, or that it has yet to come. */
  private lack(): null | typeof NOT_YET {
    this.checkOpen();
    if (this.hasEnded) return null;
    if (this.error) throw this.error;
    return NOT_YET;
  }

  private holds(count: number): boolean {
    if (Math.min(count, this.input.size) > this.readLimit) {
      throw this.refusal(`has more than ${this.readLimit} bytes to read at once`, 'LimitExceeded');
    }
    return this.input.size >= count || this.lack() === null;
  }

  /** Takes the offset at which a delimiter was found, or -1. */
  private lengthUpTo(index: number, delimiterSize: number): Read<number> {
    const length = index < 0 ? this.input.size : index;
    const undecided = index < 0 && !this.hasEnded ? delimiterSize - 1 : 0;
    if (length - undecided > this.lineLimit) {
      throw this.refusal(`has a line longer than ${this.lineLimit} bytes; see #maxLineLength:`, 'LimitExceeded');
    }
    if (index >= 0) return index;
    if (this.lack() === NOT_YET) return NOT_YET;
    return length > 0 ? length : null;
  }

  private takeText(length: number, skipped: number): string {
    const text = this.encoding.decode(this.input.peek(length));
    this.input.skip(length + skipped);
    return text;
  }

  /** Steps over a byte-order mark. False while it is too early to tell whether there is one. */
  private passMark(): boolean {
    if (!this.expectsMark) return true;
    const start = this.input.peek(3);
    const mark = byteOrderMarkOf(start);
    const mayBecomeMark = !mark && start.length < 3 && (start.length === 0 || start[0] >= 0xef);
    if (mayBecomeMark && this.lack() === NOT_YET) return false;
    this.expectsMark = false;
    if (mark) {
      this.encoding = mark.encoding;
      this.input.skip(mark.length);
    }
    return true;
  }
}
