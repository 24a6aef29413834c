// A Semaphore that threads share.

import { SharedSemaphore } from '../../../workers/locks/semaphore.js';
import { describeObject, semaphoreOf } from '../../processes/waits.js';
import { FAIL } from '../../runtime/primitive.js';
import type { Answer } from '../../runtime/values.js';
import type { Handle } from '../handle.js';
import type { LockClass, Locks } from './locks.js';
import { Waiters } from './waiters.js';

interface Side {
  readonly handle: Handle;
  readonly shared: SharedSemaphore;
  readonly waiters: Waiters;
}

export function semaphores(locks: Locks): LockClass<Side> {
  const { board, processes, space } = locks;
  const signalling =
    (action: (shared: SharedSemaphore) => void) =>
    ({ handle, shared }: Side): Answer => {
      action(shared);
      return locks.answer(handle);
    };

  return {
    open(handle, record) {
      const shared = new SharedSemaphore(board, record);
      return { handle, shared, waiters: new Waiters(locks, shared.line, handle, () => describeObject(handle)) };
    },

    prepare(object) {
      const old = semaphoreOf(processes, object);
      return {
        record: SharedSemaphore.create(space.heap, old.excess),
        transfer(side) {
          old.refund = () => side().shared.signal();
          old.dismissAll();
        },
      };
    },

    primitives: {
      'semaphore.wait': ({ handle, shared, waiters }) =>
        waiters.await((ticket) => (shared.tryTake(ticket) ? () => locks.acquired(handle) : null)),
      'semaphore.tryAcquire': ({ shared }) => shared.tryTake(null) && locks.acquired(true),
      'semaphore.signal': signalling((shared) => shared.signal()),
      'semaphore.notify': signalling((shared) => shared.release(1)),
      'semaphore.broadcast': signalling((shared) => shared.release(Number.POSITIVE_INFINITY)),
      'semaphore.excess': ({ shared }) => shared.excess,
      'semaphore.setExcess': () => FAIL,
      'semaphore.waiters': ({ waiters }) => space.vm.newArray([...waiters.tickets.keys()]),
    },
  };
}
