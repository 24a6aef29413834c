// Writes the JavaScript of one pass, and keeps the state in step with its control flow. All control is labelled
// blocks: an edge is a `break` with room before it, filled in with assignments once every edge to the join is known.

import { ScriptWriter } from '../compiler/script-writer.js';
import type { Shape } from '../runtime/shape.js';
import { doubleOf, isFloat, isObject } from '../runtime/values.js';
import { includes, type Registers } from './liveness.js';
import { Ownership } from './ownership.js';
import {
  type Activation,
  copyState,
  type Double,
  type Fact,
  NIL_TERM,
  type State,
  sameTerm,
  type Tagged,
  type Term,
  type Type,
} from './terms.js';

interface Edge {
  readonly state: State;
  /** The index in `text` of the room for assignments. */
  readonly room: number;
}

export interface Join {
  readonly label: string;
  readonly activation: Activation;
  /** Null keeps all of the activation's registers. */
  readonly live: Registers | null;
  readonly edges: Edge[];
}

export class Flow extends ScriptWriter {
  readonly text: string[] = [];
  readonly variables: string[] = [];
  /** Whether this pass has found one of its hopes false, so that another is needed. */
  disappointed = false;
  /** False after a jump, a return or an exit. */
  reachable = true;
  state: State = { registers: [], cells: new Map(), fields: new Map(), facts: null };
  readonly ownership: Ownership = new Ownership(this);
  private labels = 0;

  emit(text: string): number {
    return this.text.push(text) - 1;
  }

  /** Emits a statement that control does not come back from. */
  end(text: string): void {
    this.emit(text);
    this.reachable = false;
  }

  newName(): string {
    const name = `t${this.variables.length}`;
    this.variables.push(name);
    return name;
  }

  newLabel(): string {
    return `l${this.labels++}`;
  }

  define(expression: string, type: Type = null): Tagged {
    const name = this.newName();
    this.emit(`${name}=${expression};`);
    return { form: 'tagged', name, type };
  }

  defineDouble(expression: string): Double {
    return { form: 'double', name: this.define(expression).name };
  }

  learn(term: Term, { type, double, boxed, read }: Pick<Fact, 'type' | 'double' | 'boxed' | 'read'>): void {
    const next = this.state.facts;
    this.state.facts = { term, type, double, boxed, read, next, count: (next?.count ?? 0) + 1 };
  }

  known<Key extends 'type' | 'double' | 'boxed'>(term: Term, key: Key, state: State = this.state): Fact[Key] {
    for (let fact = state.facts; fact !== null; fact = fact.next) {
      if (fact.term === term && fact[key] !== undefined) return fact[key];
    }
    return undefined;
  }

  typeOf(term: Term, state: State = this.state): Type {
    const { shapes } = this.vm;
    switch (term.form) {
      case 'constant': {
        // A literal array or string can be shared, or become something else.
        const shape = this.vm.shapeOf(term.value);
        const fixed = !isObject(term.value) || [shapes.float, shapes.character, shapes.symbol].includes(shape);
        return fixed || shape.info.soleInstance !== null ? shape : (this.known(term, 'type', state) ?? null);
      }
      case 'tagged':
        return this.known(term, 'type', state) ?? term.type;
      case 'double':
        return shapes.float;
      case 'block':
        return shapes.block;
      default:
        return shapes.cell;
    }
  }

  /** The narrowest type that covers both. */
  union(a: Type, b: Type): Type {
    return a === b ? a : this.isBoolean(a) && this.isBoolean(b) ? 'boolean' : null;
  }

  isBoolean(type: Type): boolean {
    return type === 'boolean' || type === this.vm.shapes.true || type === this.vm.shapes.false;
  }

  /** An expression for the Smalltalk value, which may be used more than once. */
  tagged(term: Term): string {
    if (term.form !== 'double' || this.known(term, 'boxed') !== undefined) return this.valueIn(term, this.state);
    const boxed = this.define(this.box(term.name)).name;
    this.learn(term, { boxed });
    return boxed;
  }

  /** Like `tagged`, for an expression that is only used to reach the object's variables or elements. */
  inspected(term: Term): string {
    this.ownership.used(term);
    return term.form === 'tagged' ? term.name : this.tagged(term);
  }

  /** An expression for the double of a term known to be a Float or a SmallInteger, which may be used more than once. */
  double(term: Term): string {
    const expression = this.doubleIn(term, this.state);
    if (!expression.includes('?')) return expression;
    const double = this.define(expression).name;
    this.learn(term, { double });
    return double;
  }

  box(double: string): string {
    const boxed = `new ${this.constant(this.vm.shapes.float.ready())}(${double})`;
    return `(${this.constant(Math.floor)}(${double})<${double}?${double}:${boxed})`;
  }

  /** True if the term has this shape. */
  hasShape(term: Term, shape: Shape): string {
    const { shapes } = this.vm;
    const value = this.tagged(term);
    switch (shape) {
      case shapes.nil:
        return `${value}===null`;
      case shapes.true:
      case shapes.false:
        return `${value}===${shape === shapes.true}`;
      case shapes.smallInteger:
        return `${this.constant(Number.isInteger)}(${value})`;
      case shapes.float:
        return `vm.shapeOf(${value})===${this.constant(shape)}`;
      case shapes.largePositive:
      case shapes.largeNegative:
        return `(typeof ${value}==="bigint"&&${value}${shape === shapes.largePositive ? '>' : '<'}0n)`;
      default:
        return `(${value}!==null&&${value}.shape===${this.constant(shape)})`;
    }
  }

  /** Goes on knowing that the term has this shape. `otherwise` must end its path. */
  require(term: Term, shape: Shape, otherwise: () => void): void {
    if (this.typeOf(term) === shape) return;
    if (shape === this.vm.shapes.float) this.requireDouble(term, true, otherwise);
    else this.when(`!(${this.hasShape(term, shape)})`, otherwise);
    this.learn(term, { type: shape });
  }

  /** Goes on knowing the term's double: that of a Float or, unless `floatOnly`, of a SmallInteger. */
  requireDouble(term: Term, floatOnly: boolean, otherwise: () => void): void {
    const [value, double, label] = [this.tagged(term), this.newName(), this.newLabel()];
    const fractional = floatOnly ? `if(${this.constant(Math.floor)}(${double})<${double})` : '';
    this.emit(`${label}:{if(typeof ${value}==="number"){${double}=+${value};${fractional}break ${label}}`);
    this.emit(`else if(${value}!==null&&${value}.shape===${this.constant(this.vm.shapes.float)})`);
    this.emit(`{${double}=${value}.float;break ${label}}`);
    this.aside(otherwise);
    this.emit('}\n');
    this.learn(term, { double });
  }

  /** `if (test) { ... }`, for a body that ends its path. */
  when(test: string, body: () => void): void {
    this.emit(`if(${test}){`);
    this.aside(body);
    this.emit('}\n');
  }

  open(activation: Activation, live: Registers | null): Join {
    const label = this.newLabel();
    this.emit(`${label}:{`);
    return { label, activation, live, edges: [] };
  }

  goto(join: Join): void {
    if (!this.reachable) return;
    this.arrive(join);
    this.end(`break ${join.label};`);
  }

  /** Closes the join's block, and goes on in what is true of all its edges. */
  land(join: Join): void {
    if (this.reachable) this.arrive(join);
    this.emit('}');
    const { edges } = join;
    this.reachable = edges.length > 0;
    if (!this.reachable) return;
    if (edges.length === 1) {
      this.state = edges[0].state;
      return;
    }
    const { registers, cells, fields, facts } = edges[0].state;
    const shared = [...cells.keys()].filter((cell) => edges.every(({ state }) => state.cells.has(cell)));
    this.state = {
      registers: registers.map((_, index) => this.merge(edges, (state) => state.registers[index])),
      cells: new Map(shared.map((cell) => [cell, this.merge(edges, (state) => state.cells.get(cell) as Term)])),
      fields: new Map(
        [...fields].filter(([place, term]) => edges.every(({ state }) => state.fields.get(place) === term)),
      ),
      facts: edges.reduce((common, { state }) => commonFacts(common, state.facts), facts),
    };
  }

  /** Forgets inlined callees, and the registers of this activation that are not live. */
  prune(activation: Activation, live: Registers | null): void {
    const { base, routine } = activation;
    const { registers } = this.state;
    registers.length = base + routine.registers;
    for (let index = 0; live !== null && index < routine.registers; index++) {
      if (registers[base + index] !== NIL_TERM && !includes(live, index)) registers[base + index] = NIL_TERM;
    }
  }

  /** An expression that gives `term` in the form that `target` has. It emits nothing. */
  convert(term: Term, target: Tagged | Double, state: State): string {
    return target.form === 'double' ? this.doubleIn(term, state) : this.valueIn(term, state);
  }

  /** Notes that a virtual object is needed for real. */
  escape(term: Term): void {
    if (!('site' in term) || term.site.escapes) return;
    term.site.escapes = true;
    this.disappointed = true;
    if (term.form === 'block') for (const operand of term.operands) this.escape(operand);
    // A real non-local return into the middle of optimized code would be slow every time.
    if (term.form === 'home') term.activation.site.stays = true;
  }

  private aside(body: () => void): void {
    const { state } = this;
    this.state = copyState(state);
    body();
    this.state = state;
    this.reachable = true;
  }

  private arrive(join: Join): void {
    this.prune(join.activation, join.live);
    join.edges.push({ state: this.state, room: this.emit('') });
  }

  private merge(edges: readonly Edge[], termIn: (state: State) => Term): Term {
    const first = termIn(edges[0].state);
    if (edges.every(({ state }) => sameTerm(termIn(state), first))) return first;
    const type = edges.map(({ state }) => this.typeOf(termIn(state), state)).reduce((a, b) => this.union(a, b));
    const raw = type === this.vm.shapes.float && edges.some(({ state }) => termIn(state).form !== 'tagged');
    const name = this.newName();
    const merged: Tagged | Double = raw ? { form: 'double', name } : { form: 'tagged', name, type };
    for (const { state, room } of edges) this.text[room] += `${name}=${this.convert(termIn(state), merged, state)};`;
    return merged;
  }

  private valueIn(term: Term, state: State): string {
    this.ownership.leaked(term);
    if (term.form === 'constant') return this.constant(term.value);
    if (term.form === 'double') return this.known(term, 'boxed', state) ?? this.box(term.name);
    if (term.form !== 'cell' && term.name !== null) return term.name;
    this.escape(term);
    return 'null';
  }

  private doubleIn(term: Term, state: State): string {
    if (term.form === 'double') return term.name;
    if (term.form === 'constant' && isFloat(term.value)) {
      return Object.is(doubleOf(term.value), -0) ? '(-0)' : this.constant(doubleOf(term.value));
    }
    const value = this.valueIn(term, state);
    if (this.typeOf(term, state) === this.vm.shapes.smallInteger) return value;
    return this.known(term, 'double', state) ?? `(typeof ${value}==="number"?+${value}:${value}.float)`;
  }
}

function commonFacts(first: Fact | null, second: Fact | null): Fact | null {
  let [a, b] = [first, second];
  while (a !== b && a !== null && b !== null) {
    if (a.count > b.count) a = a.next;
    else b = b.next;
  }
  return a === b ? a : null;
}
