// Translates a loop. Whatever varies from turn to turn gets a variable of its own, of the narrowest type that holds on
// entry and at the back edge, so that counters stay integers and Floats stay unboxed.

import { nested, pointAt, type Sequence } from '../compiler/ir.js';
import { pollTest } from '../compiler/snippets.js';
import type { Point } from '../runtime/point.js';
import type { Shape } from '../runtime/shape.js';
import { includes } from './liveness.js';
import {
  type Activation,
  copyState,
  type Double,
  type Site,
  type State,
  sameTerm,
  type Tagged,
  type Term,
  type Type,
} from './terms.js';
import type { Translator } from './translator.js';

/** A loop without calls counts its turns in the local `f`, and pays for this many at a time. */
export const FUEL_BATCH = 256;

/** A register or a virtual cell. */
interface Slot {
  readonly site: Site;
  /** Whether the loop's own instructions assign it. */
  readonly assigned: boolean;
  get(state: State): Term;
  set(state: State, term: Term): void;
}

export function translateLoop(to: Translator, activation: Activation, body: Sequence): void {
  const point = pointAt(body.at(-1));
  const turn = body.slice(0, -1);
  const site = activation.site.child(point);
  if (site.peels) to.sequence(activation, turn);
  if (!to.reachable) return;
  const live = activation.liveness.after(point);
  to.prune(activation, live);
  const slots = slotsOf(to.state, activation, site, turn).filter(
    (slot) => slot.register < 0 || includes(live, slot.register),
  );
  const varying = slots.filter((slot) => slot.assigned || slot.site.carried !== undefined);
  for (const slot of varying) guessOnEntry(to, activation, point, slot);
  const variables = new Map<Slot, Tagged | Double>(varying.map((slot) => [slot, carry(to, slot)]));
  to.state.fields.clear();
  to.ownership.enterLoop();
  const head = copyState(to.state);
  const { calls } = to;

  to.emit('for(;;){');
  const inner = to.emit('');
  to.sequence(activation, turn);
  if (to.reachable) {
    for (const slot of slots) review(to, site, slot, slot.get(head), variables.has(slot));
    assignAll(to, variables);
    to.state = head;
    const leave = (): void => to.exits.unwind(activation, point);
    if (to.vm.stress.capture) to.when(pollTest(to.vm), leave);
    else if (to.calls > calls) to.when('vm.spend(1)', leave);
    else {
      // The call to `poll` stays outside the inner loop, so that V8 can hoist loads and checks out of that.
      to.text[inner] = 'for(;;){';
      to.countsFuel = true;
      to.emit(`if(--f<0)break}f=${FUEL_BATCH};`);
      to.when(`vm.spend(${FUEL_BATCH})`, leave);
    }
  }
  to.end('}\n');
}

function slotsOf(state: State, activation: Activation, site: Site, turn: Sequence): (Slot & { register: number })[] {
  const assigned = assignedIn(turn, new Set());
  const registers = Array.from({ length: activation.routine.registers }, (_, register) => ({
    register,
    site: site.child(register),
    assigned: assigned.has(register),
    get: (from: State): Term => from.registers[activation.base + register],
    set: (into: State, term: Term): void => {
      into.registers[activation.base + register] = term;
    },
  }));
  const cells = [...state.cells.keys()].map((cell) => ({
    register: -1,
    site: site.child(cell.site),
    assigned: false,
    get: (from: State): Term => from.cells.get(cell) as Term,
    set: (into: State, term: Term): void => {
      into.cells.set(cell, term);
    },
  }));
  return [...registers, ...cells];
}

function assignedIn(sequence: Sequence, registers: Set<number>): Set<number> {
  for (const instruction of sequence) {
    if (instruction.op === 'move') registers.add(instruction.to);
    for (const inner of nested(instruction)) assignedIn(inner, registers);
  }
  return registers;
}

function isNumeric(to: Translator, type: Type | undefined): type is Shape {
  return type === to.vm.shapes.smallInteger || type === to.vm.shapes.float;
}

/** If the loop makes a number of what starts out unknown, guesses that it is such a number from the start. */
function guessOnEntry(to: Translator, activation: Activation, point: Point, slot: Slot): void {
  const term = slot.get(to.state);
  const { carried } = slot.site;
  if (to.typeOf(term) !== null || !isNumeric(to, carried) || point.surprises > 0) return;
  const { compilation } = to;
  to.require(term, carried, () =>
    to.exits.recover(activation, point, [], () => {
      point.surprises++;
      compilation.discard();
      return null;
    }),
  );
}

function carry(to: Translator, slot: Slot): Tagged | Double {
  const term = slot.get(to.state);
  const entering = to.typeOf(term);
  const type = to.union(entering, slot.site.carried === undefined ? entering : slot.site.carried);
  const name = to.newName();
  const variable: Tagged | Double =
    type === to.vm.shapes.float ? { form: 'double', name } : { form: 'tagged', name, type };
  // Unless V8 sees a number come in, it keeps the variable tagged, and boxes whatever exceeds 32 bits.
  const plus = type === to.vm.shapes.smallInteger ? '+' : '';
  to.emit(`${name}=${plus}${to.convert(term, variable, to.state)};`);
  slot.set(to.state, variable);
  return variable;
}

/** Compares what reaches the back edge with what the top of the loop assumed. */
function review(to: Translator, loop: Site, slot: Slot, assumed: Term, varies: boolean): void {
  const term = slot.get(to.state);
  if (sameTerm(term, assumed)) return;
  const { shapes } = to.vm;
  const [before, after] = [assumed.form === 'tagged' && varies ? assumed.type : to.typeOf(assumed), to.typeOf(term)];
  let carried = to.union(before, after);
  if (before === shapes.smallInteger && after === shapes.float && !loop.peels) {
    // `sum := 0` that then adds Floats.
    loop.peels = true;
    carried = after;
  } else if (before === null && slot.site.carried === undefined && isNumeric(to, after)) carried = after;
  else if (varies && carried === before) return;
  slot.site.carried = carried;
  to.disappointed = true;
}

/** All at once: one variable's next value may be another's present one. */
function assignAll(to: Translator, variables: ReadonlyMap<Slot, Tagged | Double>): void {
  const changed = [...variables].filter(([slot, variable]) => slot.get(to.state) !== variable);
  const values = changed.map(([slot, variable], index) => {
    const value = to.convert(slot.get(to.state), variable, to.state);
    const overwritten = changed.slice(0, index).some(([, earlier]) => value.match(/\bt\d+\b/g)?.includes(earlier.name));
    return overwritten ? to.define(value).name : value;
  });
  to.emit(changed.map(([, variable], index) => `${variable.name}=${values[index]};`).join(''));
}
