// Sharing an object, and compare-and-swap on its variables and elements.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isObject, isSmallInteger, type Value } from '../../runtime/values.js';
import { isIndexInto, rawElement } from '../../sharing/access.js';
import { isShared } from '../../sharing/handle.js';
import { Sharing } from '../../sharing/sharing.js';
import { isSame, swapField, swapItem, swapRaw } from '../../sharing/swap.js';

export function objectPrimitives(vm: Machine): Primitives {
  const sharing = vm.service(Sharing);

  return {
    isShared: (self: Value) => isShared(self),

    share(self: Value) {
      if (!isObject(self) || isShared(self)) return self;
      const { space } = sharing;
      return space.room.attempt(() => {
        space.cellOf(self);
        return space.answer(self);
      });
    },

    isSame: (_self: Value, one: Value, other: Value) => isSame(one, other),

    swapField(self: Value, index: Value, expected: Value, value: Value) {
      const field = isShared(self) && isSmallInteger(index) ? self.shape.info.fields[index - 1] : undefined;
      if (!isShared(self) || field === undefined) return FAIL;
      const { space } = sharing;
      return space.room.attempt(() => space.answer(swapField(space, self, field, expected, value)));
    },

    swapElement(self: Value, index: Value, expected: Value, value: Value) {
      if (!isShared(self) || !isIndexInto(self, index)) return FAIL;
      const { space } = sharing;
      if (self.shape.layout === 'pointer') {
        return space.room.attempt(() => space.answer(swapItem(space, self, index - 1, expected, value)));
      }
      const [old, raw] = [rawElement(self, expected), rawElement(self, value)];
      if (raw === undefined) return FAIL;
      return old !== undefined && swapRaw(space, self, index - 1, old, raw);
    },
  };
}
