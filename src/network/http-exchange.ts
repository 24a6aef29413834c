// One request to an HttpServer and its response.
//
// The handler's process and the server both may answer: the server does when a limit is passed. Whoever comes first
// wins, and what the other sends is dropped.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Link } from '../../scheduler/task.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { StObject } from '../runtime/values.js';
import { IncomingBody, OutgoingBody } from './http-bodies.js';
import type { HttpListener } from './http-listener.js';
import { withoutHeader } from './http-text.js';
import type { WebSocketLink } from './web-socket.js';

/** How long a refused client may go on sending, so that it gets to read the refusal. */
const DISCARD_MS = 2000;

function hasBody(status: number): boolean {
  return status !== 204 && status !== 304;
}

/** How a body is framed is always for the server to say. */
function withoutFraming(headers: string[]): string[] {
  return withoutHeader(withoutHeader(headers, 'content-length'), 'transfer-encoding');
}

export class Exchange implements Link {
  /** Its place among the unanswered. */
  next: Link | null = null;
  prev: Link | null = null;
  flags = 0;
  ticket = 0;
  /** The HttpExchange, once a process has taken the exchange. */
  object: StObject | null = null;
  /** Whether the handler's answer is no longer wanted. */
  isAbandoned = false;
  isAnswered = false;
  /** Whether the handler has ended. */
  isFinished = false;
  /** When the handler's time is up, on the clock of `performance.now`; 0 if it has no limit. */
  deadline = 0;
  /** The bytes after the head, for a request that asks for a WebSocket. */
  upgradeHead: Buffer | null = null;
  webSocket: WebSocketLink | null = null;
  private body: IncomingBody | null = null;

  constructor(
    readonly listener: HttpListener,
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
  ) {}

  get isReadingBody(): boolean {
    return this.body?.changed.isAwaited === true;
  }

  incomingBody(): IncomingBody {
    this.body ??= new IncomingBody('the request body', this.request, this.listener.limits.maxBodySize, () =>
      this.listener.refuse(this, 413),
    );
    return this.body;
  }

  /** `headers` holds names and values in turn. */
  respond(status: number, headers: string[], body: string | Uint8Array): void {
    if (!this.begin()) return;
    const response = this.response;
    const head = withoutFraming(headers);
    if (hasBody(status)) head.push('Content-Length', `${Buffer.byteLength(body)}`);
    response.writeHead(status, head);
    response.end(typeof body === 'string' ? body : Buffer.from(body));
    this.body?.close();
    if (!response.writableFinished) response.setTimeout(this.listener.limits.requestTimeout);
  }

  /** Sends the head and answers a port for the body, or null when no body is to follow. */
  respondInPieces(status: number, headers: string[], length: number | null): OutgoingBody | null {
    if (!this.begin()) return null;
    const response = this.response;
    const head = withoutFraming(headers);
    if (length !== null && hasBody(status)) head.push('Content-Length', `${length}`);
    response.writeHead(status, head);
    if (this.request.method === 'HEAD' || !hasBody(status)) {
      response.end();
      return null;
    }
    response.flushHeaders();
    const port = new OutgoingBody(response, length);
    port.timeout = this.listener.limits.requestTimeout;
    return port;
  }

  /** For a handler that has ended without a whole answer. */
  fail(): void {
    if (this.isAnswered) this.breakOff();
    else this.respond(500, ['Content-Type', 'text/plain'], 'Internal Server Error\n');
  }

  /** Answers with a bare status and ends the connection. */
  refuse(status: number): void {
    const { request, response } = this;
    if (!this.begin()) {
      if (!response.writableEnded) this.breakOff();
      return;
    }
    const { STATUS_CODES }: typeof import('node:http') = lazyRequire('node:http');
    const text = `${STATUS_CODES[status]}\n`;
    response.writeHead(status, { 'Content-Type': 'text/plain', 'Content-Length': text.length, Connection: 'close' });
    response.write(text);
    if (request.complete) {
      response.end();
      return;
    }
    const timer = setTimeout(() => response.end(), DISCARD_MS).unref();
    request.removeAllListeners('readable').on('data', () => {});
    request.resume().once('close', () => {
      clearTimeout(timer);
      response.end();
    });
  }

  /** Ends the connection in mid-response, so that the client cannot take what it has for the whole. */
  private breakOff(): void {
    this.response.destroy();
  }

  /** Claims the right to answer. */
  begin(): boolean {
    if (this.isAnswered) return false;
    this.isAnswered = true;
    this.listener.noteAnswer(this);
    return true;
  }
}
