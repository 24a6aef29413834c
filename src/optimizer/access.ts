// Translates loads and stores of instance variables, cells and bindings.

import type { Instruction } from '../compiler/ir.js';
import { member } from '../compiler/script-writer.js';
import type { Value } from '../runtime/values.js';
import { type Activation, constant, type Term, type Type } from './terms.js';
import type { Translator } from './translator.js';

type Access = Instruction & { op: 'load' | 'store' };

export function translateAccess(to: Translator, activation: Activation, it: Access): void {
  const { point } = it;
  const object = to.get(activation, it.object);
  const stored = it.op === 'store' ? to.get(activation, it.from) : null;
  if (object.form === 'cell') {
    if (stored === null) to.set(activation, point.live, to.state.cells.get(object) as Term);
    else to.state.cells.set(object, stored);
    return;
  }
  const type = to.typeOf(object);
  const plain = !to.vm.accessGuarded || (object.form === 'tagged' && typeof type === 'object' && type?.twin === null);
  const place = to.inspected(object) + member(it.field.property);
  const known = stored === null ? to.state.fields.get(place) : undefined;
  if (known !== undefined) {
    to.set(activation, point.live, known);
    return;
  }
  const done = plain ? null : to.open(activation, activation.liveness.after(point));
  const trapIf = (test: string): void => {
    if (done === null) return;
    to.when(test, () => {
      trap(
        to,
        activation,
        it,
        stored === null ? [object, constant(it.field.index)] : [object, constant(it.field.index), stored],
      );
      to.goto(done);
    });
  };
  if (stored === null) {
    const held = to.define(place);
    trapIf(`${held.name}===undefined`);
    to.set(activation, point.live, point.floatField?.boxed ? released(to, activation, it, held) : held);
  } else {
    trapIf(`${to.inspected(object)}.shape.trapsStores`);
    const inPlace = point.floatField?.boxed && point.overwrites > 0 && to.typeOf(stored) === to.vm.shapes.float;
    if (inPlace) storeInBox(to, place, to.double(stored));
    else to.emit(`${place}=${to.tagged(stored)};`);
  }
  if (done !== null) to.land(done);
  if (!to.reachable) return;
  // Another name may stand for the same object.
  const suffix = member(it.field.property);
  if (stored !== null)
    for (const other of to.state.fields.keys()) if (other.endsWith(suffix)) to.state.fields.delete(other);
  if (holdsStill(object, type)) to.state.fields.set(place, stored ?? to.get(activation, point.live));
}

/** Whether the object's variables are plain properties, which only a store or a call can change. */
function holdsStill(object: Term, type: Type): boolean {
  if (object.form !== 'tagged' || typeof type !== 'object' || type === null) return false;
  return (
    type.twin === null && type.layout !== 'cell' && type.info.soleInstance === null && type !== type.vm.shapes.binding
  );
}

/** See float-fields.ts. */
function isOwned(held: string): string {
  return `${held}!==null&&${held}.owned===true`;
}

function storeInBox(to: Translator, place: string, double: string): void {
  const held = to.define(place).name;
  const box = to.constant(to.vm.floatFields.construct);
  to.emit(`if(${isOwned(held)})${held}.float=${double};else ${place}=new ${box}(${double});`);
}

/** Guesses that the variable holds a Float, in a box of its own or not. */
function released(to: Translator, activation: Activation, { point }: Access, held: Term): Term {
  const name = to.tagged(held);
  if (point.surprises > 0) return to.define(`${isOwned(name)}?${to.box(`${name}.float`)}:${name}`);
  const { compilation } = to;
  const [double, label] = [to.newName(), to.newLabel()];
  const { facts } = to.state;
  to.emit(`${label}:{if(${isOwned(name)}){${double}=${name}.float;break ${label}}`);
  to.requireDouble(held, true, () =>
    to.exits.recover(activation, point, [held], (_depth, [value]) => {
      compilation.failed(point);
      return value;
    }),
  );
  to.emit(`${double}=${to.double(held)}}`);
  to.state.facts = facts;
  return { form: 'double', name: double };
}

/** The operands are the object, the variable's index and, for a store, the value. */
function trap(to: Translator, activation: Activation, { op, point }: Access, operands: readonly Term[]): void {
  const { vm, compilation } = to;
  const selector = op === 'store' ? 'privateStoreField:value:' : 'privateLoadField:';
  if (point.surprises > 0) {
    const values = operands.map((operand) => to.tagged(operand));
    to.call(activation, point, `${values[0]}.shape.link(${to.constant(selector)}).entry(d,${values})`);
    return;
  }
  to.exits.recover(activation, point, operands, (depth, [receiver, ...args]: Value[]) => {
    compilation.failed(point);
    return vm
      .shapeOf(receiver)
      .link(selector)
      .entry(depth, receiver, ...args);
  });
}
