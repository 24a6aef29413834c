// The contract between `<primitive: 'group.name'>` in a method and the TypeScript behind it.

import type { Machine } from './machine.js';
import type { Answer } from './values.js';

/** Answered by a primitive that declines: the method's Smalltalk statements run instead. */
export const FAIL: unique symbol = Symbol('primitive failed');

/**
 * Takes the receiver and the arguments. Any method may name any primitive, so it declares each parameter as `Value`
 * and checks it. It never calls Smalltalk code; it may answer `vm.pause()`, `vm.tailSend(...)` or `vm.withStack(...)`,
 * which unwind the stack and leave no frame for the primitive's own method.
 */
export type Primitive = (...operands: never[]) => Answer | typeof FAIL;

export type Primitives = Record<string, Primitive>;

/** Groups by name. A group is built for a machine when the first of its primitives is linked. */
export type PrimitiveGroups = Record<string, (vm: Machine) => Primitives>;

/** Thrown by a primitive to signal an instance of the named Smalltalk class in the caller. */
export class SmalltalkError extends Error {
  constructor(
    message: string,
    readonly className: string = 'Error',
  ) {
    super(message);
  }
}
