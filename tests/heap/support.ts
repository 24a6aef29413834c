// A heap with no Smalltalk on top.

import { HandleTable } from '../../workers/heap/handles.js';
import { Heap } from '../../workers/heap/heap.js';
import { MEGABYTE, Memory } from '../../workers/heap/memory.js';
import { Switchboard } from '../../workers/locks/switchboard.js';

export function join(memory: Memory, isolate: number, neighbour?: Heap) {
  const handles = new HandleTable(() => {});
  const heap = new Heap(memory, isolate, handles, neighbour);
  const board = new Switchboard(heap);
  heap.onRing = (bits) => board.answer(bits);
  return { memory, heap, handles, board };
}

export function newHeap(megabytes = 1) {
  return join(Memory.create(megabytes * MEGABYTE), 0);
}

/** Answers whole numbers below a bound, the same for the same seed. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (bound: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}
