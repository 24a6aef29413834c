// Puts code behind one variable of one object: the value of a cell or binding, or a class's own instance variable.
//
// The object loses that property and gets a prototype with accessors for it. So compiled code, optimized code and
// primitives all go through the accessors without knowing, and other objects pay nothing.

import { Shape, type Twin } from '../runtime/shape.js';
import type { StObject, Value } from '../runtime/values.js';

export type Property = `_${string}`;

export interface Variable {
  get(): Value;
  set(value: Value): void;
}

/** For a variable whose `set` may throw: compiled code then stores through a primitive, which can signal. */
const CHECKED: Twin = {
  kind: 'checked',
  trapsStores: true,
  override: (selector, { vm }) =>
    selector === 'privateStoreField:value:'
      ? vm.classes.named('Object').lookup('privateStoreAtHome:value:')
      : undefined,
};

type Holder = Record<string, Variable>;

/** The prototypes made from a prototype, by the property that they take over. */
const derived = new WeakMap<object, Map<Property, object>>();

function prototypeWith(base: object, property: Property): object {
  const known = derived.get(base) ?? new Map<Property, object>();
  derived.set(base, known);
  if (!known.has(property)) known.set(property, Object.create(base, { [property]: accessorsFor(property) }));
  return known.get(property) as object;
}

/** `_value` has accessors of its own, because V8 is much faster with a property that is named in the code. */
function accessorsFor(property: Property): PropertyDescriptor & ThisType<Holder> {
  if (property === '_value') {
    return {
      get() {
        return this.behind_value.get();
      },
      set(value: Value) {
        this.behind_value.set(value);
      },
    };
  }
  const key = `behind${property}`;
  return {
    get() {
      return this[key].get();
    },
    set(value: Value) {
      this[key].set(value);
    },
  };
}

export function variableBehind(object: StObject, property: Property): Variable | undefined {
  return (object as unknown as Holder)[`behind${property}`];
}

export function interpose(
  object: StObject,
  property: Property,
  variable: Variable,
  base: object = Object.getPrototypeOf(object),
): void {
  // V8 keeps one fast hidden class for such objects only if the newest properties go first and the prototype last.
  const names = Object.keys(object);
  const later = names.includes(property) ? names.slice(names.indexOf(property)) : [];
  const values = later.map((name) => Reflect.get(object, name));
  for (const name of later.toReversed()) Reflect.deleteProperty(object, name);
  for (let index = 1; index < later.length; index++) Reflect.set(object, later[index], values[index]);
  Reflect.set(object, `behind${property}`, variable);
  Object.setPrototypeOf(object, prototypeWith(base, property));
}

/** Like `interpose`, for a variable whose `set` may throw a SmalltalkError. It needs `vm.guardAccess()`. */
export function interposeChecked(object: StObject, property: Property, variable: Variable): void {
  const { info, layout, twin } = object.shape;
  const shape = info.shapes.find((each) => each.twin === CHECKED) ?? new Shape(info, layout, CHECKED);
  interpose(object, property, variable, twin === CHECKED ? undefined : shape.prototype);
}
