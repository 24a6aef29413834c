import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeapFull } from '../../workers/heap/allocator.js';
import { isPlain, isReference, payloadOf, referenceTo, referentOf, tagged, tagOf } from '../../workers/heap/cells.js';
import { collect } from '../../workers/heap/collector.js';
import { Control, Header } from '../../workers/heap/memory.js';
import { verify } from '../../workers/heap/verifier.js';
import { join, newHeap } from './support.js';

test('cells keep numbers, tags and references apart', () => {
  for (const number of [0, -1.5, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER, 5e-324]) {
    expect([isPlain(number), isReference(number)]).toEqual([true, false]);
  }
  fc.assert(
    fc.property(fc.nat(14), fc.integer(), fc.nat(), (tag, payload, id) => {
      const cell = tagged(tag, payload);
      expect([isPlain(cell), isReference(cell), tagOf(cell), payloadOf(cell)]).toEqual([false, false, tag, payload]);
      expect([isReference(referenceTo(id)), referentOf(referenceTo(id))]).toEqual([true, id]);
    }),
    { seed: 1 },
  );
});

test('a collection keeps exactly what is reachable, with its contents', () => {
  const graphs = fc.array(fc.record({ edges: fc.array(fc.nat(), { maxLength: 3 }), root: fc.nat(6) }), {
    size: 'large',
  });
  fc.assert(
    fc.property(graphs, (nodes) => {
      const { memory, heap } = newHeap();
      const ids = nodes.map(({ edges }, index) => heap.allocator.allocate(0, 1 + (index % 3), edges.length));
      const reached = new Set(nodes.flatMap(({ root }, index) => (root === 0 ? [index] : [])));
      for (const index of reached) heap.pin(ids[index]);
      const cellsOf = (index) => nodes[index].edges.map((edge) => referenceTo(ids[edge % nodes.length]));
      for (const [index, id] of ids.entries()) {
        memory.words[memory.wordsOf(id)] = index;
        memory.cells.set(cellsOf(index), memory.cellsOf(id));
      }
      for (const index of reached) for (const edge of nodes[index].edges) reached.add(edge % nodes.length);
      collect(memory);
      expect(verify(memory)).toEqual([]);
      expect(heap.statistics().liveRecords).toBe(reached.size);
      for (const index of reached) {
        const first = memory.cellsOf(ids[index]);
        expect(memory.words[memory.wordsOf(ids[index])]).toBe(index);
        expect([...memory.cells.subarray(first, first + nodes[index].edges.length)]).toEqual(cellsOf(index));
      }
      heap.leave();
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a large record fits after every other small one has died', async () => {
  const { heap } = newHeap();
  expect(() => {
    for (let count = 0; ; count++) {
      const id = heap.allocator.allocate(0, 0, 14);
      if (count % 2 === 0) heap.pin(id);
    }
  }).toThrow(HeapFull);
  await heap.collect();
  heap.allocator.allocate(0, 0, 60_000);
  expect(() => heap.allocator.allocate(0, 0, 10_000)).toThrow(HeapFull);
  expect(await heap.verify()).toEqual([]);
});

test('a handle is a root for as long as JavaScript holds it, in each isolate of the thread', async () => {
  const home = newHeap();
  const other = join(home.memory, 1, home.heap);
  const kept = [home, other].map(({ heap, handles }) => {
    const handle = { id: heap.allocator.allocate(0, 0, 1) };
    handles.add(handle.id, handle, 3);
    for (let count = 0; count < 100; count++) handles.add(heap.allocator.allocate(0, 0, 1), {}, 3);
    return handle;
  });
  await other.heap.collect();
  expect(home.heap.statistics().liveRecords).toBe(2);
  expect(other.handles.get(kept[1].id)).toBe(kept[1]);
  home.heap.bury(1);
  await home.heap.collect();
  expect(home.heap.statistics().liveRecords).toBe(1);
  expect(home.handles.get(kept[0].id)).toBe(kept[0]);
});

test.each([
  ['refers to 77', (memory, id) => memory.cells.set([referenceTo(77)], memory.cellsOf(id))],
  ['malformed cell', (memory, id) => memory.cells.set([NaN], memory.cellsOf(id))],
  ['is damaged', (memory, id) => memory.words.set([99], memory.addresses[id] * 2 + Header.cells)],
  ['is lost', (memory) => memory.control.set([0], Control.freeIdCount)],
  ['-1 pins', (memory, id) => memory.pins.set([-1], id)],
])('the verifier finds "%s"', (fault, damage) => {
  const { memory, heap } = newHeap();
  heap.allocator.allocate(0, 0, 1);
  const id = heap.allocator.allocate(0, 0, 1);
  heap.pin(id);
  collect(memory);
  damage(memory, id);
  expect(verify(memory).join('\n')).toContain(fault);
});
