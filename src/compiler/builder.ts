// The state of a routine while it is being lowered: its register stack, its points and the sequence being written.

import type { Routine } from '../runtime/code.js';
import { type Local, Point, type PointKind, SendPoint } from '../runtime/point.js';
import type { Range } from '../syntax/ast.js';
import type { Instruction, Operand, Sequence } from './ir.js';

export class Builder {
  /** The first free register. */
  top = 0;
  /** The named variables in scope, innermost first. */
  locals: Local | null = null;
  /** The loops around what is being written. */
  loopDepth = 0;
  private sequence: Instruction[] = [];
  private labels = 0;

  constructor(readonly routine: Routine) {}

  emit(instruction: Instruction): void {
    this.sequence.push(instruction);
  }

  /** Collects what `write` emits. */
  nest(write: () => void): Sequence {
    const outer = this.sequence;
    const inner: Instruction[] = [];
    this.sequence = inner;
    write();
    this.sequence = outer;
    return inner;
  }

  /** Takes the next register. */
  claim(): number {
    // One more than is in use, since a point's value lands above its live registers.
    this.routine.registers = Math.max(this.routine.registers, this.top + 2);
    return this.top++;
  }

  push(from: Operand): number {
    const to = this.claim();
    this.move(to, from);
    return to;
  }

  move(to: number, from: Operand): void {
    if (from !== to) this.emit({ op: 'move', to, from });
  }

  newLabel(): number {
    return this.labels++;
  }

  /** A point at which all claimed registers are live. */
  point(kind: PointKind, range: Range): Point {
    return new Point(this.routine, kind, range, this.top, this.locals);
  }

  /** Frees the registers from `base` up, and leaves the answer in `base`. */
  send(base: number, selector: string, range: Range, operands: readonly Operand[], toSuper = false): number {
    this.top = base;
    const point = new SendPoint(this.routine, range, base, this.locals, selector, toSuper);
    this.emit({ op: 'send', point, operands });
    return this.claim();
  }
}
