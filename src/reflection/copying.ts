// Copies of objects. A copy is always an ordinary, private, writable instance of the original's class.

import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import type { Shape } from '../runtime/shape.js';
import {
  type ArrayObject,
  type DataObject,
  isArray,
  isObject,
  type StObject,
  type StringObject,
  type Value,
} from '../runtime/values.js';

/** Whether the value is its own copy: a number, character, symbol, block or class. */
export function isUnique(vm: Machine, value: Value): boolean {
  if (!isObject(value)) return true;
  const { layout } = value.shape;
  if (layout === 'float' || layout === 'codePoint' || layout === 'block') return true;
  return value.shape === vm.shapes.symbol || infoOf(value) !== undefined;
}

/** An instance made before its class changed layout keeps the old one. */
function plainShape({ info, layout }: Shape): Shape {
  if (info.shape.layout === layout) return info.shape;
  return info.shapes.find((shape) => shape.twin === null && shape.layout === layout) ?? info.shape;
}

function withSameElements(original: StObject, shape: Shape): StObject {
  switch (original.shape.layout) {
    case 'pointer':
      return new shape.construct((original as ArrayObject).items.slice());
    case 'byte':
    case 'word':
    case 'double':
      return new shape.construct((original as DataObject).data.slice());
    case 'character': {
      const { text, codes } = original as StringObject;
      return new shape.construct(text, codes?.slice() ?? null);
    }
    default:
      return shape.create();
  }
}

function hasNatives(info: ClassInfo | null): boolean {
  return info !== null && (info.ownNatives.length > 0 || hasNatives(info.superclass));
}

export function shallowCopy(vm: Machine, value: Value): Value {
  if (isUnique(vm, value)) return value;
  const original = value as StObject;
  const { info } = original.shape;
  const copy = withSameElements(original, plainShape(original.shape));
  vm.charge((original as ArrayObject).items?.length ?? (original as DataObject).data?.length ?? 0);
  for (const { property } of info.fields) copy[property] = vm.floatFields.release(original[property]) ?? null;
  if (hasNatives(info)) for (const name of info.natives) Reflect.set(copy, name, Reflect.get(original, name) ?? null);
  return copy;
}

/**
 * Copies all that `root` reaches, keeping its sharing and cycles. Objects with host state (processes, sockets,
 * namespaces) are not copied. The copies keep their identity hashes, so hashed collections of them stay valid.
 */
export function copyGraph(vm: Machine, root: Value): Value {
  const copies = new Map<StObject, StObject>();
  const copyOf = (value: Value): Value => {
    if (!isObject(value) || isUnique(vm, value)) return value;
    if (value.shape.layout === 'opaque' || hasNatives(value.shape.info)) return value;
    let copy = copies.get(value);
    if (copy === undefined) {
      copy = shallowCopy(vm, value) as StObject;
      copy.hash = value.hash;
      copies.set(value, copy);
    }
    return copy;
  };
  const result = copyOf(root);
  for (const copy of copies.values()) {
    for (const { property } of copy.shape.info.fields) copy[property] = copyOf(copy[property]);
    if (isArray(copy)) copy.items = copy.items.map(copyOf);
  }
  return result;
}
