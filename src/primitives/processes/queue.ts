// SharedQueue. The primitives that have no element to answer fail, and the kernel decides what that means.

import { PUT, TAKE, TAKE_UNLESS_CLOSED } from '../../../scheduler/channel.js';
import { Processes } from '../../processes/processes.js';
import { newPair, QueueSelection, queueOf } from '../../processes/waits.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { type Answer, isArray, isObject, isSmallInteger, type Value } from '../../runtime/values.js';
import { interleaved } from './interleaving.js';

const STEPS = {
  next: 'next',
  nextUnlessClosed: 'privateNextOrNone',
  nextNow: 'nextIfEmpty:',
  nextPut: 'nextPut:',
  tryPut: 'tryNextPut:',
  close: 'close',
};

export function queuePrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);

  function take(self: Value, request: number): Answer | typeof FAIL {
    const queue = queueOf(processes, self);
    if (queue.size > 0) return processes.answer(queue.shift());
    if (queue.closed) return FAIL;
    queue.join(request);
    return vm.pause();
  }

  return interleaved(processes, 'SharedQueue', STEPS, {
    next: (self: Value) => take(self, TAKE),
    nextUnlessClosed: (self: Value) => take(self, TAKE_UNLESS_CLOSED),
    nextNow: (self: Value) => (queueOf(processes, self).size > 0 ? take(self, TAKE) : FAIL),
    nextPut(self: Value, element: Value) {
      const queue = queueOf(processes, self);
      if (queue.closed) return FAIL;
      if (queue.isFull) {
        queue.join(PUT);
        return vm.pause(element);
      }
      queue.put(element);
      return processes.answer(element);
    },
    tryPut(self: Value, element: Value) {
      const queue = queueOf(processes, self);
      if (queue.closed) return FAIL;
      if (queue.isFull) return false;
      queue.put(element);
      return processes.answer(true);
    },
    peek(self: Value) {
      const queue = queueOf(processes, self);
      return queue.size > 0 ? queue.peek() : null;
    },
    size: (self: Value) => queueOf(processes, self).size,
    contents: (self: Value) => vm.newArray(queueOf(processes, self).contents()),
    bound: (self: Value) => queueOf(processes, self).bound || null,
    setBound(self: Value, bound: Value) {
      const queue = queueOf(processes, self);
      if (!isSmallInteger(bound) || bound < 1 || queue.first !== null) return FAIL;
      queue.bound = bound;
      return self;
    },
    isClosed: (self: Value) => queueOf(processes, self).closed,
    close(self: Value) {
      queueOf(processes, self).close();
      return processes.answer(self);
    },
    awaitElement(self: Value) {
      const queue = queueOf(processes, self);
      if (queue.size > 0 || queue.closed) return self;
      new QueueSelection(processes, [queue], false, () => vm.tailSend(self, 'privateAwaitElement'));
      return vm.pause();
    },
    pair: (_self: Value, queue: Value, element: Value) => newPair(vm, queue, element),
    /** Answers `queue -> element`, or nil if all are closed and empty. Fails if one is a twin. */
    select(self: Value, array: Value) {
      if (!isArray(array) || array.items.some((item) => isObject(item) && item.shape.twin !== null)) return FAIL;
      const queues = [...new Set(array.items)].map((item) => queueOf(processes, item));
      const ready = queues.find((queue) => queue.size > 0);
      if (ready !== undefined) return processes.answer(newPair(vm, ready.subject, ready.shift()));
      const open = queues.filter((queue) => !queue.closed);
      if (open.length === 0) return null;
      new QueueSelection(processes, open, true, () => vm.tailSend(self, 'privateSelect:', [array]));
      return vm.pause();
    },
  });
}
