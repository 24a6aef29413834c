// What every object can do: be made, name its class, and give access to its named and indexed variables.

import { copyGraph, shallowCopy } from '../../reflection/copying.js';
import { infoOf } from '../../runtime/class-info.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { LARGEST_SIZE, type Layout } from '../../runtime/shape.js';
import { codeAt, sizeOf, writableCodes } from '../../runtime/strings.js';
import {
  type ArrayObject,
  type DataObject,
  doubleOf,
  isCharacter,
  isFloat,
  isObject,
  isSmallInteger,
  isString,
  type StObject,
  type StringObject,
  type Value,
} from '../../runtime/values.js';

const HASH_MASK = 0x3fffffff;
const INDEXED: readonly Layout[] = ['pointer', 'byte', 'word', 'double', 'character'];

export function isIndexed(layout: Layout): boolean {
  return INDEXED.includes(layout);
}

function indexedSize(self: Value): number {
  if (!isObject(self)) return 0;
  switch (self.shape.layout) {
    case 'pointer':
      return (self as ArrayObject).items.length;
    case 'byte':
    case 'word':
    case 'double':
      return (self as DataObject).data.length;
    case 'character':
      return sizeOf(self as StringObject);
    default:
      return 0;
  }
}

function isIndexInto(self: Value, index: Value): index is number {
  return isSmallInteger(index) && index >= 1 && index <= indexedSize(self);
}

function hashOfText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1) >>> 2;
  return hash;
}

export function objectPrimitives(vm: Machine): Primitives {
  /** What has a twin of the same identity on other threads hashes by name or value, so tables can be copied there. */
  function firstHash(self: Value): number {
    if (isSmallInteger(self)) return self & HASH_MASK;
    if (!isObject(self)) return hashOfText(String(self));
    if (isFloat(self)) return hashOfText(String(doubleOf(self)));
    if (isCharacter(self)) return self.codePoint;
    const name = infoOf(self)?.name;
    if (name !== undefined) self.hash = hashOfText(name);
    return vm.identityHash(self);
  }

  function store(self: StObject, offset: number, value: Value): boolean {
    const { layout } = self.shape;
    if (layout === 'pointer') (self as ArrayObject).items[offset] = value;
    else if (isString(self) && isCharacter(value)) writableCodes(self)[offset] = value.codePoint;
    else if (layout === 'double' && (isSmallInteger(value) || isFloat(value))) {
      (self as DataObject).data[offset] = doubleOf(value);
    } else if (layout !== 'character' && isSmallInteger(value) && value >= 0) {
      if (value > (layout === 'byte' ? 0xff : 0xffffffff)) return false;
      (self as DataObject).data[offset] = value;
    } else return false;
    return true;
  }

  const fieldAt = (self: Value, index: Value) =>
    isSmallInteger(index) ? vm.shapeOf(self).info.fields[index - 1] : undefined;

  return {
    class: (self: Value) => vm.shapeOf(self).info.object,
    isKindOf: (self: Value, ancestor: Value) => {
      const info = infoOf(ancestor);
      return info !== undefined && vm.shapeOf(self).info.inheritsFrom(info);
    },
    identityHash: (self: Value) => (isObject(self) && self.hash !== 0 ? self.hash : firstHash(self)),
    basicNew: (self: Value) => {
      const shape = infoOf(self)?.shape;
      return shape !== undefined && (shape.layout === 'fixed' || isIndexed(shape.layout)) ? shape.create() : FAIL;
    },
    basicNewSized: (self: Value, size: Value) => {
      const shape = infoOf(self)?.shape;
      if (shape === undefined || !isSmallInteger(size) || size < 0 || size > LARGEST_SIZE) return FAIL;
      return isIndexed(shape.layout) ? shape.create(size) : FAIL;
    },
    basicSize: indexedSize,
    basicAt: (self: Value, index: Value) => {
      if (!isIndexInto(self, index)) return FAIL;
      const { layout } = (self as StObject).shape;
      if (layout === 'pointer') return (self as ArrayObject).items[index - 1];
      if (layout === 'character') return vm.character(codeAt(self as StringObject, index - 1));
      const element = (self as DataObject).data[index - 1];
      return layout === 'double' ? vm.float(element) : element;
    },
    basicAtPut: (self: Value, index: Value, value: Value) => {
      if (!isObject(self) || !isIndexInto(self, index)) return FAIL;
      if (self.shape.twin !== null || self.shape === vm.shapes.symbol) return FAIL;
      return store(self, index - 1, value) ? value : FAIL;
    },
    instVarAt: (self: Value, index: Value) => {
      const field = fieldAt(self, index);
      if (field === undefined || !isObject(self)) return FAIL;
      const value = vm.floatFields.release(self[field.property]);
      return value !== undefined ? value : vm.tailSend(self, 'privateLoadField:', [index]);
    },
    instVarAtPut: (self: Value, index: Value, value: Value) => {
      const field = fieldAt(self, index);
      if (field === undefined || !isObject(self)) return FAIL;
      if (self.shape.trapsStores) return vm.tailSend(self, 'privateStoreField:value:', [index, value]);
      self[field.property] = value;
      return value;
    },
    shallowCopy: (self: Value) => shallowCopy(vm, self),
    copyGraph: (self: Value) => copyGraph(vm, self),
  };
}
