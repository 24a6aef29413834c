// The intermediate form: structured instructions over numbered registers.
//
// Registers form a stack. Register 0 is the receiver of a method or the closure of a block; then come arguments,
// temporaries and the operands of sends under way. So what a frame must keep at a Point is simply the first
// `point.live` registers, and a value delivered to that frame lands in register `point.live`.

import type { Code } from '../runtime/code.js';
import type { AccessPoint, Point, SendPoint } from '../runtime/point.js';
import type { Value } from '../runtime/values.js';

/** A register number, or a constant. */
export type Operand = number | { readonly value: Value };

/** What an inlined selector needs its receiver to be. */
export type Expectation = 'boolean' | 'number' | 'integer';

/** An instance variable, or the value of a cell or binding. */
export interface Field {
  readonly property: `_${string}`;
  /** As `instVarAt:` counts. */
  readonly index: number;
}

export type Instruction =
  | { readonly op: 'move'; readonly to: number; readonly from: Operand }
  /** The block's receiver (index -1) or one of its captures. */
  | { readonly op: 'capture'; readonly to: number; readonly index: number }
  | { readonly op: 'identical'; readonly to: number; readonly operands: readonly Operand[]; readonly negated: boolean }
  | { readonly op: 'is'; readonly to: number; readonly kind: Expectation; readonly from: number }
  | { readonly op: 'cell'; readonly to: number; readonly from: Operand }
  /** A token for this activation, which a block needs in order to return from it. */
  | { readonly op: 'home'; readonly to: number }
  /** The operands are the receiver, then the captures. */
  | { readonly op: 'block'; readonly to: number; readonly code: Code; readonly operands: readonly Operand[] }
  | { readonly op: 'array'; readonly to: number; readonly operands: readonly Operand[] }
  | { readonly op: 'load'; readonly point: AccessPoint; readonly object: Operand; readonly field: Field }
  | {
      readonly op: 'store';
      readonly point: AccessPoint;
      readonly object: Operand;
      readonly field: Field;
      readonly from: number;
    }
  /** The operands are the receiver, then the arguments. */
  | { readonly op: 'send'; readonly point: SendPoint; readonly operands: readonly Operand[] }
  /** Leaves for the open routine unless the register holds what is expected. */
  | { readonly op: 'expect'; readonly point: Point; readonly kind: Expectation; readonly from: number }
  /** Entry: checks depth and fuel. Poll: a loop's back edge. Statement: the debugger's hook. Mark: nothing. */
  | { readonly op: 'entry' | 'poll' | 'statement' | 'mark'; readonly point: Point }
  /** Goes on in the continuation of a point just passed, after polling if that is a back edge. Only continuations have it. */
  | { readonly op: 'jump'; readonly point: Point }
  /** Anything but `true` takes the second branch. */
  | { readonly op: 'if'; readonly test: number; readonly yes: Sequence; readonly no: Sequence }
  /** Endless but for a `break` to the label around it, which a mark follows. The body ends with a poll. */
  | { readonly op: 'loop'; readonly body: Sequence }
  | { readonly op: 'labelled'; readonly label: number; readonly body: Sequence }
  | { readonly op: 'break'; readonly label: number }
  | { readonly op: 'return'; readonly from: Operand }
  | { readonly op: 'returnHome'; readonly point: Point; readonly home: Operand; readonly from: number };

export type Sequence = readonly Instruction[];

export const NIL: Operand = { value: null };

/** The sequences nested directly in an instruction. */
export function nested(instruction: Instruction): readonly Sequence[] {
  if (instruction.op === 'if') return [instruction.yes, instruction.no];
  return 'body' in instruction ? [instruction.body] : [];
}

/** For an instruction that is known to have a point, such as the last of a loop's body. */
export function pointAt(instruction: Instruction | undefined): Point {
  return (instruction as { point: Point }).point;
}
