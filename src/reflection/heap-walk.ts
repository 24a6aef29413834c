// Finds the objects that a machine can reach. There is no object table, so this follows JavaScript properties from
// the machine itself: through its globals, classes, literals, services and stacks. Capture the running stack first.

import type { Machine } from '../runtime/machine.js';
import { Shape } from '../runtime/shape.js';
import type { StObject } from '../runtime/values.js';

type Holder = Record<string | number, unknown>;

export function isSmalltalkObject(thing: object): thing is StObject {
  return !Object.hasOwn(thing, 'shape') && (thing as StObject).shape instanceof Shape;
}

/** Data properties only: an accessor could read shared memory or have effects. */
function keysOf(holder: object): Iterable<string | number> {
  if (Array.isArray(holder)) return holder.keys();
  return Object.keys(holder).filter((key) => Object.getOwnPropertyDescriptor(holder, key)?.writable);
}

/** Calls `visit` for each reference to an object. A map's or set's members come with no key. */
export function walkHeap(vm: Machine, visit: (target: object, holder: Holder, key?: string | number) => void): void {
  const seen = new Set<object>([vm]);
  const reach = (target: unknown, holder: object, key?: string | number): void => {
    if (typeof target !== 'object' || target === null || ArrayBuffer.isView(target)) return;
    if (Object.hasOwn(target, 'shape') && (target as StObject).shape?.prototype === (target as unknown)) return;
    seen.add(target);
    visit(target, holder as Holder, key);
  };
  for (const holder of seen) {
    if (holder instanceof Map) for (const entry of holder) for (const each of entry) reach(each, holder);
    else if (holder instanceof Set) for (const each of holder) reach(each, holder);
    else for (const key of keysOf(holder)) reach((holder as Holder)[key], holder, key);
  }
}

export function reachableObjects(vm: Machine, accept: (object: StObject) => boolean): StObject[] {
  const found = new Set<StObject>();
  walkHeap(vm, (target) => {
    if (isSmalltalkObject(target) && accept(target)) found.add(target);
  });
  return [...found];
}
