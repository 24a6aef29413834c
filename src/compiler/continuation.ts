// What remains to be done after a point, as ordinary structured instructions. A frame resumes by calling a function
// compiled from these, so resumed code has the same loops as fresh code and tests no program counter.

import type { Point } from '../runtime/point.js';
import { type Instruction, nested, pointAt, type Sequence } from './ir.js';

/** A continuation that is not hot stops after about this many instructions, so a long method compiles in linear time. */
const STRETCH = 80;

/**
 * With `whole`, enclosing loops are repeated in full. Without, the result jumps to the continuation of the first back
 * edge that it reaches, and so stays small.
 */
export function continuationOf(point: Point, whole: boolean): Sequence {
  const rest = after(point.routine.body, point, whole) as Sequence;
  if (whole) return rest;
  const cut = rest.findIndex((each, index) => index > STRETCH && each.op === 'send');
  return cut < 0 ? rest : [...rest.slice(0, cut + 1), { op: 'jump', point: pointAt(rest[cut]) }];
}

/** The continuation of a back edge as far as its own loop goes, and then a jump. Null for any other point. */
export function loopOf(point: Point, sequence: Sequence = point.routine.body): Sequence | null {
  for (const [index, instruction] of sequence.entries()) {
    const [first] = instruction.op === 'labelled' ? instruction.body : [];
    if (first?.op === 'loop' && pointAt(first.body.at(-1)) === point) {
      return [instruction, { op: 'jump', point: pointAt(sequence[index + 1]) }];
    }
    for (const inner of nested(instruction)) {
      const found = loopOf(point, inner);
      if (found !== null) return found;
    }
  }
  return null;
}

function after(sequence: Sequence, point: Point, whole: boolean): Sequence | null {
  for (let index = 0; index < sequence.length; index++) {
    const inner = within(sequence[index], point, whole);
    if (inner !== null) return [...inner, ...sequence.slice(index + 1)];
  }
  return null;
}

function within(instruction: Instruction, point: Point, whole: boolean): Sequence | null {
  switch (instruction.op) {
    case 'if':
      return after(instruction.yes, point, whole) ?? after(instruction.no, point, whole);
    case 'labelled': {
      const body = after(instruction.body, point, whole);
      return body && [{ ...instruction, body }];
    }
    case 'loop': {
      const rest = after(instruction.body, point, whole);
      if (rest === null) return null;
      if (whole || rest.length === 0) return [...rest, instruction];
      return [...rest.slice(0, -1), { op: 'jump', point: pointAt(rest.at(-1)) }];
    }
    default:
      return 'point' in instruction && instruction.point === point ? [] : null;
  }
}
