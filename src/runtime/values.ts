// How Smalltalk values look to JavaScript.
//
//   nil, true, false   null, true, false
//   SmallInteger       a number that is a safe integer, never -0
//   large integers     a bigint outside the safe range
//   Float              a number with a fractional part; any other double (1.0, -0.0, NaN, infinities) is a BoxedFloat
//   everything else    an object whose prototype belongs to its Shape
//
// `undefined` is never a value: a call that answers it is unwinding the stack.

import type { Code } from './code.js';
import type { Shape } from './shape.js';

export type Value = null | boolean | number | bigint | StObject;

/** What compiled code and primitives answer: a value, or `undefined` while the stack unwinds. */
export type Answer = Value | undefined;

export interface StObject {
  /** Inherited from the prototype. */
  readonly shape: Shape;
  /** The identity hash, or 0 until someone asks for it. */
  hash: number;
  /** The instance variable `count` is the property `_count`. */
  [field: `_${string}`]: Value;
}

/** An instance of a class with `<shape: #pointer>`. */
export interface ArrayObject extends StObject {
  items: Value[];
}

/** An instance of a class with `<shape: #byte>`, `#word` or `#double`. */
export interface DataObject<Data = Uint8Array | Uint32Array | Float64Array> extends StObject {
  data: Data;
}

export type BytesObject = DataObject<Uint8Array>;

/**
 * An instance of a class with `<shape: #character>`. At least one form is present. `codes` is present whenever
 * `text` holds a surrogate, so `at:` takes constant time; a write goes to `codes` and clears `text`.
 */
export interface StringObject extends StObject {
  text: string | null;
  codes: number[] | null;
}

/** There is one for each code point. */
export interface CharacterObject extends StObject {
  codePoint: number;
}

export interface BoxedFloat extends StObject {
  float: number;
}

/** A closure. It holds up to three captures in `a`, `b` and `c`; with more, `c` is an array of the rest. */
export interface Block extends StObject {
  code: Code;
  self: Value;
  a: Value;
  b: Value;
  c: Value | Value[];
}

/** The home of a variable that blocks share. */
export interface Cell extends StObject {
  _value: Value;
}

/** A global, class, pool or script variable: an instance of VariableBinding. */
export interface Binding extends Cell {
  _key: Value;
}

export function isObject(value: Value): value is StObject {
  return typeof value === 'object' && value !== null;
}

export const isSmallInteger = Number.isInteger as (value: unknown) => value is number;

export function isFloat(value: Value): value is number | BoxedFloat {
  return typeof value === 'number' ? !Number.isInteger(value) : isObject(value) && value.shape.layout === 'float';
}

/** The double behind a SmallInteger or a Float. */
export function doubleOf(value: number | BoxedFloat): number {
  return typeof value === 'number' ? value : value.float;
}

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);

/** An integer in its one valid form. */
export function integerOf(value: bigint): number | bigint {
  return value >= -LARGEST_SMALL && value <= LARGEST_SMALL ? Number(value) : value;
}

export function isArray(value: Value): value is ArrayObject {
  return isObject(value) && value.shape.layout === 'pointer';
}

export function isBytes(value: Value): value is BytesObject {
  return isObject(value) && value.shape.layout === 'byte';
}

/** True of symbols too. */
export function isString(value: Value): value is StringObject {
  return isObject(value) && value.shape.layout === 'character';
}

export function isCharacter(value: Value): value is CharacterObject {
  return isObject(value) && value.shape.layout === 'codePoint';
}

export function isBlock(value: Value): value is Block {
  return isObject(value) && value.shape.layout === 'block';
}
