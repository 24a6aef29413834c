// One pass of the optimizer over a routine: runs its instructions on terms, and emits JavaScript for what cannot be
// done now. Sends, loops and variables have files of their own.

import type { Expectation, Instruction, Operand, Sequence } from '../compiler/ir.js';
import { captureAccess, entryTest, expectationTest, newArray, newBlock, newCell } from '../compiler/snippets.js';
import { DEPTH_LIMIT } from '../runtime/executor.js';
import type { Point } from '../runtime/point.js';
import { translateAccess } from './access.js';
import type { Compilation } from './compilation.js';
import { Exits } from './exits.js';
import { Flow, type Join } from './flow.js';
import { FUEL_BATCH, translateLoop } from './loops.js';
import { translateSend } from './sends.js';
import { type Activation, chainOf, constant, NIL_TERM, sameTerm, type Term } from './terms.js';

export class Translator extends Flow {
  readonly exits: Exits = new Exits(this);
  /** Real calls emitted so far. */
  calls = 0;
  /** Sends translated so far: the measure of size. */
  sends = 0;
  /** Whether some loop counts fuel in the local `f`. */
  countsFuel = false;
  /** Rooms before the function's returns, and the extent of its entry check. */
  private readonly returns: number[] = [];
  private entryCheck: [from: number, to: number] | null = null;

  constructor(readonly compilation: Compilation) {
    super(compilation.vm);
  }

  /** The function's body, once its routine has been translated. */
  finish(): string {
    // What calls nothing needs no check on entry: it cannot recurse, and its loops poll.
    if (this.calls === 0 && this.entryCheck !== null && !this.vm.stress.capture) this.text.fill('', ...this.entryCheck);
    if (this.countsFuel) for (const room of this.returns) this.text[room] = `vm.fuel-=${FUEL_BATCH}-f;`;
    const declared = [...this.variables, ...(this.countsFuel ? [`f=${FUEL_BATCH}`] : [])];
    return (declared.length > 0 ? `var ${declared};` : '') + this.exits.enclose(this.text.join(''));
  }

  get(activation: Activation, operand: Operand): Term {
    return typeof operand === 'number' ? this.state.registers[activation.base + operand] : constant(operand.value);
  }

  set(activation: Activation, register: number, term: Term): void {
    this.state.registers[activation.base + register] = term;
  }

  /** Gives an activation its registers. */
  enter(activation: Activation, terms: readonly Term[]): void {
    const { registers } = this.state;
    registers.length = activation.base;
    for (let index = 0; index < activation.routine.registers; index++) registers.push(terms[index] ?? NIL_TERM);
    this.compilation.dependOn(activation.routine.code.method.selector);
  }

  /** Emits a call that may unwind, and delivers its answer to the point. */
  call(activation: Activation, point: Point, expression: string): void {
    this.calls++;
    this.state.fields.clear();
    const answer = this.define(expression);
    this.when(`${answer.name}===undefined`, () => this.exits.unwind(activation, point));
    this.set(activation, point.live, answer);
  }

  sequence(activation: Activation, sequence: Sequence): void {
    for (const instruction of sequence) {
      if (!this.reachable) return;
      this.instruction(activation, instruction);
    }
  }

  private instruction(activation: Activation, it: Instruction): void {
    switch (it.op) {
      case 'move':
      case 'capture':
      case 'identical':
      case 'is':
      case 'cell':
      case 'home':
      case 'block':
      case 'array':
        this.set(activation, it.to, this.compute(activation, it));
        break;
      case 'load':
      case 'store':
        translateAccess(this, activation, it);
        break;
      case 'send':
        translateSend(this, activation, it.point, this.getAll(activation, it.operands));
        break;
      case 'expect':
        this.expect(activation, it.point, it.kind, this.get(activation, it.from));
        break;
      case 'entry':
        this.entry(activation, it.point);
        break;
      case 'poll':
        // The rest of a turn, at the start of a continuation. A whole turn's poll is the loop's business.
        this.state.fields.clear();
        this.when('vm.spend(1)', () => this.exits.unwind(activation, it.point));
        break;
      case 'jump':
        this.exits.unwind(activation, it.point);
        break;
      case 'if':
        this.branch(activation, it);
        break;
      case 'loop':
        translateLoop(this, activation, it.body);
        break;
      case 'labelled': {
        const join = this.open(activation, activation.liveness.after(it.label));
        const outer = activation.labels.get(it.label);
        activation.labels.set(it.label, join);
        this.sequence(activation, it.body);
        if (outer !== undefined) activation.labels.set(it.label, outer);
        this.land(join);
        break;
      }
      case 'break':
        this.goto(activation.labels.get(it.label) as Join);
        break;
      case 'return':
        this.returnFrom(activation, this.get(activation, it.from));
        break;
      case 'returnHome':
        this.returnHomeFrom(activation, it.point, this.get(activation, it.home), this.get(activation, it.from));
        break;
      default:
    }
  }

  private getAll(activation: Activation, operands: readonly Operand[]): Term[] {
    return operands.map((operand) => this.get(activation, operand));
  }

  private compute(activation: Activation, it: Extract<Instruction, { to: number }>): Term {
    const { shapes } = this.vm;
    const tagged = (operands: readonly Term[]): string[] => operands.map((operand) => this.tagged(operand));
    switch (it.op) {
      case 'move':
        return this.get(activation, it.from);
      case 'capture': {
        const closure = this.get(activation, 0);
        if (closure.form === 'block') return closure.operands[it.index + 1];
        return this.captureOf(closure, it.index, activation.routine.code.captures.length);
      }
      case 'identical': {
        const [a, b] = this.getAll(activation, it.operands);
        const same = this.identity(a, b);
        if (same !== null) return constant(same !== it.negated);
        return this.define(tagged([a, b]).join(it.negated ? '!==' : '==='), 'boolean');
      }
      case 'is': {
        const term = this.get(activation, it.from);
        const fits = this.fits(term, it.kind);
        return fits === null
          ? this.define(expectationTest(this, it.kind, this.tagged(term)), 'boolean')
          : constant(fits);
      }
      case 'cell': {
        const [site, value] = [activation.site.child(it), this.get(activation, it.from)];
        if (site.escapes) return this.define(newCell(this, this.tagged(value)), shapes.cell);
        const cell: Term = { form: 'cell', site };
        this.state.cells.set(cell, value);
        return cell;
      }
      case 'home': {
        const site = activation.site.child(it);
        return { form: 'home', site, activation, name: site.escapes ? this.define(newCell(this, 'null')).name : null };
      }
      case 'block': {
        const [site, operands] = [activation.site.child(it), this.getAll(activation, it.operands)];
        const name = site.escapes ? this.define(newBlock(this, it.code, tagged(operands))).name : null;
        return { form: 'block', site, name, code: it.code, operands };
      }
      case 'array':
        return this.ownership.made(
          this.define(newArray(this, tagged(this.getAll(activation, it.operands))), shapes.array),
        );
    }
  }

  /** A closure never changes, so each capture is read once, and what is learnt about it is kept. */
  private captureOf(closure: Term, index: number, count: number): Term {
    const expression = captureAccess(this.tagged(closure), index, count);
    for (let fact = this.state.facts; fact !== null; fact = fact.next) if (fact.read === expression) return fact.term;
    const term = this.define(expression);
    this.learn(term, { read: expression });
    return term;
  }

  /** Whether two terms are the same object, or null if that is not known. */
  private identity(a: Term, b: Term): boolean | null {
    if (sameTerm(a, b)) return true;
    if (a.form === 'constant' && b.form === 'constant') return false;
    const [first, second] = [this.typeOf(a), this.typeOf(b)];
    if (first === null || second === null) return null;
    if (this.union(first, second) === null) return false;
    return first === this.vm.shapes.nil ? true : null;
  }

  private fits(term: Term, kind: Expectation): boolean | null {
    const { shapes } = this.vm;
    const type = this.typeOf(term);
    if (type === null) return null;
    if (kind === 'boolean') return this.isBoolean(type);
    return type === shapes.smallInteger || (kind === 'number' && type === shapes.float);
  }

  private expect(activation: Activation, point: Point, kind: Expectation, term: Term): void {
    const fits = this.fits(term, kind);
    const reopen = (): void => this.exits.recover(activation, point, [], () => null);
    if (fits === false) reopen();
    if (fits !== null) return;
    this.when(`!${expectationTest(this, kind, this.tagged(term))}`, reopen);
    if (kind !== 'number') this.learn(term, { type: kind === 'boolean' ? kind : this.vm.shapes.smallInteger });
  }

  /** One check on entry serves for everything inlined below it. */
  private entry(activation: Activation, point: Point): void {
    const callers = chainOf(activation).slice(1);
    const checked = callers.some((each) => each.routine.code.polls);
    // Under stress some inlined entries keep their polls, which tests the exits.
    if (checked && !(this.vm.stress.capture && point.code.arity === 1)) return;
    const from = this.text.length;
    if (callers.length > 0 || this.vm.stress.capture)
      this.when(entryTest(this.vm), () => this.exits.unwind(activation, point));
    else this.when(`d>${DEPTH_LIMIT}||--vm.fuel<0`, () => this.exits.unwind(activation, point, [], true));
    if (callers.length === 0) this.entryCheck = [from, this.text.length];
  }

  private branch(activation: Activation, it: Instruction & { op: 'if' }): void {
    const { shapes } = this.vm;
    const test = this.get(activation, it.test);
    const type = this.typeOf(test);
    if (type !== null && type !== 'boolean') {
      this.sequence(activation, type === shapes.true ? it.yes : it.no);
      return;
    }
    const join = this.open(activation, activation.liveness.after(it));
    this.when(`${this.tagged(test)}===true`, () => {
      this.learn(test, { type: shapes.true });
      this.set(activation, it.test, constant(true));
      this.sequence(activation, it.yes);
      this.goto(join);
    });
    if (type === 'boolean') {
      this.learn(test, { type: shapes.false });
      this.set(activation, it.test, constant(false));
    }
    this.sequence(activation, it.no);
    this.land(join);
  }

  private returnFrom(activation: Activation, term: Term): void {
    const { call } = activation;
    if (call === null) {
      const value = this.tagged(term);
      this.returns.push(this.emit(''));
      this.end(`return ${value};`);
    } else {
      this.set(call.caller, call.point.live, term);
      this.goto(call.returns);
    }
  }

  private returnHomeFrom(activation: Activation, point: Point, home: Term, value: Term): void {
    const chain = chainOf(activation);
    const distance = home.form === 'home' ? chain.indexOf(home.activation) : -1;
    if (distance >= 0 && chain.slice(0, distance).every((each) => each.routine.code.frameKind !== 'cleanup')) {
      this.returnFrom(chain[distance], value);
      return;
    }
    this.escape(home);
    this.exits.unwind(activation, point, [this.get(activation, 0), home, value]);
  }
}
