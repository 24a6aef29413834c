// A port on Node streams: a socket, a pipe, a terminal, the body of an HTTP message.
//
// Backpressure holds both ways. Input is pulled only when a process asks for it, so a sender that is ahead fills the
// operating system's buffers and stops; a writer that is ahead is told to wait for the drain. Small writes leave
// together at the next turn of the event loop, so `flush` is never needed to make progress.

import type { Readable, Writable } from 'node:stream';
import type { SmalltalkError } from '../runtime/primitive.js';
import { failure } from './errors.js';
import { OutputBuffer } from './output-buffer.js';
import { Port } from './port.js';

const BATCH = 16 * 1024;

export class StreamPort extends Port {
  protected source: Readable | null = null;
  protected sink: Writable | null = null;
  /** Bytes read from the source so far. */
  protected received = 0;
  private readonly output = new OutputBuffer();
  private isFlushDue = false;
  private isOutputClosed = false;
  private writesUnderWay = 0;
  private outputError: SmalltalkError | null = null;

  readFrom(source: Readable): this {
    this.source = source;
    this.hasEnded = source.readableEnded;
    source.on('readable', () => this.changed.notify());
    source.on('end', () => {
      this.hasEnded = true;
      this.changed.notify();
    });
    source.on('error', (error) => this.failInput(failure(this.errorClass, `read from ${this.name}`, error)));
    const cutOff = (): void => this.failInput(this.refusal('was cut off'));
    source.on('close', cutOff);
    if (source.destroyed) cutOff();
    return this;
  }

  writeTo(sink: Writable): this {
    this.sink = sink;
    sink.on('error', (error) => this.failOutput(error));
    sink.on('close', () => this.failOutput(this.refusal('was closed at the other end')));
    return this;
  }

  fill(): boolean {
    this.checkOpen();
    if (this.source === null) throw this.refusal('is not open for reading');
    // Whoever waits for an answer has finished the question.
    this.flush();
    const chunk: Buffer | null = this.source.read();
    if (chunk === null) return this.hasEnded || this.error !== null;
    this.received += chunk.length;
    this.input.append(chunk);
    return true;
  }

  write(data: string | Uint8Array): boolean {
    this.checkOpen();
    if (this.sink === null || this.isOutputClosed) throw this.refusal('is not open for writing');
    if (this.outputError) throw this.outputError;
    this.output.add(data, this.encoding);
    if (this.output.size >= BATCH) this.flush();
    else this.flushSoon();
    return this.sink.writableNeedDrain;
  }

  flush(): void {
    if (this.sink === null || this.output.size === 0) return;
    const bytes = this.output.take();
    if (this.outputError === null) this.send(this.sink, bytes);
  }

  protected send(sink: Writable, bytes: Uint8Array): void {
    this.writesUnderWay++;
    sink.write(bytes, (error) => {
      if (error) this.failOutput(error);
      if (--this.writesUnderWay === 0) this.changed.notify();
    });
  }

  override isDrained(): boolean {
    if (this.outputError && !this.isOutputClosed) throw this.outputError;
    return this.writesUnderWay === 0 || this.outputError !== null;
  }

  override closeOutput(): void {
    if (this.isOutputClosed) return;
    this.flush();
    this.isOutputClosed = true;
    this.sink?.end();
  }

  close(): void {
    if (this.isClosed) return;
    this.closeOutput();
    this.markClosed();
    this.release();
  }

  override abort(): void {
    this.isOutputClosed = true;
    this.output.take();
    this.markClosed();
    this.dispose();
  }

  dispose(): void {
    this.source?.destroy();
    this.sink?.destroy();
  }

  /** Lets go of the source, after the output has been ended. */
  protected release(): void {
    this.source?.destroy();
  }

  protected failInput(error: SmalltalkError): void {
    this.error ??= error;
    this.changed.notify();
  }

  protected failOutput(error: unknown): void {
    this.outputError ??= failure(this.errorClass, `write to ${this.name}`, error);
    this.changed.notify();
  }

  private flushSoon(): void {
    if (this.isFlushDue) return;
    this.isFlushDue = true;
    setImmediate(() => {
      this.isFlushDue = false;
      this.flush();
    });
  }
}
