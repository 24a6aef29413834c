// Serves the page and its WebSocket. The page controls the program, so the server listens on loopback only, answers
// nothing without the random token that begins each path, and refuses a Host or an Origin other than its own: the first
// defeats DNS rebinding, the second a page from elsewhere.

import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Duplex } from 'node:stream';
import type { WebSocket, WebSocketServer } from 'ws';
import { kernelFolder } from '../runtime/install.js';
import { lazyRequire } from '../runtime/lazy-require.js';

const LARGEST_MESSAGE = 8 * 1024 * 1024;
const MOST_PAGES = 32;
const TYPES = new Map([
  ['.html', 'text/html'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
]);

export class PageServer {
  private readonly crypto = lazyRequire<typeof import('node:crypto')>('node:crypto');
  private readonly token = this.crypto.randomBytes(16).toString('hex');
  private readonly folder = join(kernelFolder, 'ui', 'page');
  private readonly files = new Set(readdirSync(this.folder));
  private readonly sockets: WebSocketServer;
  private readonly http: Server;
  private port = 0;

  constructor(private readonly onPage: (socket: WebSocket) => void) {
    const { WebSocketServer } = lazyRequire<typeof import('ws')>('ws');
    const { createServer } = lazyRequire<typeof import('node:http')>('node:http');
    this.sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
    this.http = createServer((request, response) => this.serve(request, response));
    this.http.on('upgrade', (request, socket, head) => this.upgrade(request, socket, head));
    // Whether the program lives is up to its windows.
    this.http.unref().on('connection', (socket) => socket.unref());
  }

  /** Answers the address of the page. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.http.on('error', reject).listen(port, '127.0.0.1', () => {
        this.port = (this.http.address() as AddressInfo).port;
        resolve(`http://127.0.0.1:${this.port}/${this.token}/`);
      });
    });
  }

  close(): void {
    for (const socket of this.sockets.clients) socket.terminate();
    this.http.close().closeAllConnections();
  }

  /** The part of the path after the token, or null if the request is refused. */
  private admit({ url = '', headers: { host, origin } }: IncomingMessage): string | null {
    if (!['127.0.0.1', 'localhost'].some((name) => host === `${name}:${this.port}`)) return null;
    if (origin !== undefined && origin !== `http://${host}`) return null;
    const [, token, name] = /^\/([0-9a-f]{32})\/([^?]*)/.exec(url) ?? [];
    return token !== undefined && this.crypto.timingSafeEqual(Buffer.from(token), Buffer.from(this.token))
      ? name
      : null;
  }

  private serve(request: IncomingMessage, response: ServerResponse): void {
    const path = this.admit(request);
    const name = path || 'index.html';
    if (path === null || !this.files.has(name)) {
      response.writeHead(path === null ? 403 : 404, { 'content-type': 'text/plain' });
      response.end(path === null ? 'Open the whole address that the program printed.\n' : 'Not found.\n');
      return;
    }
    const sources = `script-src 'self'; style-src 'self'; img-src data:; connect-src ws://${request.headers.host}`;
    response.writeHead(200, {
      'content-type': `${TYPES.get(extname(name))}; charset=utf-8`,
      'content-security-policy': `default-src 'none'; ${sources}; base-uri 'none'; frame-ancestors 'none'`,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    });
    response.end(readFileSync(join(this.folder, name)));
  }

  private upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const isAdmitted = this.admit(request) === 'socket' && request.headers.origin !== undefined;
    if (isAdmitted && this.sockets.clients.size < MOST_PAGES) {
      this.sockets.handleUpgrade(request, socket, head, this.onPage);
      return;
    }
    socket.on('error', () => socket.destroy());
    socket.end(`HTTP/1.1 ${isAdmitted ? '503 Too many pages' : '403 Forbidden'}\r\nConnection: close\r\n\r\n`);
  }
}
