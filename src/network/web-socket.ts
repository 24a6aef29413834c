// Either end of a WebSocket, on the `ws` package, with backpressure both ways.

import type { IncomingMessage } from 'node:http';
import type { WebSocket } from 'ws';
import { Inbox } from '../io/condition.js';
import { attempt, failure } from '../io/errors.js';
import { NOT_YET, type Read } from '../io/port.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { SmalltalkError } from '../runtime/primitive.js';

/** With so many messages unread, the socket is read no further. */
const UNREAD_MESSAGES = 16;
/** With so many bytes unsent, a sender waits. */
const UNSENT_BYTES = 64 * 1024;
/** How long the other end has to answer a close. */
const CLOSE_MS = 2000;

export class WebSocketLink {
  private readonly messages = new Inbox<string | Uint8Array>();
  readonly changed = this.messages.changed;
  readonly errorClass = 'NetworkError';
  /** In milliseconds, for each wait; 0 for none. */
  timeout = 0;
  closeCode: number | null = null;
  private error: SmalltalkError | null = null;
  private hasOpened: boolean;
  private isClosedHere = false;

  constructor(
    private readonly socket: WebSocket,
    readonly name: string,
  ) {
    this.hasOpened = this.isOpen;
    socket.on('open', () => {
      this.hasOpened = true;
      this.changed.notify();
    });
    socket.on('message', (data: Buffer, isBinary) => {
      if (this.isClosedHere) return;
      this.messages.put(isBinary ? new Uint8Array(data) : data.toString());
      if (this.messages.size >= UNREAD_MESSAGES) socket.pause();
    });
    socket.on('error', (error) => {
      this.error ??= failure(this.errorClass, `${this.hasOpened ? 'read from' : 'open'} ${name}`, error);
      this.changed.notify();
    });
    socket.on('close', (code) => {
      this.closeCode = code;
      this.changed.notify();
    });
  }

  static connect(url: string, maxPayload: number): WebSocketLink {
    const ws: typeof import('ws') = lazyRequire('ws');
    const name = `the WebSocket to ${url}`;
    return attempt(
      'NetworkError',
      `open ${name}`,
      () => new WebSocketLink(new ws.WebSocket(url, { maxPayload }), name),
    );
  }

  /** Null if the handshake is not valid; `ws` has then refused it. */
  static accept(request: IncomingMessage, head: Buffer, maxPayload: number): WebSocketLink | null {
    const ws: typeof import('ws') = lazyRequire('ws');
    const server = new ws.WebSocketServer({ noServer: true, clientTracking: false, maxPayload });
    let link: WebSocketLink | null = null;
    // Without a `verifyClient` option this calls back before it returns.
    server.handleUpgrade(request, request.socket, head, (socket) => {
      link = new WebSocketLink(socket, `the WebSocket from ${request.socket.remoteAddress}`);
    });
    return link;
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  isEstablished(): boolean {
    if (!this.hasOpened && this.error) throw this.error;
    return this.hasOpened;
  }

  take(): Read<string | Uint8Array> {
    const message = this.messages.take();
    if (this.messages.size === 0 && this.socket.isPaused) this.socket.resume();
    if (message !== undefined) return message;
    if (this.error) throw this.error;
    return this.closeCode !== null || this.isClosedHere ? null : NOT_YET;
  }

  /** True if the sender should now wait until `isDrained`. */
  send(message: string | Uint8Array): boolean {
    if (!this.isOpen) throw new SmalltalkError(`${this.name} is closed`, this.errorClass);
    this.socket.send(typeof message === 'string' ? message : Buffer.from(message), () => this.changed.notify());
    return this.socket.bufferedAmount > UNSENT_BYTES;
  }

  isDrained(): boolean {
    return !this.isOpen || this.socket.bufferedAmount <= UNSENT_BYTES;
  }

  close(code = 1000, reason = ''): void {
    if (this.isClosedHere || this.closeCode !== null) return;
    attempt(this.errorClass, `close ${this.name}`, () => this.socket.close(code, reason));
    this.isClosedHere = true;
    this.socket.resume();
    const timer = setTimeout(() => this.socket.terminate(), CLOSE_MS).unref();
    this.socket.once('close', () => clearTimeout(timer));
    this.changed.notify();
  }

  abort(): void {
    this.isClosedHere = true;
    this.socket.terminate();
  }
}
