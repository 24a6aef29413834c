// Future.

import { type Future, Futures, isFuture } from '../../processes/futures.js';
import { Processes } from '../../processes/processes.js';
import type { Machine } from '../../runtime/machine.js';
import { type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { isObject, type Value } from '../../runtime/values.js';

function futureOf(value: Value): Future {
  if (!isFuture(value)) throw new SmalltalkError('expected a Future', 'WrongClass');
  return value;
}

export function futurePrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  const futures = vm.service(Futures);
  return {
    resolve: (self: Value, value: Value) => processes.answer(futures.resolve(futureOf(self), value)),
    fail: (self: Value, exception: Value) => processes.answer(futures.fail(futureOf(self), exception)),
    wait: (self: Value) => futures.await(futureOf(self)),
    isSettled: (self: Value) => futureOf(self).status !== null,
    hasFailed: (self: Value) => futureOf(self).status === 'failed',
    isUnread: (self: Value) => futures.isUnread(futureOf(self)),
    peek: (self: Value) => futureOf(self).result,
    wasReceived: (_self: Value, exception: Value) => futures.received.has(exception as object),
    read(self: Value) {
      const future = futureOf(self);
      futures.markRead(future);
      if (future.status === 'failed' && isObject(future.result)) futures.received.add(future.result);
      return future.result;
    },
  };
}
