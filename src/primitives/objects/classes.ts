// Reading what the runtime knows of a class.

import { Namespaces } from '../../reflection/namespaces.js';
import type { Machine } from '../../runtime/machine.js';
import { findShared } from '../../runtime/names.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { LARGEST_SIZE } from '../../runtime/shape.js';
import { textOf } from '../../runtime/strings.js';
import { isString, type Value } from '../../runtime/values.js';
import { isIndexed } from './objects.js';
import { asClass, asText, stringOrNil, symbolsOf } from './operands.js';

export function classPrimitives(vm: Machine): Primitives {
  const namespaces = (): Namespaces => vm.service(Namespaces);
  return {
    name: (self: Value) => {
      const { name, soleInstance } = asClass(self);
      return soleInstance === null ? vm.symbol(name) : vm.newString(name);
    },
    path: (self: Value) => vm.newString(namespaces().pathOfClass(asClass(self))),
    superclass: (self: Value) => asClass(self).superclass?.object ?? null,
    instanceClass: (self: Value) => asClass(self).instanceSide.object,
    subclasses: (self: Value) => vm.newArray(vm.classes.subclassesOf(asClass(self)).map((each) => each.object)),
    implementor: (self: Value, selector: Value) =>
      isString(selector) ? (asClass(self).lookup(textOf(selector))?.holder.object ?? null) : FAIL,
    selectors: (self: Value) => symbolsOf(vm, asClass(self).methods.keys()),
    shape: (self: Value) => {
      const { layout } = asClass(self).shape;
      return isIndexed(layout) ? vm.symbol(layout) : null;
    },
    instSize: (self: Value) => asClass(self).fields.length,
    instVarNames: (self: Value) => symbolsOf(vm, asClass(self).variableNames),
    largestSize: () => LARGEST_SIZE,
    isKernel: (self: Value) => asClass(self).isKernel,
    comment: (self: Value) => stringOrNil(vm, asClass(self).instanceSide.comment),
    category: (self: Value) => stringOrNil(vm, asClass(self).instanceSide.category),
    classPool: (self: Value) => namespaces().objectOf(asClass(self).instanceSide.classVariables),
    pools: (self: Value) => vm.newArray(asClass(self).instanceSide.pools.map((pool) => namespaces().poolObject(pool))),
    binding: (self: Value, name: Value) => findShared(asClass(self), asText(name)) ?? null,
    environment: (self: Value) => namespaces().objectOf(asClass(self).instanceSide.environment),
  };
}
