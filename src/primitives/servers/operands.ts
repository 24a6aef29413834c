// Checks the operands of this area's primitives. None of them has a fallback, so a wrong operand is signalled here.

import type { Machine } from '../../runtime/machine.js';
import { SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import {
  isArray,
  isBytes,
  isObject,
  isSmallInteger,
  isString,
  type StObject,
  type Value,
} from '../../runtime/values.js';

/** An instance of a class with `<native: 'handle'>`. */
interface Holder extends StObject {
  handle: unknown;
}

function wrong(value: Value, expected: string): SmalltalkError {
  const found = isObject(value) ? `an instance of ${value.shape.info.name}` : `${value ?? 'nil'}`;
  return new SmalltalkError(`expected ${expected}, not ${found}`, 'WrongClass');
}

export function text(value: Value): string {
  if (!isString(value)) throw wrong(value, 'a String');
  return textOf(value);
}

export function textOrNull(value: Value): string | null {
  return value === null ? null : text(value);
}

export function bytes(value: Value): Uint8Array {
  if (!isBytes(value)) throw wrong(value, 'a ByteArray');
  return value.data;
}

export function textOrBytes(value: Value): string | Uint8Array {
  if (isString(value)) return textOf(value);
  if (isBytes(value)) return value.data;
  throw wrong(value, 'a String or a ByteArray');
}

export function items(value: Value): Value[] {
  if (!isArray(value)) throw wrong(value, 'an Array');
  return value.items;
}

export function texts(value: Value): string[] {
  return items(value).map(text);
}

export function count(value: Value): number {
  if (!isSmallInteger(value) || value < 0) throw wrong(value, 'an integer that is not negative');
  return value;
}

export function portNumber(value: Value): number {
  if (!isSmallInteger(value) || value < 0 || value > 0xffff) throw wrong(value, 'a port number from 0 to 65535');
  return value;
}

/** Null if the object has none. */
export function anyHandle(object: Value): unknown {
  return (object as Holder | null)?.handle ?? null;
}

export function handle<Handle>(object: Value, kind: abstract new (...args: never[]) => Handle): Handle {
  const found = anyHandle(object);
  if (found instanceof kind) return found;
  const name = isObject(object) ? object.shape.info.name : 'object';
  throw new SmalltalkError(`this ${name} is not connected to anything that can do that`, 'IOError');
}

export function attach<Owner extends Value>(object: Owner, handle: unknown): Owner {
  (object as Holder).handle = handle;
  return object;
}

export function newInstance(vm: Machine, className: string): StObject {
  return vm.classes.named(className).shape.create();
}

export function newStrings(vm: Machine, strings: readonly string[]): Value {
  return vm.newArray(strings.map((each) => vm.newString(each)));
}

/** A String or a ByteArray, or the nil or NOT_YET that it is given. */
export function newData<Other extends null | undefined>(vm: Machine, data: string | Uint8Array | Other): Value | Other {
  if (typeof data === 'string') return vm.newString(data);
  return data instanceof Uint8Array ? vm.newBytes(data) : data;
}
