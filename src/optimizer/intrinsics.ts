// The primitives that the optimizer does in place, by name. Each must agree with the primitive wherever it applies.

import { filled, LARGEST_SIZE, type Shape } from '../runtime/shape.js';
import { arithmeticIntrinsics } from './arithmetic.js';
import { indexingIntrinsics } from './indexing.js';
import { makingIntrinsics } from './making.js';
import type { Send } from './sends.js';
import { constant, type Term } from './terms.js';
import { textIntrinsics } from './text.js';

/**
 * Given the receiver's shape, either ends every path of the send and answers true, or emits nothing and answers false.
 * `general` ends a path by calling the primitive's method.
 */
export type Intrinsic = (send: Send, shape: Shape, general: () => void) => boolean;

/** For a primitive that cannot fail once `compute` has accepted the shape. */
function simple(compute: (send: Send, shape: Shape) => Term | null): Intrinsic {
  return (send, shape) => {
    const term = compute(send, shape);
    if (term !== null) send.answer(term);
    return term !== null;
  };
}

const blockValue: Intrinsic = (send, shape, general) => {
  const { to, point, operands } = send;
  const [block] = operands;
  const arity = operands.length - 1;
  if (shape !== to.vm.shapes.block) return false;
  if (block.form === 'block') {
    if (block.code.arity !== arity) return false;
    if (!send.inline(block.code)) send.callEntry(block.code);
    return true;
  }
  const code = `${to.tagged(block)}.code`;
  const seen = point.blockCode && point.blockCode.arity === arity ? point.blockCode : null;
  const attempt = (fail: () => void): void => {
    to.when(seen === null ? `${code}.arity!==${arity}` : `${code}!==${to.constant(seen)}`, fail);
    if (seen === null || !send.inline(seen)) send.call(`${code}.entry`);
  };
  send.trying(true, attempt, general);
  return true;
};

/** The shape of a class's instances, given the shape of the class. */
function instancesOf(shape: Shape): Shape | undefined {
  return shape.info.soleInstance?.shape;
}

const basicNew = simple(({ to }, shape) => {
  const made = instancesOf(shape);
  return made?.layout === 'fixed' ? to.ownership.made(to.define(`new ${to.constant(made.ready())}`, made)) : null;
});

const basicNewSized: Intrinsic = (send, shape, general) => {
  const { to, operands } = send;
  const made = instancesOf(shape);
  if (made?.layout !== 'pointer' || operands.length !== 2) return false;
  const attempt = (fail: () => void): void => {
    to.require(operands[1], to.vm.shapes.smallInteger, fail);
    const size = to.tagged(operands[1]);
    to.when(`${size}<0||${size}>${LARGEST_SIZE}`, fail);
    to.emit(`vm.fuel-=${size}>>4;`);
    const object = to.define(`new ${to.constant(made.ready())}(${to.constant(filled)}(${size},null))`, made);
    send.answer(to.ownership.made(object));
  };
  send.trying(true, attempt, general);
  return true;
};

const identityHash = simple(({ to, operands }, shape) => {
  if (shape.layout !== 'fixed' || shape.twin !== null || shape.info.soleInstance !== null) return null;
  const object = to.tagged(operands[0]);
  return to.define(`${object}.hash||vm.identityHash(${object})`, to.vm.shapes.smallInteger);
});

/** A class's place in the hierarchy cannot change without discarding all optimized code. */
const isKindOf = simple(({ to, operands }, shape) => {
  const type = operands.length === 2 ? to.typeOf(operands[1]) : null;
  const ancestor = typeof type === 'object' ? type?.info.soleInstance : null;
  return ancestor ? constant(shape.info.inheritsFrom(ancestor)) : null;
});

let intrinsics: ReadonlyMap<string, Intrinsic> | undefined;

export function intrinsicFor(primitive: string): Intrinsic | undefined {
  intrinsics ??= new Map<string, Intrinsic>([
    ...arithmeticIntrinsics(),
    ...indexingIntrinsics(),
    ...textIntrinsics(),
    ...makingIntrinsics(),
    ['block.value', blockValue],
    ['block.numArgs', simple(({ operands: [block] }) => (block.form === 'block' ? constant(block.code.arity) : null))],
    ['object.class', simple((_send, shape) => constant(shape.info.object))],
    ['object.basicNew', basicNew],
    ['object.basicNewSized', basicNewSized],
    ['object.identityHash', identityHash],
    ['object.isKindOf', isKindOf],
  ]);
  return intrinsics.get(primitive);
}
