// The primitives of HttpListener, HttpExchange, HttpCall and WebSocket.

import { OpenHandles } from '../../io/open-handles.js';
import { NOT_YET } from '../../io/port.js';
import { Waiting } from '../../io/waiting.js';
import { HttpCall } from '../../network/http-call.js';
import { Exchange } from '../../network/http-exchange.js';
import { type HttpLimits, HttpListener } from '../../network/http-listener.js';
import { originForm, segmentsOf } from '../../network/http-text.js';
import { WebSocketLink } from '../../network/web-socket.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { StObject, Value } from '../../runtime/values.js';
import {
  anyHandle,
  attach,
  count,
  handle,
  items,
  newData,
  newInstance,
  newStrings,
  text,
  textOrBytes,
  textOrNull,
  texts,
} from './operands.js';
import { warnIn } from './tcp.js';

function limitsFrom(namesAndValues: Value[]): HttpLimits {
  const limits: Record<string, number> = {};
  for (let index = 0; index < namesAndValues.length; index += 2) {
    limits[text(namesAndValues[index])] = Math.min(count(namesAndValues[index + 1]), 2 ** 31 - 1);
  }
  return limits as unknown as HttpLimits;
}

export function httpPrimitives(vm: Machine): Primitives {
  const waiting = vm.service(Waiting);
  const exchanges = vm.classes.named('HttpExchange').shape;
  const requests = vm.classes.named('HttpRequest').shape;
  const exchangeOf = (self: Value): Exchange => handle(self, Exchange);

  function objectFor(exchange: Exchange): StObject {
    if (exchange.object !== null) return exchange.object;
    const object = attach(exchanges.create(), exchange);
    const request = requests.create();
    const target = originForm(exchange.request.url as string);
    const segments = segmentsOf(target);
    request._method = vm.newString(exchange.request.method as string);
    request._target = vm.newString(target);
    request._segments = segments === null ? null : newStrings(vm, segments);
    request._headers = newStrings(vm, exchange.request.rawHeaders);
    request._exchange = object;
    object._request = request;
    exchange.object = object;
    return object;
  }

  return {
    open(self: Value, limits: Value, cert: Value, key: Value) {
      const certificate = cert === null ? null : { cert: text(cert), key: text(key) };
      return attach(self, new HttpListener(limitsFrom(items(limits)), certificate, warnIn(vm)));
    },

    nextExchange(self: Value) {
      const listener = handle(self, HttpListener);
      return waiting.until(listener, 'a request to', () => {
        const exchange = listener.arrivals.take();
        if (exchange !== undefined) return objectFor(exchange);
        return listener.isQuiet ? null : NOT_YET;
      });
    },

    exchanges: (self: Value) => vm.newArray(handle(self, HttpListener).exchanges().map(objectFor)),
    requestCount: (self: Value) => handle(self, HttpListener).requestCount,
    isAbandoned: (self: Value) => exchangeOf(self).isAbandoned,
    isWebSocket: (self: Value) => exchangeOf(self).upgradeHead !== null,
    remoteAddress: (self: Value) => newData(vm, exchangeOf(self).request.socket.remoteAddress ?? null),
    bodyStream: (self: Value) => attach(newInstance(vm, 'ExternalStream'), exchangeOf(self).incomingBody()),

    respond(self: Value, status: Value, headers: Value, body: Value) {
      exchangeOf(self).respond(count(status), texts(headers), textOrBytes(body));
      return self;
    },

    respondInPieces(self: Value, status: Value, headers: Value, size: Value) {
      const port = exchangeOf(self).respondInPieces(count(status), texts(headers), size === null ? null : count(size));
      return port && attach(newInstance(vm, 'ExternalStream'), port);
    },

    acceptWebSocket(self: Value) {
      const exchange = exchangeOf(self);
      const link = exchange.listener.acceptWebSocket(exchange);
      return link && attach(newInstance(vm, 'WebSocket'), link);
    },

    finish(self: Value) {
      const exchange = exchangeOf(self);
      exchange.listener.finish(exchange);
      return self;
    },
  };
}

export function httpCallPrimitives(vm: Machine): Primitives {
  const callOf = (self: Value): HttpCall => handle(self, HttpCall);
  return {
    start(self: Value, method: Value, url: Value, headers: Value, body: Value, time: Value, size: Value, ca: Value) {
      const call = new HttpCall({
        method: text(method),
        url: text(url),
        headers: texts(headers),
        body: body === null ? null : Buffer.from(textOrBytes(body) as Uint8Array),
        timeLimit: count(time),
        maxBodySize: count(size),
        authority: textOrNull(ca),
      });
      vm.service(OpenHandles).add(call, self as StObject);
      return attach(self, call);
    },

    awaitResponse(self: Value) {
      const call = callOf(self);
      return vm.service(Waiting).untilEstablished(call, () => {
        const response = newInstance(vm, 'HttpResponse');
        response._status = call.response?.statusCode ?? null;
        response._headers = newStrings(vm, call.response?.rawHeaders ?? []);
        return response;
      });
    },

    bodyStream: (self: Value) => attach(newInstance(vm, 'ExternalStream'), callOf(self).body),

    dropLimits(self: Value) {
      callOf(self).dropLimits();
      return self;
    },

    close(self: Value) {
      const call = anyHandle(self);
      if (call instanceof HttpCall) {
        vm.service(OpenHandles).remove(call);
        call.close();
      }
      return self;
    },
  };
}

export function webSocketPrimitives(vm: Machine): Primitives {
  const waiting = vm.service(Waiting);
  const linkOf = (self: Value): WebSocketLink => handle(self, WebSocketLink);
  return {
    connect(self: Value, url: Value, maxMessageSize: Value) {
      const link = WebSocketLink.connect(text(url), count(maxMessageSize));
      vm.service(OpenHandles).add(link, self as StObject);
      return attach(self, link);
    },

    awaitEstablished: (self: Value) => waiting.untilEstablished(linkOf(self), () => self),
    isOpen: (self: Value) => linkOf(self).isOpen,
    closeCode: (self: Value) => linkOf(self).closeCode,

    setTimeout(self: Value, time: Value) {
      linkOf(self).timeout = count(time);
      return self;
    },

    next: (self: Value) => waiting.until(linkOf(self), 'a message on', () => newData(vm, linkOf(self).take())),

    send(self: Value, message: Value) {
      const link = linkOf(self);
      if (!link.send(textOrBytes(message))) return message;
      return waiting.until(link, 'room to write to', () => (link.isDrained() ? message : NOT_YET));
    },

    close(self: Value, code: Value, reason: Value) {
      linkOf(self).close(count(code), text(reason));
      return self;
    },

    abort(self: Value) {
      linkOf(self).abort();
      return self;
    },
  };
}
