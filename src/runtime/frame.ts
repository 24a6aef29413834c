// Captured frames. A frame is plain data, `[point, caller, ...registers]`, and a stack is a linked list of them.
// Resuming a frame takes it off its stack. Capturing that activation again makes a new frame, or refills the old one.

import type { Code } from './code.js';
import type { Point } from './point.js';
import type { Answer, Block, Cell, Value } from './values.js';

export const FIRST_REGISTER = 2;

/** Goes on with a frame, given the depth to start from and the value that the frame was waiting for. */
export type Resume = (depth: number, frame: Frame, value: Value) => Answer;

/** Where a frame goes on: a Point in compiled code, or a NativePoint. */
export interface FramePoint {
  readonly kind: string;
  /** Null in a native frame. */
  readonly code: Code | null;
  /** What the method's `<frame: #kind>` says, for the method's own frames. */
  readonly frameKind: string | null;
  resume: Resume;
  /**
   * Whether `resume` usually ends by waiting at this same point. The frame then stays on its stack meanwhile, which
   * `resume` can tell by a depth of 0, and it may answer through `vm.stay`. It is never unset.
   */
  readonly staysPut: boolean;
  /** Called when a native frame is discarded without being resumed. */
  readonly drop?: ((frame: Frame) => void) | null;
}

export type Frame = [point: FramePoint, caller: Frame | null, ...registers: unknown[]];

/** What a process keeps while it is not running. */
export interface Stack {
  top: Frame | null;
  /** The number of frames from `top` down. */
  depth: number;
  /** What the top frame receives when it resumes; once the stack is empty, the result. */
  value: Value;
}

/** The point of frames that TypeScript implements. Backtraces and contexts skip them. */
export class NativePoint implements FramePoint {
  readonly code = null;
  readonly frameKind = null;
  readonly staysPut = false;

  constructor(
    readonly kind: string,
    public resume: Resume,
    readonly drop: ((frame: Frame) => void) | null = null,
  ) {}
}

export function pushFrame(stack: Stack, frame: Frame): void {
  frame[1] = stack.top;
  stack.top = frame;
  stack.depth++;
}

/** Slips a native frame in so that it resumes when `frame` returns. */
export function insertBelow(stack: Stack, frame: Frame, native: Frame): void {
  // A context's marker must stay directly under its frame.
  const above = frame[1]?.[0].kind === 'context' ? frame[1] : frame;
  native[1] = above[1];
  above[1] = native;
  stack.depth++;
}

/** The first frame of compiled code from this one down. */
export function compiledFrame(from: Frame | null): Frame | null {
  let frame = from;
  while (frame !== null && frame[0].code === null) frame = frame[1];
  return frame;
}

/** The first frame from this one down whose method is marked with one of these kinds. */
export function findFrame(from: Frame | null, ...kinds: string[]): Frame | null {
  for (let frame = from; frame !== null; frame = frame[1]) {
    const { frameKind } = frame[0];
    if (frameKind !== null && kinds.includes(frameKind)) return frame;
  }
  return null;
}

// The rest take frames of compiled code only.

export function pointOf(frame: Frame): Point {
  return frame[0] as Point;
}

export function closureOf(frame: Frame): Block | null {
  return pointOf(frame).code.isBlock ? (frame[FIRST_REGISTER] as Block) : null;
}

export function receiverOf(frame: Frame): Value {
  const closure = closureOf(frame);
  return closure === null ? (frame[FIRST_REGISTER] as Value) : closure.self;
}

export function argumentsOf(frame: Frame): Value[] {
  return frame.slice(FIRST_REGISTER + 1, FIRST_REGISTER + 1 + pointOf(frame).code.arity) as Value[];
}

/** A closure's captures, in the order of `block.code.captures`. Those that change are cells, and so is the home. */
export function capturesOf(block: Block): Value[] {
  const count = block.code.captures.length;
  return count > 3 ? [block.a, block.b, ...(block.c as Value[])] : [block.a, block.b, block.c as Value].slice(0, count);
}

export interface FrameVariable {
  readonly name: string;
  get(): Value;
  set(value: Value): void;
}

/** The arguments and temporaries in scope at the frame's point, in the order of their declaration. */
export function variablesOf(frame: Frame): FrameVariable[] {
  const variables: FrameVariable[] = [];
  for (let local = pointOf(frame).locals; local !== null; local = local.next) {
    const { name, inCell } = local;
    const slot = FIRST_REGISTER + local.register;
    variables.push({
      name,
      get: () => (inCell && frame[slot] !== null ? (frame[slot] as Cell)._value : (frame[slot] as Value)),
      set: (value) => {
        if (!inCell) frame[slot] = value;
        else if (frame[slot] !== null) (frame[slot] as Cell)._value = value;
      },
    });
  }
  return variables.reverse();
}
