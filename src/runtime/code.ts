// The compiled side of a method. A Unit is one analysis of its source; it has a Code for the method's body and one for
// each block literal; a Code has a Routine (the intermediate form) and JavaScript made from that. All are made on
// first use.

import { compileEntry } from '../compiler/baseline.js';
import type { Sequence } from '../compiler/ir.js';
import { lower } from '../compiler/lower.js';
import { Scopes, type Variable } from '../compiler/scopes.js';
import type { Body, LiteralNode } from '../syntax/ast.js';
import type { Method } from './method.js';
import type { Point } from './point.js';
import type { Answer, Value } from './values.js';

/** Compiled code. `self` is the receiver of a method, or the closure of a block. */
export type Entry = (depth: number, self: Value, ...args: Value[]) => Answer;

export class Unit {
  readonly scopes: Scopes;
  readonly literals = new Map<LiteralNode, Value>();
  readonly main: Code;
  private readonly codes = new Map<Body, Code>();

  constructor(readonly method: Method) {
    this.scopes = new Scopes(method.node, method.isKernel || method.vm.inlinesNilTests);
    this.main = this.codeOf(method.node);
  }

  codeOf(body: Body): Code {
    let code = this.codes.get(body);
    if (code === undefined) {
      code = new Code(this, body);
      this.codes.set(body, code);
    }
    return code;
  }

  /** 0 is the method's body; block literals count from 1 in the order of the source. */
  codeAt(index: number): Code | undefined {
    const body = index === 0 ? this.method.node : this.scopes.blocks[index - 1];
    return body && this.codeOf(body);
  }
}

export class Routine {
  body: Sequence = [];
  /** The first is the routine's start, where a frame holds just the receiver or closure and the arguments. */
  readonly points: Point[] = [];
  registers = 0;
  /** How deeply its loops nest. */
  loopDepth = 0;
  /** The register with the token by which blocks return from this method, or -1. */
  homeRegister = -1;

  constructor(
    readonly code: Code,
    /** See open-routine.ts. */
    readonly open: boolean,
  ) {
    lower(this);
  }
}

export class Code {
  readonly method: Method;
  readonly isBlock: boolean;
  readonly arity: number;
  /** What a closure of this block holds. The one named `^` is the home of a non-local return. */
  readonly captures: readonly Variable[];
  readonly frameKind: string | null;
  /** Whether there is a poll on entry. */
  readonly polls: boolean;
  entry: Entry = this.firstCall();
  /** Calls to go until this is optimized. */
  heat: number;
  private compiled: Entry | null = null;
  private usual: Routine | null = null;
  private open: Routine | null = null;

  constructor(
    readonly unit: Unit,
    readonly body: Body,
  ) {
    const { method } = unit;
    this.method = method;
    this.isBlock = body !== method.node;
    this.arity = body.parameters.length;
    this.captures = unit.scopes.of(body).free;
    // Elsewhere these pragmas are ordinary ones: a program may use the names for its own ends.
    const privileged = method.isKernel && !this.isBlock;
    this.frameKind = privileged ? method.pragmaText('frame:') : null;
    this.polls = !privileged || (this.frameKind === null && method.pragma('noPoll') === undefined);
    this.heat = method.vm.warmUp;
  }

  /** `Account>>deposit:`, or `[] in Account>>deposit:`. */
  get name(): string {
    return this.isBlock ? `[] in ${this.method.name}` : this.method.name;
  }

  /** What `Unit.codeAt` takes. */
  get index(): number {
    return (this.unit.scopes.blocks as readonly Body[]).indexOf(this.body) + 1;
  }

  /** The routine in which new activations start. */
  get routine(): Routine {
    return this.open ?? this.routineFor(false);
  }

  /** Those of the routines made so far. */
  get points(): Point[] {
    return [...(this.usual?.points ?? []), ...(this.open?.points ?? [])];
  }

  routineFor(open: boolean): Routine {
    if (open) return this.reopen();
    if (this.usual === null) {
      this.usual = new Routine(this, false);
      this.method.vm.noteLowered(this);
    }
    return this.usual;
  }

  reopen(): Routine {
    if (this.open === null) {
      this.open = new Routine(this, true);
      this.compiled = null;
      this.entry = this.firstCall();
      this.method.vm.relink(this.method.selector);
    }
    return this.open;
  }

  /** The first tier's function. */
  get baseline(): Entry {
    this.compiled ??= compileEntry(this.routine);
    return this.compiled;
  }

  heated(self: Value): void {
    this.method.vm.optimizer.heatCode(this, self);
  }

  /** Drops all JavaScript. The routines stay, so frames stay valid. */
  discard(): void {
    this.compiled = null;
    this.entry = this.firstCall();
    this.heat = this.method.vm.warmUp;
    for (const point of this.points) point.cool();
  }

  /** `entry`, compiled if it has not been. */
  ready(): Entry {
    if (this.compiled === null) this.entry = this.baseline;
    return this.entry;
  }

  private firstCall(): Entry {
    return (depth, self, ...args) => this.ready()(depth, self, ...args);
  }
}
