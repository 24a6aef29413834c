// The dependents of objects, kept beside them: the list lives as long as its object, and keeps that alive no longer.

import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isObject, type StObject, type Value } from '../../runtime/values.js';

export function dependentsPrimitives(): Primitives {
  const ofObjects = new WeakMap<StObject, Value>();
  const ofImmediates = new Map<Value, Value>();
  return {
    get: (self: Value) => (isObject(self) ? ofObjects.get(self) : ofImmediates.get(self)) ?? null,
    set: (self: Value, list: Value) => {
      if (self === null) return list === null ? self : FAIL;
      if (isObject(self)) ofObjects.set(self, list);
      else if (list === null) ofImmediates.delete(self);
      else ofImmediates.set(self, list);
      return self;
    },
  };
}
