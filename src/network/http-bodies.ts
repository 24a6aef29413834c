// The bodies of HTTP messages as ports.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import { StreamPort } from '../io/stream-port.js';
import { encodingOf } from './http-text.js';

/** The body of a request that a server received, or of a response that a client did. */
export class IncomingBody extends StreamPort {
  constructor(
    name: string,
    message: IncomingMessage,
    public limit: number,
    /** Told when the body proves larger than the limit. */
    private readonly onExcess: () => void,
  ) {
    super(name, 'NetworkError');
    this.encoding = encodingOf(message.headers['content-type'] ?? '');
    this.expectsMark = true;
    this.readFrom(message);
  }

  override fill(): boolean {
    const hasChanged = this.received <= this.limit && super.fill();
    if (this.received <= this.limit) return hasChanged;
    this.input.skip(this.input.size);
    this.onExcess();
    throw this.refusal(`is larger than ${this.limit} bytes; see #maxBodySize:`, 'LimitExceeded');
  }

  /** Discards the rest, which leaves the connection fit for the next message. */
  protected override release(): void {
    this.source?.removeAllListeners('readable').on('data', () => {});
    this.source?.resume();
  }
}

/** A response that is written piece by piece. */
export class OutgoingBody extends StreamPort {
  /** `remaining` is the length that the head announced, if it did. */
  constructor(
    private readonly response: ServerResponse,
    private remaining: number | null,
  ) {
    super('the response', 'NetworkError');
    this.writeTo(response);
  }

  // A body of another length than announced would be read as part of the next response, so it ends the connection.

  protected override send(sink: Writable, bytes: Uint8Array): void {
    if (this.remaining !== null) this.remaining -= bytes.length;
    if (this.remaining === null || this.remaining >= 0) {
      super.send(sink, bytes);
    } else {
      this.failOutput(this.refusal('is longer than its Content-Length'));
      this.response.destroy();
    }
  }

  override closeOutput(): void {
    this.flush();
    if (this.remaining !== null && this.remaining > 0) this.response.destroy();
    super.closeOutput();
  }
}
