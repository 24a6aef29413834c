// The checks that every primitive on indexed storage makes. Indices are Smalltalk's: they count from one.

import { isSmallInteger, type StObject, type Value } from '../../runtime/values.js';

export function isIndex(index: Value, size: number): index is number {
  return isSmallInteger(index) && index >= 1 && index <= size;
}

/** The length of `start` to `stop`, or -1 unless that lies within `size`. An empty range has `stop = start - 1`. */
export function rangeLength(start: Value, stop: Value, size: number): number {
  if (!isSmallInteger(start) || !isSmallInteger(stop)) return -1;
  return start >= 1 && stop <= size && stop >= start - 1 ? stop - start + 1 : -1;
}

/** Whether `count` elements from `start` on lie within `size`. */
export function holds(start: Value, count: number, size: number): start is number {
  return isSmallInteger(start) && count >= 0 && start >= 1 && start + count - 1 <= size;
}

/** Shared and read-only objects are written through their own `basicAt:put:`. */
export function isWritable(object: StObject): boolean {
  return object.shape.twin === null;
}
