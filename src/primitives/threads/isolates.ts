// Calls to other isolates, and what Smalltalk may ask about the pool.

import { HIGHEST_PRIORITY, LOWEST_PRIORITY } from '../../../scheduler/task.js';
import { HOME } from '../../../workers/roster.js';
import { Processes } from '../../processes/processes.js';
import { capturesOf } from '../../runtime/frame.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import {
  type Answer,
  isArray,
  isBlock,
  isObject,
  isSmallInteger,
  isString,
  type StObject,
  type Value,
} from '../../runtime/values.js';
import type { RemoteFuture, Request } from '../../threads/caller.js';
import { CallFlag } from '../../threads/calls.js';
import { Kind } from '../../threads/post.js';
import { isCopy } from '../../threads/read-only.js';
import { Threads } from '../../threads/threads.js';
import { interleaved } from '../processes/interleaving.js';

type Message = Pick<Request, 'receiver' | 'selector' | 'args' | 'priority'>;

function isIsolateId(value: Value): value is number {
  return isSmallInteger(value) && value >= 0 && value < 2 ** 31;
}

/** The id in an instance of Isolate. */
function idOf(self: Value): number | undefined {
  const id = isObject(self) ? self._id : null;
  return isIsolateId(id) ? id : undefined;
}

export function isolatePrimitives(vm: Machine): Primitives {
  const threads = vm.service(Threads);
  const processes = vm.service(Processes);

  function message(selector: Value, receiver: Value, args: Value): Message | undefined {
    if (!isString(selector) || !isArray(args)) return undefined;
    return { receiver, selector: textOf(selector), args: [...args.items], priority: processes.active.priority };
  }

  /** Semaphores and their like change shape when they first cross. */
  function call(request: Request): Answer {
    const future = threads.isolate.caller.call(request);
    processes.preemptSoon();
    return vm.settle(future);
  }

  const primitives: Primitives = {
    id: () => threads.isolateId,
    workers: () => vm.newArray(threads.isolate.roster.workers()),
    leastLoaded: () => threads.isolate.roster.leastLoaded(),
    isAlive: (self: Value) => threads.isolate.roster.isAlive(idOf(self) ?? HOME),
    isStarted: (self: Value) => threads.hasJoined && threads.isolate.roster.isStarted(idOf(self) ?? HOME),
    jobCount: (self: Value) => threads.isolate.roster.jobCount(idOf(self) ?? HOME),
    ownerOf: (_self: Value, object: Value) =>
      (isObject(object) ? threads.isolate.references.addressOf(object)?.owner : undefined) ?? threads.isolateId,

    run(self: Value, block: Value, priority: Value) {
      const callee = idOf(self);
      if (callee === undefined || !isBlock(block) || block.code.arity !== 0) return FAIL;
      if (!isSmallInteger(priority) || priority < LOWEST_PRIORITY || priority > HIGHEST_PRIORITY) return FAIL;
      return call({ callee, flags: CallFlag.job, receiver: block, selector: 'value', args: [], priority });
    },

    send(self: Value, selector: Value, receiver: Value, args: Value, ...gifts: Value[]) {
      const [callee, sent] = [idOf(self), message(selector, receiver, args)];
      if (callee === undefined || sent === undefined) return FAIL;
      return call({ ...sent, callee, flags: CallFlag.job | (gifts.length > 0 ? CallFlag.gift : 0), gift: gifts[0] });
    },

    sendInOrder(self: Value, selector: Value, receiver: Value, args: Value) {
      const [callee, sent] = [idOf(self), message(selector, receiver, args)];
      if (callee === undefined || sent === undefined) return FAIL;
      return call({ ...sent, callee, flags: CallFlag.job | CallFlag.ordered });
    },

    post(self: Value, selector: Value, receiver: Value, args: Value) {
      const [callee, sent] = [idOf(self), message(selector, receiver, args)];
      if (callee === undefined || sent === undefined) return FAIL;
      threads.isolate.caller.send({ ...sent, callee, flags: CallFlag.posted });
      return vm.settle(self);
    },

    /** Answers nil if the process that computes the future has ended. */
    control(self: Value, selector: Value, args: Value) {
      const [subject, sent] = [(self as RemoteFuture).call, message(selector, null, args)];
      if (sent === undefined) return FAIL;
      return subject
        ? call({ ...sent, callee: subject.callee, flags: CallFlag.control, subject: subject.number })
        : null;
    },

    kill(self: Value) {
      const worker = idOf(self);
      if (worker === undefined || worker === HOME) return FAIL;
      const { isolate } = threads;
      isolate.post.tell(HOME, Kind.killWorker, worker);
      if (isolate.id === HOME) isolate.poll();
      return self;
    },

    whenLost(self: Value, action: Value) {
      const worker = idOf(self);
      const { lossListeners, roster } = threads.isolate;
      if (worker === undefined || !roster.isAlive(worker)) return FAIL;
      const { priority } = processes.active;
      const listener = (lost: number, cause: string): void => {
        if (lost !== worker) return;
        lossListeners.delete(listener);
        processes.start(action, 'cull:', [vm.newString(`worker ${worker} ${cause}`)], { priority });
      };
      lossListeners.add(listener);
      return self;
    },

    /** Whether a block's home activation, which a `^` would return from, is on another thread. */
    isForeign: (self: Value) =>
      threads.hasJoined &&
      isBlock(self) &&
      capturesOf(self).some(
        (capture, index) =>
          self.code.captures[index].name === '^' &&
          (threads.isolate.references.addressOf(capture as StObject)?.owner ?? threads.isolateId) !== threads.isolateId,
      ),

    isCopy: (self: Value) => isObject(self) && isCopy(self),

    /** Compiled code stores into a variable of another isolate through here, because that can fail. */
    store(self: Value, index: Value, value: Value) {
      const field = isObject(self) && isSmallInteger(index) ? self.shape.info.fields[index - 1] : undefined;
      if (field === undefined) return FAIL;
      (self as StObject)[field.property] = value;
      return isObject(value) ? vm.settle(value) : value;
    },
  };
  // Another thread can come between the reading of a variable and its assignment.
  return interleaved(processes, 'Object', { store: 'privateStoreAtHome:value:' }, primitives);
}
