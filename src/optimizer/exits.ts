// Leaving optimized code. An exit turns the state into the frames that first-tier code would have had at that point,
// one for each inlined activation, with virtual objects made real. So nothing else in Skein knows of this tier.
//
// The optimized function only passes on its live variables; the code that builds the frames is made on first use.

import { ScriptWriter } from '../compiler/script-writer.js';
import { newBlock, newCell } from '../compiler/snippets.js';
import { DEPTH_LIMIT } from '../runtime/executor.js';
import { FIRST_REGISTER, type Frame } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Point } from '../runtime/point.js';
import type { Answer, Value } from '../runtime/values.js';
import { includes } from './liveness.js';
import { type Activation, NIL_TERM, type Term, type VirtualCell } from './terms.js';
import type { Translator } from './translator.js';

/** What to do after a wrong guess, given the exit's operands. Its answer goes to the innermost frame. */
export type Recovery = (depth: number, operands: Value[]) => Answer;

interface Snapshot {
  readonly frames: { readonly point: Point; readonly terms: readonly Term[] }[];
  readonly operands: readonly Term[];
  readonly cells: Map<VirtualCell, Term>;
  /** The variables that all these need. */
  readonly names: Set<string>;
  readonly doubles: Set<string>;
}

type Leave = (...values: unknown[]) => Answer;

/** V8 begins to take notes on a function only after it has run for a while, and these calls are very short. */
const PRIMING_CALLS = 64;

export class Exits {
  /**
   * In a continuation: what its `frame` held. If the activation is captured with as many registers again, that frame
   * is filled anew, so a process that waits in a loop makes no garbage.
   */
  resumed: { readonly point: Point; readonly terms: readonly Term[] } | null = null;
  /** The first two are for `prime`. */
  private readonly table: Leave[] = [() => null, () => null];
  private readonly carriers = new Set<string>();
  private hasSharedExit = false;
  refills = false;

  constructor(private readonly flow: Translator) {}

  /** How many variables the shared exit needs. */
  get weight(): number {
    return this.carriers.size;
  }

  /** What comes before the depth is raised. See `FramePoint.staysPut`. */
  get prologue(): string {
    return this.refills ? 'var direct=d===0;' : '';
  }

  /**
   * For a guess that should not fail. It is a call of its own, which V8 leaves out of its machine code for as long as
   * it has never run.
   */
  recover(activation: Activation, point: Point, operands: readonly Term[], recovery: Recovery): void {
    const { flow, table } = this;
    if (this.isMoot()) return;
    const { vm } = flow;
    const snapshot = this.snapshot(activation, point, operands);
    const names = [...snapshot.names];
    const id = this.lazily(() => {
      const builder = new FrameBuilder(vm, snapshot);
      const frames = builder.frames();
      const answer = `${builder.constant(recovery)}(d,[${builder.terms(operands)}])`;
      return builder.finish(['d', ...names], `d+=64;return ${builder.constant(resumeAll)}(vm,d,[${frames}],${answer})`);
    });
    flow.end(`return ${flow.constant(table)}[${id}](${['d', ...names]});`);
  }

  /**
   * For capturing the stack, which is routine. These exits share one call, which `prime` makes known to
   * V8. With `returning` (closure, home and value) it starts a non-local return. With
   * `unlessRefuelled`, at the function's start, it polls first and calls the function again if that was all it took.
   */
  unwind(activation: Activation, point: Point, returning: readonly Term[] = [], unlessRefuelled = false): void {
    const { vm, compilation } = this.flow;
    if (this.isMoot()) return;
    const snapshot = this.snapshot(activation, point, returning);
    if (this.refillsInPlace(snapshot)) return;
    // Doubles travel apart, so that V8 need not box them before the paths meet.
    const counts = { s: 0, e: 0 };
    const carried = new Map<string, string>();
    for (const name of snapshot.names) {
      const kind = snapshot.doubles.has(name) ? 'e' : 's';
      carried.set(`${kind}${counts[kind]++}`, name);
    }
    this.hasSharedExit = true;
    const id = this.lazily(() => {
      const builder = new FrameBuilder(vm, snapshot);
      let start = returning.length > 0 ? `vm.returnHome(${builder.terms(returning)});` : '';
      if (unlessRefuelled) {
        const again = `${builder.constant(compilation)}.built(d,${builder.terms(snapshot.frames[0].terms)})`;
        start = `if(d<=${DEPTH_LIMIT}&&!vm.poll()){vm.fuel++;return ${again}}`;
      }
      const saves = builder.frames(this.resumed?.terms.length).map((frame) => `vm.save(${frame})`);
      const parameters = [...this.carriers].map((carrier) => carried.get(carrier) ?? carrier);
      return builder.finish(this.withFrame(parameters), `${start}return ${saves}`);
    });
    for (const carrier of carried.keys()) this.carriers.add(carrier);
    this.flow.end(`pc=${id};${[...carried].map(([carrier, name]) => `${carrier}=${name};`).join('')}break u;`);
  }

  /** Puts the shared exit around the function's body. */
  enclose(body: string): string {
    if (!this.hasSharedExit) return body;
    const carriers = [...this.carriers];
    const declared = carriers.map((carrier) => (carrier.startsWith('e') ? `${carrier}=0` : carrier));
    return `var ${['pc', ...declared]};u:{if(d<0){pc=d&1;break u}${body}}\nreturn ${this.flow.constant(this.table)}[pc](${this.withFrame(carriers)})`;
  }

  /**
   * Takes the shared exit for nothing. V8 would otherwise leave it out of its machine code, and have to
   * compile the function again after the first capture, and again after the first at another place.
   */
  prime(built: (depth: number) => unknown): void {
    for (let count = 0; this.hasSharedExit && count < PRIMING_CALLS; count++) built(-DEPTH_LIMIT - count);
  }

  /** Waiting again where the continuation began is how a busy process switches, so that exit is written out. */
  private refillsInPlace({ frames, operands }: Snapshot): boolean {
    const { flow, resumed } = this;
    const [{ point, terms }] = frames;
    if (frames.length > 1 || operands.length > 0 || point !== resumed?.point || point.kind !== 'send') return false;
    if (terms.some((term) => term.form !== 'tagged' && term.form !== 'constant')) return false;
    const stores = terms.map((term, index) =>
      term === resumed.terms[index] && term !== NIL_TERM
        ? ''
        : `frame[${FIRST_REGISTER + index}]=${flow.tagged(term)};`,
    );
    flow.end(`${stores.join('')}return direct?vm.stay(frame):vm.save(frame);`);
    this.refills = true;
    return true;
  }

  /** In a pass that will be repeated, an exit need only end its path. */
  private isMoot(): boolean {
    if (this.flow.disappointed) this.flow.end('');
    return this.flow.disappointed;
  }

  private withFrame(names: readonly string[]): readonly string[] {
    return this.resumed === null ? ['d', ...names] : ['frame', ...names];
  }

  private lazily(compile: () => Leave): number {
    const { table } = this;
    const id = table.length;
    table.push((...values) => {
      table[id] = compile();
      return table[id](...values);
    });
    return id;
  }

  private snapshot(innermost: Activation, at: Point, operands: readonly Term[]): Snapshot {
    const { registers, cells } = this.flow.state;
    const snapshot: Snapshot = { frames: [], operands, cells: new Map(), names: new Set(), doubles: new Set() };
    const visit = (term: Term): void => {
      this.flow.ownership.used(term);
      if (term.form === 'cell') {
        if (snapshot.cells.has(term)) return;
        const value = cells.get(term) ?? NIL_TERM;
        snapshot.cells.set(term, value);
        visit(value);
      } else if (term.form !== 'constant' && term.name !== null) {
        snapshot.names.add(term.name);
        if (term.form === 'double') snapshot.doubles.add(term.name);
      } else if (term.form === 'block') term.operands.forEach(visit);
    };
    type Place = { readonly caller: Activation; readonly point: Point } | null;
    for (let place: Place = { caller: innermost, point: at }; place !== null; place = place.caller.call) {
      const { base, liveness } = place.caller;
      const { point } = place;
      const live = liveness.after(point);
      const terms = registers
        .slice(base, base + point.live)
        .map((term, index) => (includes(live, index) ? term : NIL_TERM));
      snapshot.frames.push({ point, terms });
      terms.forEach(visit);
    }
    operands.forEach(visit);
    return snapshot;
  }
}

/** Runs the frames of a failed guess where they are, so that their callers need not leave optimized code too. */
function resumeAll(vm: Machine, depth: number, frames: readonly Frame[], first: Answer): Answer {
  let answer = first;
  for (const frame of frames) answer = answer === undefined ? vm.save(frame) : frame[0].resume(depth, frame, answer);
  return answer;
}

class FrameBuilder extends ScriptWriter {
  private readonly made = new Map<Term, string>();
  private making = '';

  constructor(
    vm: Machine,
    private readonly snapshot: Snapshot,
  ) {
    super(vm);
  }

  frames(resumed?: number): string[] {
    return this.snapshot.frames.map(({ point, terms }, index, all) => {
      const slots = [this.constant(point), 'null', ...this.terms(terms)];
      if (index < all.length - 1 || terms.length !== resumed) return `[${slots}]`;
      return `(${slots.map((slot, at) => `frame[${at}]=${slot}`)},frame)`;
    });
  }

  terms(terms: readonly Term[]): string[] {
    return terms.map((term) => this.term(term));
  }

  /** Cells are filled last, since one may hold a block that holds the cell. */
  finish(parameters: readonly string[], body: string): Leave {
    const filling = [...this.snapshot.cells].map(([cell, value]) => `${this.term(cell)}._value=${this.term(value)};`);
    const name = `leaving ${this.snapshot.frames[0].point.code.name}`;
    return this.build(name, parameters.join(), this.making + filling.join('') + body);
  }

  private term(term: Term): string {
    if (term.form === 'constant') return this.constant(term.value);
    if (term.form !== 'double' && term.form !== 'cell' && term.name !== null) return term.name;
    let name = this.made.get(term);
    if (name === undefined) {
      let value = newCell(this, 'null');
      if (term.form === 'double') value = `vm.float(${term.name})`;
      else if (term.form === 'block') value = newBlock(this, term.code, this.terms(term.operands));
      name = `m${this.made.size}`;
      this.made.set(term, name);
      this.making += `const ${name}=${value};`;
    }
    return name;
  }
}
