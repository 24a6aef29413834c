// A listening TCP socket.

import { lazyRequire } from '../runtime/lazy-require.js';
import { Listener } from './listener.js';
import { SocketPort } from './socket-port.js';

export class TcpListener extends Listener<SocketPort> {
  private readonly ports = new Set<SocketPort>();

  /** A connection beyond `maxConnections` is closed as soon as it is accepted. */
  constructor(maxConnections: number, warn: (message: string) => void) {
    const net: typeof import('node:net') = lazyRequire('node:net');
    super(net.createServer({ allowHalfOpen: true }), warn);
    this.server.maxConnections = maxConnections;
    this.server.on('connection', (socket) => {
      const port = new SocketPort(socket);
      this.ports.add(port);
      port.onRelease = () => {
        this.ports.delete(port);
        this.noteDeparture();
      };
      this.arrivals.put(port);
    });
  }

  get connectionCount(): number {
    return this.ports.size;
  }

  drain(): void {
    this.close();
    for (const port of this.ports) port.endInputWhenIdle();
  }

  abort(): void {
    this.close();
    for (const port of this.ports) port.abort();
  }

  override close(): void {
    super.close();
    for (let port = this.arrivals.take(); port; port = this.arrivals.take()) port.abort();
  }
}
