// Read-only objects in the shared heap. Such an object has an ordinary record, marked in its hash, but does not become
// a handle: each isolate that meets the record makes one read-only copy of it.

import type { ArrayObject, DataObject, StObject, StringObject } from '../runtime/values.js';
import { copyShapeOf } from '../threads/read-only.js';
import { type Handle, twinOf } from './handle.js';
import type { Space } from './space.js';

/** Hashes have 30 bits. */
export const READ_ONLY = 1 << 30;

export class Copies {
  private readonly unfilled: [copy: StObject, source: Handle][] = [];
  private isFilling = false;

  constructor(private readonly space: Space) {}

  /** A copy that is blank until `fill`. The handle is needed only for that. */
  begin(source: Handle): StObject {
    const { info, layout } = source.shape;
    const copy = copyShapeOf(info, layout).create(source.sharedSize);
    copy.hash = source.hash & ~READ_ONLY;
    this.unfilled.push([copy, source]);
    return copy;
  }

  /** Answers what `read` does, once the copies that it began are filled, and those that they began. So depth is no limit. */
  filledAfter<Result>(read: () => Result): Result {
    if (this.isFilling) return read();
    this.isFilling = true;
    try {
      const result = read();
      for (let next = this.unfilled.pop(); next !== undefined; next = this.unfilled.pop()) this.fill(...next);
      return result;
    } finally {
      this.isFilling = false;
    }
  }

  private fill(copy: StObject, source: Handle): void {
    const { space } = this;
    const { properties } = twinOf(source);
    for (const property of properties) copy[property] = source[property];
    const from: StObject = source;
    const { layout } = source.shape;
    if (layout === 'pointer') {
      const { items } = copy as ArrayObject;
      const first = space.memory.cellsOf(source.sharedId) + properties.length;
      for (let index = 0; index < items.length; index++)
        items[index] = space.valueOf(space.memory.cells[first + index]);
    } else if (layout === 'character') {
      const { text, codes } = from as StringObject;
      Object.assign(copy, { text, codes });
    } else if ('data' in copy) (copy as DataObject).data.set((from as DataObject).data);
  }
}
