// The host side of an HttpServer: connections, limits and shutdown, on node:http and node:https.
//
// An exchange enters the inbox when its request arrives, and once more if it is abandoned (the client left, a limit
// was passed, the server stopped); the Smalltalk side then terminates its handler.

import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { List } from '../../scheduler/list.js';
import { attempt } from '../io/errors.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { Exchange } from './http-exchange.js';
import { Listener } from './listener.js';
import { KEEP_ALIVE_MS } from './socket-port.js';
import { WebSocketLink } from './web-socket.js';

/** Sizes are in bytes and times in milliseconds; a time of 0 is no limit. */
export interface HttpLimits {
  readonly maxBodySize: number;
  readonly maxHeaderSize: number;
  readonly maxMessageSize: number;
  readonly maxConnections: number;
  readonly headerTimeout: number;
  readonly requestTimeout: number;
  readonly handlerTimeout: number;
  readonly idleTimeout: number;
}

export interface Certificate {
  readonly cert: string;
  readonly key: string;
}

interface Connection {
  /** More than one when the client pipelines. */
  readonly exchanges: Exchange[];
  readonly isExcess: boolean;
}

/** So many connections beyond the limit are told 503; any more are dropped. */
const EXCESS_CONNECTIONS = 1024;
const MAX_PIPELINED = 256;
/** How long the handler of a closed WebSocket has to notice by itself. */
const WEB_SOCKET_GRACE_MS = 2000;

function createServer(limits: HttpLimits, certificate: Certificate | null): Server {
  const headersTimeout = Math.min(limits.headerTimeout || limits.requestTimeout, limits.requestTimeout || Infinity);
  const options = {
    maxHeaderSize: limits.maxHeaderSize,
    headersTimeout,
    requestTimeout: limits.requestTimeout,
    keepAliveTimeout: limits.idleTimeout,
    connectionsCheckingInterval: Math.ceil(headersTimeout / 4) || undefined,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MS,
  };
  const http: typeof import('node:http') = lazyRequire('node:http');
  if (certificate === null) return http.createServer(options);
  const https: typeof import('node:https') = lazyRequire('node:https');
  return attempt('NetworkError', 'use the certificate and key', () =>
    https.createServer({ ...options, ...certificate, handshakeTimeout: headersTimeout }),
  );
}

export class HttpListener extends Listener<Exchange> {
  requestCount = 0;
  private readonly connections = new Map<Socket, Connection>();
  /** Exchanges whose handler has not begun to answer, oldest first. */
  private readonly unanswered = new List<Exchange>();
  /** Exchanges whose WebSocket has closed while their handler still runs. */
  private readonly parting = new Set<Exchange>();
  private announcement: NodeJS.Immediate | null = null;
  private watchdog: NodeJS.Timeout | null = null;
  private readonly connectionEvent: string;

  constructor(
    readonly limits: HttpLimits,
    certificate: Certificate | null,
    warn: (message: string) => void,
  ) {
    super(createServer(limits, certificate), warn);
    this.connectionEvent = certificate ? 'secureConnection' : 'connection';
    this.server.maxConnections = limits.maxConnections + EXCESS_CONNECTIONS;
    this.server.on(this.connectionEvent, (socket) => this.admit(socket));
    this.server.on('request', (request, response) => this.receive(new Exchange(this, request, response)));
    this.server.on('checkContinue', (request, response) => {
      if (this.receive(new Exchange(this, request, response))) response.writeContinue();
    });
    this.server.on('upgrade', (request, socket, head) => this.receiveUpgrade(request, socket, head));
  }

  get connectionCount(): number {
    return this.connections.size;
  }

  override get isQuiet(): boolean {
    return super.isQuiet && this.parting.size === 0;
  }

  exchanges(): Exchange[] {
    return [...this.connections.values()].flatMap((connection) => connection.exchanges).concat([...this.parting]);
  }

  noteAnswer(exchange: Exchange): void {
    if (exchange.deadline !== 0) this.unanswered.remove(exchange);
    if (this.isClosed) exchange.response.shouldKeepAlive = false;
  }

  refuse(exchange: Exchange, status: number): void {
    exchange.refuse(status);
    this.abandon(exchange);
  }

  /** Completes the handshake. Null if the request was not a valid one, which has then been answered. */
  acceptWebSocket(exchange: Exchange): WebSocketLink | null {
    const { request, response, upgradeHead } = exchange;
    if (upgradeHead === null || !exchange.begin()) return null;
    response.detachSocket(request.socket);
    exchange.webSocket = WebSocketLink.accept(request, upgradeHead, this.limits.maxMessageSize);
    if (this.isClosed) exchange.webSocket?.close(1001);
    return exchange.webSocket;
  }

  /** The handler has ended, in whatever way. */
  finish(exchange: Exchange): void {
    exchange.isFinished = true;
    if (exchange.webSocket === null) {
      if (!exchange.response.writableEnded && !exchange.isAbandoned) exchange.fail();
      return;
    }
    exchange.webSocket.close(1011);
    if (this.parting.delete(exchange)) this.noteDeparture();
  }

  drain(): void {
    this.close();
    for (const [socket, { exchanges }] of this.connections) {
      if (exchanges.length === 0) socket.destroy();
      for (const exchange of exchanges) exchange.webSocket?.close(1001);
    }
  }

  abort(): void {
    this.drain();
    for (const exchange of this.exchanges()) {
      if (!exchange.isAnswered) exchange.refuse(503);
      this.abandon(exchange);
    }
    setImmediate(() => {
      for (const socket of this.connections.keys()) socket.destroy();
    });
  }

  private admit(socket: Socket): void {
    if (this.connections.has(socket)) return;
    const connection: Connection = { exchanges: [], isExcess: this.connections.size >= this.limits.maxConnections };
    this.connections.set(socket, connection);
    socket.on('close', () => {
      this.connections.delete(socket);
      for (const exchange of connection.exchanges) this.loseClient(exchange);
      this.noteDeparture();
    });
    if (this.isClosed) socket.destroy();
  }

  /** True if the request goes to a handler. */
  private receive(exchange: Exchange): boolean {
    const { request, response } = exchange;
    const socket = request.socket;
    const connection = this.connections.get(socket);
    if (connection === undefined) return false;
    const exchanges = connection.exchanges;
    this.requestCount++;
    if (exchanges.push(exchange) > MAX_PIPELINED) {
      socket.destroy();
      return false;
    }
    response.on('finish', () => {
      exchanges.shift();
      if (exchanges.length === 0 && (this.isClosed || exchange.upgradeHead !== null)) socket.destroySoon();
    });
    const isTooLarge = Number(request.headers['content-length'] ?? 0) > this.limits.maxBodySize;
    if (connection.isExcess || this.isClosed || isTooLarge) {
      exchange.refuse(isTooLarge ? 413 : 503);
      return false;
    }
    if (this.limits.handlerTimeout > 0) this.watch(exchange);
    this.arrivals.add(exchange);
    this.announcement ??= setImmediate(this.announce);
    return true;
  }

  /** The requests of one turn of the event loop are handled together, which keeps the code for each stage in cache. */
  private readonly announce = (): void => {
    this.announcement = null;
    this.changed.notify();
  };

  private receiveUpgrade(request: IncomingMessage, socket: Socket, head: Buffer): void {
    if (request.headers.upgrade?.toLowerCase() !== 'websocket') {
      this.ignoreUpgrade(request, socket, head);
      return;
    }
    const http: typeof import('node:http') = lazyRequire('node:http');
    const response: ServerResponse = new http.ServerResponse(request);
    socket.on('error', () => socket.destroy());
    if (this.connections.get(socket)?.exchanges.length !== 0) {
      socket.destroy();
      return;
    }
    response.shouldKeepAlive = false;
    response.assignSocket(socket);
    socket.on('drain', () => response.emit('drain'));
    const exchange = new Exchange(this, request, response);
    exchange.upgradeHead = head;
    this.receive(exchange);
  }

  /** Some clients offer HTTP/2 in every request. Node has let go of the connection, so it gets the request again. */
  private ignoreUpgrade(request: IncomingMessage, socket: Socket, rest: Buffer): void {
    let head = `${request.method} ${request.url} HTTP/${request.httpVersion}\r\n`;
    for (let index = 0; index < request.rawHeaders.length; index += 2) {
      const name = request.rawHeaders[index];
      if (name.toLowerCase() !== 'upgrade') head += `${name}: ${request.rawHeaders[index + 1]}\r\n`;
    }
    socket.unshift(Buffer.concat([Buffer.from(`${head}\r\n`, 'latin1'), rest]));
    this.server.emit(this.connectionEvent, socket);
  }

  private loseClient(exchange: Exchange): void {
    if (exchange.isFinished) return;
    if (exchange.webSocket && !exchange.isAbandoned) {
      this.parting.add(exchange);
      setTimeout(() => this.abandon(exchange), WEB_SOCKET_GRACE_MS).unref();
    } else {
      exchange.begin();
      this.abandon(exchange);
    }
  }

  private abandon(exchange: Exchange): void {
    if (exchange.isAbandoned || exchange.isFinished) return;
    exchange.isAbandoned = true;
    this.arrivals.put(exchange);
    if (this.parting.delete(exchange)) this.noteDeparture();
  }

  /** One timer serves all requests: they share one limit, so the oldest is always due first. */
  private watch(exchange: Exchange): void {
    exchange.deadline = performance.now() + this.limits.handlerTimeout;
    this.unanswered.add(exchange);
    this.watchdog ??= setTimeout(() => this.expire(), this.limits.handlerTimeout).unref();
  }

  private expire(): void {
    this.watchdog = null;
    for (let exchange = this.unanswered.first; exchange !== null; exchange = this.unanswered.first) {
      const remaining = exchange.deadline - performance.now();
      if (remaining > 0) {
        this.watchdog = setTimeout(() => this.expire(), remaining).unref();
        return;
      }
      const { method, url, complete } = exchange.request;
      const isClientLate = !complete && exchange.isReadingBody;
      if (!isClientLate) this.warn(`${method} ${url?.split('?')[0]} took over ${this.limits.handlerTimeout} ms`);
      this.refuse(exchange, isClientLate ? 408 : 503);
    }
  }
}
