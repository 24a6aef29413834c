// The shared heap as a whole: its limit, its figures, collection and verification.

import type { HeapStatistics } from '../../../workers/heap/heap.js';
import { LARGEST_LIMIT, SMALLEST_LIMIT } from '../../../workers/heap/memory.js';
import { HOME } from '../../../workers/heap/safepoints.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';
import { Sharing } from '../../sharing/sharing.js';

export function heapPrimitives(vm: Machine): Primitives {
  const sharing = vm.service(Sharing);
  const figure = (name: keyof HeapStatistics) => () => sharing.statistics()[name];

  return {
    limit: figure('limit'),
    used: figure('used'),
    live: figure('live'),
    collections: figure('collections'),

    setLimit(self: Value, bytes: Value) {
      if (!isSmallInteger(bytes) || bytes < SMALLEST_LIMIT || bytes > LARGEST_LIMIT) return FAIL;
      sharing.setLimit(bytes);
      return self;
    },

    collect(self: Value) {
      const { room, heap } = sharing.space;
      return room.after(heap.collect(), () => self);
    },

    verify() {
      const { room, heap, isolate } = sharing.space;
      if (isolate !== HOME) return FAIL;
      return room.after(heap.verify(), (faults) => vm.newArray(faults.map((fault) => vm.newString(fault))));
    },
  };
}
