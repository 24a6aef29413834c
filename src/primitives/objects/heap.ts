// The few operations that need to see every object.

import { isUnique } from '../../reflection/copying.js';
import { reachableObjects, walkHeap } from '../../reflection/heap-walk.js';
import { infoOf } from '../../runtime/class-info.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { type Answer, isArray, isObject, type StObject, type Value } from '../../runtime/values.js';

function refersTo(holder: StObject, target: Value): boolean {
  if (holder.shape.layout === 'opaque' || holder.shape.layout === 'cell') return false;
  if (isArray(holder) && holder.items.includes(target)) return true;
  return holder.shape.info.fields.some(({ property }) => holder[property] === target);
}

export function heapPrimitives(vm: Machine): Primitives {
  const select = (accept: (object: StObject) => boolean): Answer =>
    vm.withStack((stack) => {
      stack.value = vm.newArray(reachableObjects(vm, accept));
    });

  return {
    instances: (self: Value) => {
      const info = infoOf(self);
      if (info?.soleInstance) return vm.newArray([info.soleInstance.object]);
      const constants = [null, true, false].filter((each) => vm.shapeOf(each).info === info);
      return constants.length > 0 ? vm.newArray(constants) : select((object) => object.shape.info === info);
    },
    owners: (self: Value) => select((object) => refersTo(object, self)),
    forward: (self: Value, other: Value) => {
      if (!isObject(self) || isUnique(vm, self) || self.shape.twin !== null) return FAIL;
      if (self.shape.info.natives.length > 0) return FAIL;
      return vm.withStack((stack) => {
        walkHeap(vm, (target, holder, key) => {
          if (target === self && key !== undefined) holder[key] = other;
        });
        // Hashed collections that held the receiver can then still find its replacement.
        if (isObject(other) && other.hash === 0 && !isUnique(vm, other)) other.hash = self.hash;
        stack.value = other;
      });
    },
  };
}
