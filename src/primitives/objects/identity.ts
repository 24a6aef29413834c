// Changing what an object is while every reference to it stays put. `become:` swaps the contents and prototypes of
// two JavaScript objects, so it takes constant time and needs no object table.

import { isUnique } from '../../reflection/copying.js';
import { infoOf } from '../../runtime/class-info.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isObject, type StObject, type Value } from '../../runtime/values.js';
import { isCopy, isFrozen, setFrozen } from '../../threads/read-only.js';

/** The identity hash stays with the reference, so that identity sets still find it. */
function takeContents(object: StObject): Record<string, unknown> {
  const { hash: _hash, ...contents } = object;
  for (const name of Object.keys(contents).reverse()) Reflect.deleteProperty(object, name);
  return contents;
}

/** The host knows a process, a socket or a namespace by its identity. */
function hasHostState(object: StObject): boolean {
  return object.shape.info.natives.some((name) => Reflect.get(object, name) != null);
}

export function identityPrimitives(vm: Machine): Primitives {
  const isChangeable = (value: Value): value is StObject =>
    isObject(value) && !isUnique(vm, value) && value.shape.twin === null && value.shape.layout !== 'cell';

  return {
    become: (self: Value, other: Value) => {
      if (!isChangeable(self) || !isChangeable(other) || hasHostState(self) || hasHostState(other)) return FAIL;
      if (self === other) return self;
      const [mine, theirs] = [self.shape, other.shape];
      const [myContents, theirContents] = [takeContents(self), takeContents(other)];
      // Prototypes last: V8 gives an object a hidden class of its own if it gains properties afterwards.
      Object.setPrototypeOf(Object.assign(self, theirContents), theirs.prototype);
      Object.setPrototypeOf(Object.assign(other, myContents), mine.prototype);
      return vm.settle(self);
    },
    changeClass: (self: Value, target: Value) => {
      const info = infoOf(target);
      if (!isChangeable(self) || info === undefined || info.shape === vm.shapes.symbol) return FAIL;
      const old = self.shape.info;
      if (info.shape.layout !== self.shape.layout || info.natives.join() !== old.natives.join()) return FAIL;
      const values = old.fields.map(({ property }) => vm.floatFields.release(self[property]));
      for (const { property } of old.fields.toReversed()) delete self[property];
      for (const { property, index } of info.fields) self[property] = values[index - 1] ?? null;
      Object.setPrototypeOf(self, info.shape.prototype);
      return vm.settle(self);
    },
    isReadOnly: (self: Value) =>
      isUnique(vm, self) ? infoOf(self) === undefined : isFrozen(self as StObject) || isCopy(self as StObject),
    makeReadOnly: (self: Value, frozen: Value) => {
      if (isUnique(vm, self)) return frozen === true && infoOf(self) === undefined ? self : FAIL;
      if (typeof frozen !== 'boolean' || !(isFrozen(self as StObject) || isChangeable(self))) return FAIL;
      setFrozen(vm, self as StObject, frozen);
      return vm.settle(self);
    },
  };
}
