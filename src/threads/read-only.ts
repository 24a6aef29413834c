// Objects that refuse change: the copies that a worker is given, and whatever has been sent `makeReadOnly:`.
//
// Such an object has a twin shape of its own layout and keeps its ordinary properties, so reading it costs nothing.
// Compiled stores trap once `vm.guardAccess()` is on, and primitives decline to write to any twin, which leaves the few
// selectors below as the only ways in.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { type Layout, Shape, type Twin } from '../runtime/shape.js';
import type { StObject } from '../runtime/values.js';

const WRITES = ['privateStoreField:value:', 'basicAt:put:', 'instVarAt:put:'];

function refusing(kind: string, complaint: string, selectors: readonly string[]): Twin {
  return {
    kind,
    trapsStores: true,
    override: (selector, { vm }) =>
      selectors.includes(selector) ? (_depth, self) => vm.tailSend(self, complaint) : undefined,
  };
}

const COPY = refusing('copy', 'privateRefuseChangeToCopy', [...WRITES, 'privateDependents:', 'become:']);
const FROZEN = refusing('frozen', 'privateRefuseChange', WRITES);

function twinOf(info: ClassInfo, layout: Layout, twin: Twin): Shape {
  return info.shapes.find((shape) => shape.twin === twin && shape.layout === layout) ?? new Shape(info, layout, twin);
}

/** Whoever makes an instance must turn `vm.guardAccess()` on. */
export function copyShapeOf(info: ClassInfo, layout: Layout = info.shape.layout): Shape {
  return twinOf(info, layout, COPY);
}

/** Whether this is a read-only copy of an object on another thread. */
export function isCopy(object: StObject): boolean {
  return object.shape.twin === COPY;
}

/** For a private object whose contents another thread has taken over. */
export function makeCopy(object: StObject): void {
  Object.setPrototypeOf(object, twinOf(object.shape.info, object.shape.layout, COPY).prototype);
}

export function isFrozen(object: StObject): boolean {
  return object.shape.twin === FROZEN;
}

/** For an object that is frozen or has no twin. A primitive that calls this must answer through `vm.settle`. */
export function setFrozen(vm: Machine, object: StObject, frozen: boolean): void {
  const { info, layout } = object.shape;
  if (frozen) vm.guardAccess();
  const shape = frozen
    ? twinOf(info, layout, FROZEN)
    : info.shapes.find((each) => each.twin === null && each.layout === layout);
  Object.setPrototypeOf(object, (shape ?? info.shape).prototype);
}
