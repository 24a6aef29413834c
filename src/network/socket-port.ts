// A TCP connection as a port. Each direction ends on its own, so a half-closed connection keeps working.

import type { Socket } from 'node:net';
import { failure } from '../io/errors.js';
import { StreamPort } from '../io/stream-port.js';
import { lazyRequire } from '../runtime/lazy-require.js';

const DEFAULT_LINE_LIMIT = 1024 * 1024;
const DEFAULT_READ_LIMIT = 64 * 1024 * 1024;
/** How long a closed socket may take to deliver what was written. */
const LINGER_MS = 10_000;
/** When a silent peer is first probed, so that one that vanished is noticed. */
export const KEEP_ALIVE_MS = 60_000;

export function addressText(host: string | undefined, port: number | undefined): string {
  return host?.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

export class SocketPort extends StreamPort {
  /** Called when our end has been closed and has sent all that it could. */
  onRelease: () => void = () => {};
  private endsWhenIdle = false;
  private isConnected: boolean;
  /** Closed behind a write whose wait was given up, so its closer does not wait either. */
  private isForsaken = false;

  constructor(
    readonly socket: Socket,
    address: string = addressText(socket.remoteAddress, socket.remotePort),
  ) {
    super(`the connection with ${address}`, 'NetworkError');
    this.lineLimit = DEFAULT_LINE_LIMIT;
    this.readLimit = DEFAULT_READ_LIMIT;
    this.isConnected = !socket.connecting && !socket.pending;
    socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
    socket.on('connect', () => {
      this.isConnected = true;
      this.changed.notify();
    });
    socket.on('error', (error) => {
      if (!this.isConnected) this.failInput(failure(this.errorClass, `connect to ${address}`, error));
    });
    this.readFrom(socket).writeTo(socket);
  }

  static connect(host: string, port: number): SocketPort {
    const net: typeof import('node:net') = lazyRequire('node:net');
    return new SocketPort(net.connect({ host, port, allowHalfOpen: true }), addressText(host, port));
  }

  override isEstablished(): boolean {
    if (!this.isConnected && this.error) throw this.error;
    return this.isConnected;
  }

  /** From now on, a reader that would wait with nothing half read finds the end of the input. */
  endInputWhenIdle(): void {
    this.endsWhenIdle = true;
    this.changed.notify();
  }

  override fill(): boolean {
    if (super.fill()) return true;
    this.hasEnded = this.endsWhenIdle && this.input.size === 0;
    return this.hasEnded;
  }

  override abort(): void {
    super.abort();
    this.onRelease();
  }

  override isDrained(): boolean {
    return this.isForsaken || super.isDrained();
  }

  override close(): void {
    if (!this.isClosed) this.isForsaken = this.socket.writableNeedDrain;
    super.close();
  }

  /** Discards input until the peer closes too: closing on unread input resets the connection, and loses our output. */
  protected override release(): void {
    const socket = this.socket;
    if (socket.destroyed || socket.writableFinished) this.onRelease();
    if (socket.destroyed) return;
    const linger = setTimeout(() => socket.destroy(), LINGER_MS).unref();
    socket.once('finish', () => {
      socket.unref();
      this.onRelease();
    });
    socket.once('close', () => {
      clearTimeout(linger);
      this.onRelease();
    });
    socket.removeAllListeners('readable').on('data', () => {});
    socket.resume();
  }
}
