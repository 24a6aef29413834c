// A place in a routine at which a frame can be captured and resumed. Another isolate finds the same point by
// `method.unit.codeAt(code.index).routineFor(routine.open).points[index]`.

import { compileContinuation } from '../compiler/baseline.js';
import type { Range } from '../syntax/ast.js';
import type { Code, Entry, Routine } from './code.js';
import type { FloatField } from './float-fields.js';
import { FIRST_REGISTER, type Frame, type FramePoint, type Resume } from './frame.js';
import type { Link } from './link.js';
import { reopenFrame } from './open-routine.js';
import { type Answer, type Block, doubleOf, isFloat, type Value } from './values.js';

/** Only at a `poll` (an entry or a loop's back edge) may a process be preempted. Such a frame ignores its value. */
export type PointKind = 'poll' | 'start' | 'statement' | 'send' | 'access' | 'expect' | 'return' | 'afterLoop';

/** A named variable in scope. */
export interface Local {
  readonly name: string;
  readonly register: number;
  readonly inCell: boolean;
  readonly next: Local | null;
}

export class Point implements FramePoint {
  readonly code: Code;
  readonly frameKind: string | null;
  readonly index: number;
  readonly drop = null;
  resume: Resume = firstResume;
  staysPut = false;
  /** Resumptions and loop turns to go until this continuation is optimized. */
  heat: number;
  /** For a loop: whether it has been hot before, and its routine was given the chance to be optimized first. */
  waited = false;
  /** For any other point: when `heat` last ran out, in real time. */
  heatedAt = -Infinity;
  /** How often a guess about this point has cost optimized code its place. */
  surprises = 0;

  constructor(
    readonly routine: Routine,
    readonly kind: PointKind,
    /** In `code.method.source`. For a send, its selector. */
    readonly range: Range,
    /** The number of registers that a frame holds here. */
    readonly live: number,
    readonly locals: Local | null,
  ) {
    this.code = routine.code;
    this.frameKind = this.code.frameKind;
    this.index = routine.points.push(this) - 1;
    this.heat = this.firstHeat();
  }

  /** Captures the activation, given a frame with all its registers and no point. */
  save(whole: readonly Value[]): Answer {
    const frame = whole.slice(0, FIRST_REGISTER + this.live) as unknown as Frame;
    frame[0] = this;
    return this.code.method.vm.save(frame);
  }

  /** Answers whether an optimized continuation is ready. */
  heated(): boolean {
    return this.code.method.vm.optimizer.heatPoint(this);
  }

  /** Drops the compiled continuation. */
  cool(): void {
    this.resume = firstResume;
    this.heat = this.firstHeat();
  }

  /** A point that is no loop only has its first look at the clock by then, to see how fast it heats. */
  private firstHeat(): number {
    const { warmUp } = this.code.method.vm;
    return this.kind === 'poll' ? warmUp : warmUp >> 3;
  }
}

function firstResume(depth: number, frame: Frame, value: Value): Answer {
  const point = frame[0] as Point;
  if (point.kind === 'expect' && !point.routine.open) return point.code.method.vm.save(reopenFrame(frame));
  point.resume = compileContinuation(point);
  return point.resume(depth, frame, value);
}

/** A load or store of an instance variable, cell or binding. */
export class AccessPoint extends Point {
  floatField: FloatField | null = null;
  /** For a store: the fractional Floats that it has put over others, less the other numbers that it has stored. */
  overwrites = 0;

  /** What to store in a boxed variable. Starting the boxes here lets optimized code meet nothing else. */
  held(value: Value): Value {
    const { vm } = this.code.method;
    if (this.overwrites <= 0 || vm.accessGuarded || !isFloat(value)) return value;
    return new vm.floatFields.construct(doubleOf(value));
  }

  /** Called before a number is stored. Answers whether to capture the stack after the store. */
  noteStore(old: Answer, value: number): boolean {
    const { vm } = this.code.method;
    this.overwrites += !Number.isInteger(value) && old !== undefined && isFloat(old) ? 1 : -1;
    const field = this.floatField as FloatField;
    if (field.boxed || this.overwrites <= vm.warmUp >> 3 || !vm.optimizer.enabled) return false;
    vm.floatFields.startBoxing(field);
    return true;
  }
}

/** Beyond this many kinds of receiver a point stops recording them. */
export const MOST_RECEIVERS = 4;

/** Bits of `SendPoint.operandKinds`: the kind of receiver times three, plus the kind of argument. */
export const OPERAND = { integer: 0, float: 1, other: 2 } as const;

export class SendPoint extends Point {
  /** What the selector meant to the receivers seen; one more than MOST_RECEIVERS stands for any number. */
  readonly links: Link[] = [];
  /** For a send with one argument: which kinds of number have met here. */
  operandKinds = 0;
  /** The code of the blocks that were receivers here, or `false` if they had several. */
  blockCode: Code | null | false = null;
  /** How often the first tier has sent it. */
  count = 0;
  private last: Link | null = null;

  constructor(
    routine: Routine,
    range: Range,
    live: number,
    locals: Local | null,
    readonly selector: string,
    readonly toSuper: boolean,
  ) {
    super(routine, 'send', range, live, locals);
  }

  /** The function to call for this receiver. */
  find(receiver: Value): Entry {
    const shape = this.code.method.vm.shapeOf(receiver);
    this.count++;
    let link = this.last;
    if (link === null || link.shape !== shape) {
      link = this.toSuper ? shape.superLink(this.code.method.holder, this.selector) : shape.link(this.selector);
      this.last = link;
      if (this.links.length <= MOST_RECEIVERS && !this.links.includes(link)) this.links.push(link);
    }
    if (shape.layout === 'block' && this.blockCode !== (receiver as Block).code) {
      this.blockCode = this.blockCode === null && (receiver as Block).code;
    }
    return link.entry;
  }

  /** For optimized code that has not found the selector on the receiver's prototype. */
  publish(receiver: Value): Entry {
    const entry = this.find(receiver);
    return typeof receiver === 'object' && receiver !== null ? (this.last as Link).publish() : entry;
  }

  findFor(receiver: Value, argument: Value): Entry {
    this.operandKinds |= 1 << (kindOf(receiver) * 3 + kindOf(argument));
    return this.find(receiver);
  }
}

function kindOf(value: Value): number {
  if (typeof value === 'number') return Number.isInteger(value) ? OPERAND.integer : OPERAND.float;
  return typeof value === 'object' && value?.shape.layout === 'float' ? OPERAND.float : OPERAND.other;
}
