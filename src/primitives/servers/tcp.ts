// The primitives of Socket, ServerSocket and NetworkListener.

import { OpenHandles } from '../../io/open-handles.js';
import { NOT_YET } from '../../io/port.js';
import { Waiting } from '../../io/waiting.js';
import { Logs } from '../../logging/logs.js';
import { Listener } from '../../network/listener.js';
import { SocketPort } from '../../network/socket-port.js';
import { TcpListener } from '../../network/tcp-listener.js';
import { Processes } from '../../processes/processes.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { StObject, Value } from '../../runtime/values.js';
import { attach, count, handle, newInstance, portNumber, text } from './operands.js';
import { openStream } from './streams.js';

/** How long the refusals sent at a shutdown's deadline get to leave. */
const LAST_WORDS_MS = 100;

type SocketDetail = 'remoteAddress' | 'remotePort' | 'localAddress' | 'localPort';

export function warnIn(vm: Machine): (message: string) => void {
  return (message) => vm.service(Logs).write('warn', message);
}

export function tcpPrimitives(vm: Machine): Primitives {
  return {
    connect: (self: Value, host: Value, port: Value) =>
      openStream(vm, self, SocketPort.connect(text(host), portNumber(port))),

    detail(self: Value, name: Value) {
      const detail = handle(self, SocketPort).socket[text(name) as SocketDetail] ?? null;
      return typeof detail === 'string' ? vm.newString(detail) : detail;
    },

    open: (self: Value, maxConnections: Value) => attach(self, new TcpListener(count(maxConnections), warnIn(vm))),

    accept(self: Value) {
      const listener = handle(self, TcpListener);
      return vm.service(Waiting).until(listener, 'a connection to', () => {
        const port = listener.arrivals.take();
        if (port !== undefined) return openStream(vm, newInstance(vm, 'Socket'), port);
        return listener.isClosed ? null : NOT_YET;
      });
    },
  };
}

export function listenerPrimitives(vm: Machine): Primitives {
  const waiting = vm.service(Waiting);
  const listenerOf = (self: Value): Listener<unknown> => handle(self, Listener);
  const doing = (action: 'close' | 'drain' | 'abort') => (self: Value) => {
    listenerOf(self)[action]();
    return self;
  };

  return {
    port: (self: Value) => listenerOf(self).port,
    connectionCount: (self: Value) => listenerOf(self).connectionCount,
    close: doing('close'),
    drain: doing('drain'),
    abort: doing('abort'),

    listen(self: Value, port: Value, host: Value) {
      const listener = listenerOf(self);
      listener.listen(text(host), portNumber(port));
      vm.service(OpenHandles).add(listener, self as StObject);
      return waiting.untilEstablished(listener, () => self);
    },

    awaitQuiet(self: Value, time: Value) {
      const listener = listenerOf(self);
      let isOver = false;
      listener.quietWithin(count(time)).then(() => {
        isOver = true;
        listener.changed.notify();
      });
      return waiting.until(listener, 'the last client of', () => (isOver ? self : NOT_YET));
    },

    drainOnSignal(self: Value, time: Value) {
      const listener = listenerOf(self);
      const limit = count(time);
      const forget = vm.service(Processes).program.beforeShutdown(async () => {
        listener.drain();
        await listener.quietWithin(limit);
        listener.abort();
        await listener.quietWithin(LAST_WORDS_MS);
      });
      listener.quiet.wait(forget);
      return self;
    },
  };
}
