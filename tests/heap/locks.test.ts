// Two isolates on one thread, so that each step of a race can be taken by hand.

import { expect, test, vi } from 'vitest';
import { createAgent, labelOf, setAwaited } from '../../workers/locks/agent.js';
import { SharedMutex } from '../../workers/locks/mutex.js';
import { SharedQueue } from '../../workers/locks/queue.js';
import { SharedSemaphore } from '../../workers/locks/semaphore.js';
import { join, newHeap } from './support.js';

function twoIsolates() {
  const home = newHeap();
  const other = join(home.memory, 1, home.heap);
  const both = (kind, argument) => {
    const id = kind.create(home.heap, argument);
    home.heap.pin(id);
    return [new kind(home.board, id), new kind(other.board, id)];
  };
  return { home, other, both };
}

test('a signal is kept for the longest waiter, and passes on when that one leaves or dies', () => {
  for (const ending of ['leaves', 'dies']) {
    const { home, other, both } = twoIsolates();
    const [here, there] = both(SharedSemaphore, 0);
    const [wakeFirst, wakeSecond] = [vi.fn(), vi.fn()];
    const first = there.line.join(40, wakeFirst);
    const second = here.line.join(40, wakeSecond);
    here.signal();
    other.heap.poll();
    expect([wakeFirst.mock.calls.length, wakeSecond.mock.calls.length, here.excess]).toEqual([1, 0, 0]);
    expect([here.tryTake(null), here.tryTake(second)]).toEqual([false, false]);
    if (ending === 'leaves') there.line.leave(first);
    else home.heap.bury(1);
    home.heap.poll();
    expect(wakeSecond).toHaveBeenCalled();
    expect(here.tryTake(second)).toBe(true);
  }
});

test('waiters that give up behind a patient one do not pile up', async () => {
  const { home, both } = twoIsolates();
  const [here, there] = both(SharedSemaphore, 0);
  there.line.join(40, () => {});
  for (let count = 0; count < 5000; count++) here.line.leave(here.line.join(40, () => {}));
  await home.heap.collect();
  expect(home.heap.statistics().liveRecords).toBeLessThan(50);
  expect(here.line.length()).toBe(1);
});

test('a waiter for a mutex is overtaken only once', () => {
  const { home, other, both } = twoIsolates();
  const [here, there] = both(SharedMutex, 0);
  const [runner, waiter] = [createAgent(home.heap, 'runner'), createAgent(other.heap, 'waiter')];
  here.tryLock(runner, null);
  const ticket = there.line.join(40, () => {});
  here.unlock();
  expect([here.tryLock(runner, null), there.tryLock(waiter, ticket)]).toEqual([true, false]);
  there.line.stay(ticket);
  here.unlock();
  expect([here.tryLock(runner, null), there.tryLock(waiter, ticket)]).toEqual([false, true]);
});

test('a dead holder is taken over, and a ring of waits is found', () => {
  const { home, other, both } = twoIsolates();
  const [[leftHere, leftThere], [rightHere, rightThere]] = [both(SharedMutex, 0), both(SharedMutex, 0)];
  const [ours, theirs] = [createAgent(home.heap, 'ours'), createAgent(other.heap, 'theirs')];
  leftHere.tryLock(ours, null);
  rightThere.tryLock(theirs, null);
  setAwaited(home.memory, ours, rightHere.id);
  expect(rightHere.cycleThrough(ours)).toBeNull();
  setAwaited(home.memory, theirs, leftThere.id);
  expect(leftThere.cycleThrough(theirs)).toEqual([theirs, ours]);
  home.heap.bury(1);
  expect([rightHere.tryLock(ours, null), rightHere.desertions]).toEqual([true, 1]);
  expect(labelOf(home.memory, rightHere.deserter)).toBe('theirs');
});

test('a queue keeps its order and its bound, and drains after it closes', () => {
  const [here, there] = twoIsolates().both(SharedQueue, 2);
  expect([1, 2, 3].map((cell) => here.tryPut(cell, null))).toEqual(['done', 'done', 'full']);
  expect([there.size, there.peek(9), there.tryTake(null)]).toEqual([2, [1, 2], 1]);
  here.close();
  expect([there.tryPut(4, null), there.isClosed, there.isDrained]).toEqual(['closed', true, false]);
  expect([there.tryTake(null), there.tryTake(null), there.isDrained, there.size]).toEqual([2, undefined, true, 0]);
});
