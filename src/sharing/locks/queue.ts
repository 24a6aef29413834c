// A SharedQueue that threads share. An element moves to the shared heap as it goes in, like anything stored there.

import type { Ticket } from '../../../workers/locks/line.js';
import { SharedQueue } from '../../../workers/locks/queue.js';
import { describeObject, queueOf } from '../../processes/waits.js';
import { FAIL } from '../../runtime/primitive.js';
import type { Answer, Value } from '../../runtime/values.js';
import type { Handle } from '../handle.js';
import { Move } from '../move.js';
import type { LockClass, Locks, Result } from './locks.js';
import { Waiters } from './waiters.js';

interface Side {
  readonly handle: Handle;
  readonly shared: SharedQueue;
  readonly takers: Waiters;
  readonly putters: Waiters;
  /** Elements granted before the queue was shared, and given back after it had closed. */
  readonly leftovers: Value[];
}

export function queues(locks: Locks): LockClass<Side> {
  const { board, processes, space } = locks;
  const { vm } = space;

  function takeNow({ shared, leftovers }: Side, ticket: Ticket | null): Value | undefined {
    const cell = shared.tryTake(ticket);
    return cell === undefined ? leftovers.shift() : space.valueOf(cell);
  }

  /** One who finds the queue closed after waiting sends the selector again, so that the primitive can fail. */
  const taking =
    (selector: string) =>
    (side: Side): Result => {
      const element = takeNow(side, null);
      if (element !== undefined) return locks.acquired(element);
      if (side.shared.isDrained) return FAIL;
      return side.takers.await((ticket) => {
        const taken = takeNow(side, ticket);
        if (taken !== undefined) return () => locks.acquired(taken);
        return side.shared.isDrained ? () => askAgain(side, selector) : null;
      });
    };

  function askAgain({ handle }: Side, selector: string, ...args: Value[]): Answer {
    space.sharing.onAcquire();
    return vm.tailSend(handle, selector, args);
  }

  return {
    open(handle, record) {
      const shared = new SharedQueue(board, record);
      const takers = new Waiters(locks, shared.takers, handle, () => `an element of ${describeObject(handle)}`);
      const putters = new Waiters(locks, shared.putters, handle, () => `room in ${describeObject(handle)}`);
      return { handle, shared, takers, putters, leftovers: [] };
    },

    prepare(object, cellOf) {
      const old = queueOf(processes, object);
      const record = SharedQueue.create(space.heap, old.bound);
      const shared = new SharedQueue(board, record);
      for (const element of old.contents()) shared.tryPut(cellOf(element), null, true);
      if (old.closed) shared.close();
      return {
        record,
        transfer(side) {
          old.refund = (element) => {
            const result = space.urgently(() => side().shared.tryPut(space.cellOf(element), null, true));
            if (result === 'closed') side().leftovers.push(element);
          };
          old.dismissAll();
        },
      };
    },

    takers: {
      'queue.nextPut': ({ shared }, element) =>
        shared.tryPut(new Move(space).giveAway(element), null) === 'done' && locks.answer(element),
    },

    primitives: {
      'queue.next': taking('next'),
      'queue.nextUnlessClosed': taking('privateNextOrNone'),
      'queue.nextNow'(side) {
        const element = takeNow(side, null);
        return element === undefined ? FAIL : locks.acquired(element);
      },
      'queue.nextPut'(side, element) {
        const { shared, putters } = side;
        const result = shared.tryPut(space.cellOf(element), null);
        if (result !== 'full') return result === 'done' ? locks.answer(element) : FAIL;
        return putters.await((ticket) => {
          const later = shared.tryPut(space.cellOf(element), ticket);
          if (later === 'full') return null;
          return () => (later === 'done' ? locks.answer(element) : askAgain(side, 'nextPut:', element));
        });
      },
      'queue.tryPut'({ shared }, element) {
        const result = shared.tryPut(space.cellOf(element), null);
        return result === 'closed' ? FAIL : locks.answer(result === 'done');
      },
      'queue.awaitElement': ({ handle, shared, takers }) =>
        takers.await((ticket) => (shared.takers.admits(ticket) ? () => handle : null)),
      'queue.peek'({ shared }) {
        const [cell] = shared.peek(1);
        return cell === undefined ? null : locks.acquired(space.valueOf(cell));
      },
      'queue.contents': ({ shared }) =>
        locks.acquired(vm.newArray(shared.peek(shared.size).map((cell) => space.valueOf(cell)))),
      'queue.size': ({ shared }) => shared.size,
      'queue.bound': ({ shared }) => shared.bound || null,
      'queue.setBound': () => FAIL,
      'queue.isClosed': ({ shared }) => shared.isClosed,
      'queue.close'({ handle, shared }) {
        shared.close();
        return locks.answer(handle);
      },
    },
  };
}
