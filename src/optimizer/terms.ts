// What the optimizer knows while it walks a routine. A register holds a term: a description of a value that never
// changes. Blocks, cells and homes are "virtual" until something needs the real object.

import type { Code, Routine } from '../runtime/code.js';
import type { Point } from '../runtime/point.js';
import type { Shape } from '../runtime/shape.js';
import type { Value } from '../runtime/values.js';
import type { Join } from './flow.js';
import type { Liveness } from './liveness.js';

/** Null is "anything". */
export type Type = Shape | 'boolean' | null;

export interface Constant {
  readonly form: 'constant';
  readonly value: Value;
}

/** A JavaScript variable that holds a Smalltalk value. */
export interface Tagged {
  readonly form: 'tagged';
  readonly name: string;
  readonly type: Type;
}

/** A JavaScript variable that holds the double of a Float, integral or not. */
export interface Double {
  readonly form: 'double';
  readonly name: string;
}

export interface KnownBlock {
  readonly form: 'block';
  readonly site: Site;
  /** Null while it is virtual. */
  readonly name: string | null;
  readonly code: Code;
  /** The receiver, then the captures. */
  readonly operands: readonly Term[];
}

/** Its value is in `State.cells`. */
export interface VirtualCell {
  readonly form: 'cell';
  readonly site: Site;
}

export interface KnownHome {
  readonly form: 'home';
  readonly site: Site;
  readonly name: string | null;
  readonly activation: Activation;
}

export type Term = Constant | Tagged | Double | KnownBlock | VirtualCell | KnownHome;

export function constant(value: Value): Constant {
  return { form: 'constant', value };
}

export const NIL_TERM: Term = constant(null);

export function sameTerm(a: Term, b: Term): boolean {
  return a === b || (a.form === 'constant' && b.form === 'constant' && a.value === b.value);
}

/** Something learnt about a term on the way here. The newest comes first. */
export interface Fact {
  readonly term: Term;
  readonly type?: Type;
  /** The same number in its other form. */
  readonly double?: string;
  readonly boxed?: string;
  /** The expression that the term was read from. */
  readonly read?: string;
  readonly next: Fact | null;
  readonly count: number;
}

export interface State {
  /** Those of all inlined activations, end to end. */
  registers: Term[];
  cells: Map<VirtualCell, Term>;
  /** What instance variables are known to hold, by the expression that reads them. */
  fields: Map<string, Term>;
  facts: Fact | null;
}

export function copyState({ registers, cells, fields, facts }: State): State {
  return { registers: registers.slice(), cells: new Map(cells), fields: new Map(fields), facts };
}

/**
 * A place in the tree of inlined calls, with what earlier passes found out about it. Translation starts out hopeful
 * and is repeated until no hope is disappointed; each finding is final, so that this ends.
 */
export class Site {
  /** A block, cell or home made here must be a real object; a message sent here is used afterwards. */
  escapes = false;
  /** For a call: don't inline it. */
  stays = false;
  /** For a loop: do its first turn apart. */
  peels = false;
  /** For a variable of a loop: its type at the top of each turn, once it is known to vary. */
  carried: Type | undefined = undefined;
  private readonly children = new Map<unknown, Site>();

  child(key: unknown): Site {
    let child = this.children.get(key);
    if (child === undefined) {
      child = new Site();
      this.children.set(key, child);
    }
    return child;
  }
}

/** One method or block being translated: the root, or one inlined into it. */
export interface Activation {
  readonly routine: Routine;
  readonly liveness: Liveness;
  readonly site: Site;
  /** Where its registers start in the state. */
  readonly base: number;
  readonly labels: Map<number, Join>;
  /** Null for the root. */
  readonly call: { readonly caller: Activation; readonly point: Point; readonly returns: Join } | null;
}

/** An activation and those that it is inlined in, innermost first. */
export function chainOf(activation: Activation): Activation[] {
  const chain = [activation];
  for (let { call } = activation; call !== null; call = call.caller.call) chain.push(call.caller);
  return chain;
}
