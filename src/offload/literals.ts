// A literal string or array is one object that its method answers every time, and each machine makes its own. So that
// a process can move without noticing, such an object travels as its place in the source. That is right only while
// nobody has changed it, which both ends check.

import type { Unit } from '../runtime/code.js';
import { literalValue } from '../runtime/literals.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { textOf } from '../runtime/strings.js';
import { isArray, isBytes, isObject, isString, type StObject, type Value } from '../runtime/values.js';
import type { Literal, LiteralNode, Statement } from '../syntax/ast.js';
import { childrenOf } from '../syntax/tree.js';

export interface LiteralPlace {
  readonly unit: Unit;
  readonly node: LiteralNode;
  /** The indexes that lead to the object inside a literal array. */
  readonly path: readonly number[];
}

function isMutable({ type }: Literal): boolean {
  return type === 'string' || type === 'bytes' || type === 'array';
}

function isAsWritten(value: Value, literal: Literal, method: Method): boolean {
  if (!isMutable(literal)) {
    const fresh = literal.type === 'binding' ? value : literalValue(method, literal);
    return value === fresh || (isObject(value) && isObject(fresh) && isSameNumber(value, fresh));
  }
  if (!isObject(value) || value.hash !== 0 || value.shape.twin !== null) return false;
  if (literal.type === 'string') return isString(value) && textOf(value) === literal.value;
  if (literal.type === 'bytes') return isBytes(value) && Buffer.from(literal.value).equals(value.data);
  const elements = (literal as Literal & { type: 'array' }).value;
  return (
    isArray(value) &&
    value.items.length === elements.length &&
    elements.every((element, index) => isAsWritten(value.items[index], element, method))
  );
}

/** For boxed floats, fractions and scaled decimals, which are made anew each time. */
function isSameNumber(one: StObject, other: StObject): boolean {
  const isSame = (a: unknown, b: unknown): boolean =>
    Object.is(a, b) || (isObject(a as Value) && isObject(b as Value) && isSameNumber(a as StObject, b as StObject));
  const isNumber = one.shape.info.inheritsFrom(one.shape.vm.classes.named('Number'));
  return (
    isNumber &&
    one.shape === other.shape &&
    Object.entries(other).every(([name, part]) => name === 'hash' || isSame(Reflect.get(one, name), part))
  );
}

export function areLiteralsAsWritten({ literals, method }: Unit): boolean {
  for (const [{ literal }, value] of literals) {
    if (isMutable(literal) && !isAsWritten(value, literal, method)) return false;
  }
  return true;
}

/** The object at a place that another machine has named. */
export function literalAt(method: Method, start: number, path: readonly number[]): StObject {
  const { literals } = method.unit;
  let node: Statement | undefined;
  for (const pending = [...method.node.statements]; node?.kind !== 'literal' || node.start !== start; ) {
    node = pending.pop() as Statement;
    if (node.start <= start && start < node.end) for (const child of childrenOf(node)) pending.push(child);
  }
  if (!literals.has(node)) literals.set(node, literalValue(method, node.literal));
  return path.reduce(
    (outer, index) => (isArray(outer) ? outer.items[index] : null),
    literals.get(node) as Value,
  ) as StObject;
}

export class LiteralIndex {
  /** Those that have a literal which could be changed. */
  readonly units = new Set<Unit>();
  private readonly places = new WeakMap<StObject, LiteralPlace>();
  private readonly sizes = new WeakMap<Unit, number>();
  private verdicts = new Map<Unit, boolean>();

  constructor(private readonly vm: Machine) {}

  /** Takes in the literals made since the last time. Call it before each use of `placeOf`. */
  update(): void {
    this.verdicts = new Map();
    for (const { unit } of this.vm.loweredCodes()) this.include(unit);
  }

  include(unit: Unit): void {
    if (this.sizes.get(unit) === unit.literals.size) return;
    this.sizes.set(unit, unit.literals.size);
    for (const [node, value] of unit.literals) this.enter(value, node.literal, { unit, node, path: [] });
  }

  /** For an object that is a literal, of a method whose literals are all as they were written. */
  placeOf(object: StObject): LiteralPlace | undefined {
    const place = this.places.get(object);
    if (place === undefined) return undefined;
    const { unit } = place;
    if (!this.verdicts.has(unit)) this.verdicts.set(unit, unit === unit.method.unit && areLiteralsAsWritten(unit));
    return this.verdicts.get(unit) ? place : undefined;
  }

  private enter(value: Value, literal: Literal, place: LiteralPlace): void {
    if (!isMutable(literal) || !isObject(value)) return;
    this.units.add(place.unit);
    this.places.set(value, place);
    if (literal.type !== 'array' || !isArray(value)) return;
    literal.value.forEach((element, index) => {
      if (isMutable(element))
        this.enter(value.items[index] ?? null, element, { ...place, path: [...place.path, index] });
    });
  }
}
