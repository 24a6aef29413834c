// One thread of the stress test: it rewires a shared graph and uses the locks until it is killed. Every node carries a
// pattern that follows from its first word, so a node that was freed, overwritten or badly moved gives itself away.

import { isMainThread, workerData } from 'node:worker_threads';
import { HeapFull } from '../../workers/heap/allocator.js';
import { isReference, referenceTo, referentOf } from '../../workers/heap/cells.js';
import { Header, Memory } from '../../workers/heap/memory.js';
import { createAgent } from '../../workers/locks/agent.js';
import { SharedMutex } from '../../workers/locks/mutex.js';
import { SharedQueue } from '../../workers/locks/queue.js';
import { join, seeded } from './support.js';

/** Indices into the tally that all threads share. */
export const STEPS = 0;
export const INSIDE = 1;

export function checkNode(memory: Memory, id: number) {
  const at = memory.wordsOf(id);
  const length = memory.header(id, Header.words);
  if (memory.header(id, Header.id) !== id) throw new Error(`record ${id} is gone`);
  for (let index = 1; index < length; index++) {
    if (memory.words[at + index] !== memory.words[at] + index) throw new Error(`record ${id} is damaged`);
  }
}

async function mutate({ buffer, isolate, root, mutexId, queueId, tally }) {
  const { memory, heap, board } = join(new Memory(buffer), isolate);
  const random = seeded(isolate);
  const mutex = new SharedMutex(board, mutexId);
  const queue = new SharedQueue(board, queueId);
  const slotOf = (id) => memory.cellsOf(id) + random(memory.header(id, Header.cells));
  const wander = () => {
    let id = root;
    for (let hops = random(4); hops > 0; hops--) {
      const cell = memory.cells[slotOf(id)];
      if (!isReference(cell)) break;
      id = referentOf(cell);
      checkNode(memory, id);
    }
    return id;
  };
  const newNode = () => {
    const length = random(50) === 0 ? 1 + random(4000) : 1 + random(12);
    const id = heap.allocator.allocate(0, length, 1 + random(3));
    const pattern = random(2 ** 30);
    for (let index = 0; index < length; index++) memory.words[memory.wordsOf(id) + index] = pattern + index;
    heap.publish();
    return id;
  };
  const step = () => {
    const choice = random(6);
    if (choice < 2) memory.cells[slotOf(wander())] = referenceTo(newNode());
    else if (choice === 2) memory.cells[slotOf(wander())] = referenceTo(wander());
    else if (choice === 3) memory.cells[slotOf(wander())] = random(1000) / 8;
    else if (choice === 4) queue.tryPut(referenceTo(newNode()), null);
    else {
      const cell = queue.tryTake(null);
      if (cell !== undefined) checkNode(memory, referentOf(cell));
    }
  };
  const lock = async () => {
    const agent = createAgent(heap, `thread ${isolate}`);
    if (mutex.tryLock(agent, null)) return;
    heap.pin(agent);
    let wake = () => {};
    const ticket = mutex.line.join(40, () => wake());
    while (!mutex.tryLock(agent, ticket)) {
      mutex.line.stay(ticket);
      if (mutex.line.admits(ticket)) continue;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    mutex.line.leave(ticket);
    heap.unpin(agent);
  };

  setInterval(() => {}, 1000);
  for (;;) {
    const locked = random(3) === 0;
    if (locked) {
      await lock();
      Atomics.store(tally, INSIDE, isolate);
    }
    let full = false;
    try {
      for (let count = 0; count < 200; count++) step();
    } catch (error) {
      if (!(error instanceof HeapFull)) throw error;
      full = true;
    }
    Atomics.add(tally, STEPS, 1);
    if (locked) {
      if (Atomics.load(tally, INSIDE) !== isolate) throw new Error('two threads held the mutex');
      mutex.unlock();
    }
    await (full ? heap.collect() : new Promise(setImmediate));
  }
}

if (!isMainThread && workerData?.mutexId) void mutate(workerData);
