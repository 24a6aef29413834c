// Element access and bulk moves for Array. Each of these has a Smalltalk fallback that works element by element.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { type ArrayObject, isArray, type StObject, type Value } from '../../runtime/values.js';
import { holds, isIndex, isWritable, rangeLength } from './bounds.js';

/** `splice` moves all that follows, twice, but as a block of memory: about this many times as fast as a loop. */
const SPLICE_ADVANTAGE = 6;
const SHORTEST_SPLICE = 64;

/** Moves a range by one place, as inserting into or removing from a collection does. */
function shift(items: Value[], source: number, target: number, count: number): void {
  const [overwritten, vacated] = source < target ? [source + count, source] : [target, target + count];
  const kept = items[vacated];
  items.splice(overwritten, 1);
  items.splice(vacated, 0, kept);
}

/** The ranges may overlap. A loop is several times faster than `copyWithin` on a plain array. */
function move(from: readonly Value[], source: number, to: Value[], target: number, count: number): void {
  const isShift = from === to && Math.abs(source - target) === 1;
  if (isShift && count >= SHORTEST_SPLICE && to.length - source < count * SPLICE_ADVANTAGE) {
    shift(to, source, target, count);
  } else if (from === to && source < target) {
    for (let offset = count - 1; offset >= 0; offset--) to[target + offset] = from[source + offset];
  } else {
    for (let offset = 0; offset < count; offset++) to[target + offset] = from[source + offset];
  }
}

export function arrayPrimitives(vm: Machine): Primitives {
  const arrayShape = vm.shapes.array;
  const arrayClass = arrayShape.info;
  /** The usual case, with type feedback of its own: `isArray` sees every kind of object. */
  const isPlain = (value: Value): value is ArrayObject => (value as StObject | null)?.shape === arrayShape;
  const isAnyArray = (value: Value): value is ArrayObject =>
    isPlain(value) || (isArray(value) && value.shape.info === arrayClass);

  return {
    size: (self: Value) => (isArray(self) ? self.items.length : FAIL),

    at: (self: Value, index: Value) =>
      isArray(self) && isIndex(index, self.items.length) ? self.items[index - 1] : FAIL,

    atPut(self: Value, index: Value, value: Value) {
      if (!isArray(self) || !isWritable(self) || !isIndex(index, self.items.length)) return FAIL;
      self.items[index - 1] = value;
      return value;
    },

    /** Declines for a subclass, whose copy must be of its own species. */
    copyRange(self: Value, start: Value, stop: Value) {
      if (!isAnyArray(self)) return FAIL;
      if (rangeLength(start, stop, self.items.length) < 0) return FAIL;
      return vm.newArray(self.items.slice((start as number) - 1, stop as number));
    },

    replace(self: Value, start: Value, stop: Value, source: Value, sourceStart: Value) {
      if (!(isPlain(self) || (isArray(self) && isWritable(self))) || !isAnyArray(source)) return FAIL;
      const count = rangeLength(start, stop, self.items.length);
      if (!holds(sourceStart, count, source.items.length)) return FAIL;
      vm.charge(count);
      move(source.items, sourceStart - 1, self.items, (start as number) - 1, count);
      return self;
    },
  };
}
