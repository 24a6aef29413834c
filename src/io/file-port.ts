// A port on a disk file, or on a device that never makes a reader wait.
//
// The system calls are synchronous, a bounded chunk at a time: that is several times as fast as Node's thread pool,
// and the Smalltalk loop that asks for each chunk can be preempted between them.

import { closeSync, fstatSync, fsyncSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { attempt } from './errors.js';
import { OutputBuffer } from './output-buffer.js';
import { Port } from './port.js';

const CHUNK = 64 * 1024;
const LARGEST_CHUNK = 1024 * 1024;

export interface FileAccess {
  readonly reads: boolean;
  readonly writes: boolean;
  readonly appends: boolean;
}

export class FilePort extends Port {
  /** Called when there is output to flush, and was none. */
  onOutput: () => void = () => {};
  private readonly output = new OutputBuffer();
  /** Where the buffered input ends and the buffered output starts. At most one of them holds anything. */
  private offset = 0;
  /** From a flush that nobody asked for, until somebody does. */
  private flushError: unknown = null;

  constructor(
    name: string,
    private readonly fd: number,
    private readonly access: FileAccess,
    readonly isSeekable: boolean,
  ) {
    super(name, 'FileError');
    if (access.appends && isSeekable) this.offset = this.size;
    this.expectsMark = this.offset === 0;
    this.takesBareCr = true;
  }

  get size(): number {
    this.flush();
    return this.attempt('measure', () => fstatSync(this.fd).size);
  }

  get position(): number {
    this.flush();
    return this.offset - this.input.size;
  }

  set position(position: number) {
    const ahead = position - this.position;
    if (ahead >= 0 && ahead <= this.input.size) {
      this.input.skip(ahead);
    } else {
      this.input.skip(this.input.size);
      this.offset = position;
    }
    this.hasEnded = false;
    this.expectsMark = position === 0;
  }

  fill(): boolean {
    this.flush();
    if (!this.access.reads) throw this.refusal('is not open for reading');
    const chunk = Buffer.allocUnsafe(Math.min(Math.max(CHUNK, this.input.size), LARGEST_CHUNK));
    const count = this.attempt('read', () => readSync(this.fd, chunk, 0, chunk.length, this.place));
    this.offset += count;
    this.hasEnded = count === 0;
    this.input.append(chunk.subarray(0, count));
    return true;
  }

  write(data: string | Uint8Array): boolean {
    this.checkWritable();
    if (this.output.size === 0) {
      this.offset -= this.input.size;
      this.input.skip(this.input.size);
      this.hasEnded = false;
      this.expectsMark = false;
      this.onOutput();
    }
    this.output.add(data, this.encoding);
    if (this.output.size >= CHUNK) this.flush();
    return false;
  }

  flush(): void {
    this.checkOpen();
    const { flushError } = this;
    this.flushError = null;
    if (flushError !== null) throw flushError;
    if (this.output.size === 0) return;
    const bytes = this.output.take();
    this.attempt('write', () => {
      for (let done = 0; done < bytes.length; ) {
        const count = writeSync(this.fd, bytes, done, bytes.length - done, this.access.appends ? null : this.place);
        done += count;
        this.offset += count;
      }
    });
    if (this.access.appends) this.offset = this.size;
  }

  /** Keeps an error for the next `flush` or `close` to signal. */
  flushQuietly(): void {
    try {
      if (!this.isClosed) this.flush();
    } catch (error) {
      this.flushError = error;
    }
  }

  /** Returns once the data is on the disk. */
  sync(): void {
    this.flush();
    this.attempt('write', () => fsyncSync(this.fd));
  }

  truncate(): void {
    this.checkWritable();
    this.offset = this.position;
    this.input.skip(this.input.size);
    this.attempt('truncate', () => ftruncateSync(this.fd, this.offset));
  }

  close(): void {
    if (this.isClosed) return;
    try {
      this.flush();
    } finally {
      this.markClosed();
      if (this.fd > 2) this.attempt('close', () => closeSync(this.fd));
    }
  }

  private get place(): number | null {
    return this.isSeekable ? this.offset : null;
  }

  private checkWritable(): void {
    this.checkOpen();
    if (!this.access.writes) throw this.refusal('is not open for writing');
  }

  private attempt<Result>(verb: string, operation: () => Result): Result {
    return attempt(this.errorClass, `${verb} ${this.name}`, operation);
  }
}
