// One request of an HttpClient, from sending it to the end of the response's body.

import type { ClientRequest, IncomingMessage } from 'node:http';
import { Condition } from '../io/condition.js';
import { attempt, codeOf, failure } from '../io/errors.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { IncomingBody } from './http-bodies.js';

export interface Call {
  readonly method: string;
  readonly url: string;
  /** Names and values in turn. */
  readonly headers: string[];
  readonly body: string | Uint8Array | null;
  /** In milliseconds, for the whole call; 0 for none. */
  readonly timeLimit: number;
  readonly maxBodySize: number;
  /** Certificates to trust instead of the usual ones. */
  readonly authority: string | null;
}

const REPEATABLE = /^(GET|HEAD|PUT|DELETE|OPTIONS)$/;

export function parseUrl(text: string, base?: string): URL {
  const url = URL.canParse(text, base) ? new URL(text, base) : null;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new SmalltalkError(`'${text}' is no http:// or https:// address`, 'NetworkError');
}

export class HttpCall {
  readonly changed = new Condition();
  readonly errorClass = 'NetworkError';
  readonly timeout = 0;
  readonly name: string;
  response: IncomingMessage | null = null;
  body: IncomingBody | null = null;
  private readonly url: URL;
  private request: ClientRequest;
  private error: SmalltalkError | null = null;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly call: Call) {
    this.url = parseUrl(call.url);
    // Credentials and the query stay out of messages, which end up in logs.
    this.name = `${this.url.origin}${this.url.pathname}`;
    this.request = attempt(this.errorClass, `${call.method} ${this.name}`, () => this.send());
    if (call.timeLimit > 0) this.timer = setTimeout(() => this.expire(), call.timeLimit);
  }

  isEstablished(): boolean {
    if (this.response === null && this.error) throw this.error;
    return this.response !== null;
  }

  /** For a body that is read for as long as it lasts. */
  dropLimits(): void {
    clearTimeout(this.timer);
    if (this.body !== null) this.body.limit = Infinity;
  }

  /** Keeps the connection for another call only if the whole response has come. */
  close(): void {
    clearTimeout(this.timer);
    if (!this.response?.complete) this.fail(new SmalltalkError(`${this.name} is closed`, this.errorClass));
    this.body?.close();
  }

  abort(): void {
    this.close();
  }

  private send(): ClientRequest {
    const { method, headers, body, authority, maxBodySize } = this.call;
    const transport: typeof import('node:https') = lazyRequire(`node:${this.url.protocol.slice(0, -1)}`);
    const request = transport.request(this.url, { method, ca: authority ?? undefined });
    request.on('error', (error) => {
      // A server may close a kept connection just as we use it again.
      const isStale = request.reusedSocket && codeOf(error) === 'ECONNRESET' && this.response === null;
      if (isStale && this.error === null && REPEATABLE.test(method)) this.request = this.send();
      else this.fail(failure(this.errorClass, `${method} ${this.name}`, error));
    });
    request.on('response', (response) => {
      this.response = response;
      this.body = new IncomingBody(`the response from ${this.name}`, response, maxBodySize, () => request.destroy());
      this.changed.notify();
    });
    request.on('close', () => {
      if (this.response === null && this.request === request) {
        this.fail(new SmalltalkError(`${this.name} gave no response`, this.errorClass));
      }
    });
    for (let index = 0; index < headers.length; index += 2) request.appendHeader(headers[index], headers[index + 1]);
    if (body !== null) request.setHeader('Content-Length', Buffer.byteLength(body));
    return request.end(body ?? undefined);
  }

  private expire(): void {
    this.fail(new SmalltalkError(`${this.name} took over ${this.call.timeLimit} ms; see #timeout:`, 'TimedOut'));
  }

  private fail(error: SmalltalkError): void {
    this.error ??= error;
    clearTimeout(this.timer);
    this.response?.destroy(this.error);
    this.request.destroy();
    this.changed.notify();
  }
}
