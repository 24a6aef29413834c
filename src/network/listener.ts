// What TCP and HTTP servers have in common: a listening socket, and an inbox of what has arrived on it.

import type { AddressInfo, Server } from 'node:net';
import { Condition, Inbox } from '../io/condition.js';
import { failure } from '../io/errors.js';
import type { SmalltalkError } from '../runtime/primitive.js';
import { addressText } from './socket-port.js';

const BACKLOG = 4096;

export abstract class Listener<Arrival> {
  readonly arrivals = new Inbox<Arrival>();
  readonly changed = this.arrivals.changed;
  /** Notified once the listener is closed and its last connection has ended. */
  readonly quiet = new Condition();
  readonly errorClass = 'NetworkError';
  readonly timeout = 0;
  name = 'a server';
  /** Null until the socket listens. */
  port: number | null = null;
  isClosed = false;
  private error: SmalltalkError | null = null;

  constructor(
    protected readonly server: Server,
    protected readonly warn: (message: string) => void,
  ) {}

  listen(host: string, port: number): void {
    this.server.on('error', (error) => {
      if (this.port === null) this.error = failure(this.errorClass, `listen on ${addressText(host, port)}`, error);
      else this.warn(failure(this.errorClass, `accept a connection on ${this.name}`, error).message);
      this.changed.notify();
    });
    this.server.listen({ host, port, backlog: BACKLOG }, () => {
      this.port = (this.server.address() as AddressInfo).port;
      this.name = addressText(host, this.port);
      if (this.isClosed) this.server.close();
      this.changed.notify();
    });
  }

  isEstablished(): boolean {
    if (this.error) throw this.error;
    return this.port !== null;
  }

  abstract get connectionCount(): number;

  /** Closes, and ends each connection as soon as it is idle. */
  abstract drain(): void;

  /** Closes, and ends every connection now. */
  abstract abort(): void;

  get isQuiet(): boolean {
    return this.isClosed && this.connectionCount === 0;
  }

  /** Resolves when the listener is quiet or the milliseconds have passed. */
  quietWithin(time: number): Promise<void> {
    return new Promise((resolve) => {
      if (this.isQuiet) return resolve();
      const timer = setTimeout(resolve, time);
      this.quiet.wait(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** Stops accepting connections. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    if (this.server.listening) this.server.close();
    this.changed.notify();
    this.noteDeparture();
  }

  dispose(): void {
    this.abort();
  }

  protected noteDeparture(): void {
    if (!this.isQuiet) return;
    this.changed.notify();
    this.quiet.notify();
  }
}
