// Decides what to inline. Size is counted in the sends that have run, since the others compile to a single exit.

import type { Code, Routine } from '../runtime/code.js';
import { SendPoint } from '../runtime/point.js';
import type { Send } from './sends.js';
import { chainOf } from './terms.js';

/** No larger than the call that it replaces. */
const TINY = 3;
const ORDINARY = 24;
/** For a literal block, or a method that is given one: inlining these is what makes the block free. */
const WITH_BLOCK = 80;
/** The sends in one function, beyond which only tiny methods and blocks are inlined, and beyond which nothing is. */
const BUDGET = 160;
const CEILING = 400;
const DEEPEST = 14;
/** A send that runs this much less often than the busiest in its routine is left alone. */
const RARE = 1 / 50;

/** Routines larger than this, or with loops nested deeper, stay in the first tier. */
const MOST_POINTS = 3000;
const DEEPEST_LOOPS = 8;

export function isOptimizable(routine: Routine): boolean {
  return routine.points.length <= MOST_POINTS && routine.loopDepth <= DEEPEST_LOOPS;
}

function sendsOf(routine: Routine): SendPoint[] {
  return routine.points.filter((point): point is SendPoint => point instanceof SendPoint && point.count > 0);
}

export function sizeOf(routine: Routine): number {
  return sendsOf(routine).length;
}

export function worthInlining({ to, activation, point, operands }: Send, code: Code): boolean {
  const { routine } = code;
  const chain = chainOf(activation);
  if (chain.length > DEEPEST || to.sends > CEILING || !isOptimizable(routine)) return false;
  const size = sizeOf(routine);
  const enclosing = chain.filter((each) => each.routine.code === code);
  const blocks = operands.filter((operand) => operand.form === 'block');
  if (blocks.length > 0) {
    // `do:` inside `do:` is no recursion: it has a block of other code.
    const held = enclosing.flatMap(({ base }) => to.state.registers.slice(base, base + code.arity + 1));
    const recurs = held.some((term) => term.form === 'block' && blocks.some((block) => block.code === term.code));
    return size <= WITH_BLOCK && !recurs;
  }
  if (enclosing.length > 0) return false;
  if (size <= TINY) return true;
  const busiest = Math.max(...sendsOf(activation.routine).map((each) => each.count));
  return size <= ORDINARY && to.sends + size <= BUDGET && point.count >= busiest * RARE;
}
