// Compare-and-swap on the variables and elements of shared objects.

import type { NamedField } from '../runtime/class-info.js';
import { doubleOf, isFloat, type Value } from '../runtime/values.js';
import { type Handle, twinOf } from './handle.js';
import { Word } from './records.js';
import type { Space } from './space.js';
import { dataOf, slotOf } from './views.js';

/** Identity, except that Floats, which have none in the heap, go by their value. */
export function isSame(one: Value, other: Value): boolean {
  return one === other || (isFloat(one) && isFloat(other) && Object.is(doubleOf(one), doubleOf(other)));
}

export function swapField(space: Space, handle: Handle, field: NamedField, expected: Value, value: Value): boolean {
  const { property } = field;
  return swapCell(space, slotOf(space, handle, property, twinOf(handle).properties.indexOf(property)), expected, value);
}

export function swapItem(space: Space, handle: Handle, offset: number, expected: Value, value: Value): boolean {
  const slot = space.memory.cellsOf(handle.sharedId) + twinOf(handle).properties.length + offset;
  return swapCell(space, slot, expected, value);
}

/** For text and numeric elements. */
export function swapRaw(space: Space, handle: Handle, offset: number, expected: number, raw: number): boolean {
  const { memory, heap } = space;
  const at = memory.wordsOf(handle.sharedId);
  const { layout } = handle.shape;
  if (layout === 'double') {
    const slot = (at + Word.payload) / 2 + offset;
    // NaNs differ in their bits, so those are taken from the heap.
    const bits = Atomics.load(memory.bits, slot);
    return Object.is(heap.doubleOf(bits), expected) && heap.swapBits(slot, bits, raw);
  }
  if (layout !== 'character') {
    return Atomics.compareExchange(dataOf(space, handle) as Uint32Array, offset, expected, raw) === expected;
  }
  if (Atomics.compareExchange(memory.words, at + Word.payload + offset, expected, raw) !== expected) return false;
  Atomics.add(memory.words, at + Word.stamp, 1);
  return true;
}

/** Equal symbols and large integers may lie in different records, so values are compared and then cells swapped. */
function swapCell(space: Space, slot: number, expected: Value, value: Value): boolean {
  const { memory, heap } = space;
  for (;;) {
    const bits = Atomics.load(memory.bits, slot);
    if (!isSame(space.valueOf(heap.doubleOf(bits)), expected)) return false;
    if (heap.swapBits(slot, bits, space.cellOf(value))) return true;
  }
}
