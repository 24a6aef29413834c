// Checks of operands that the reflective primitives share. Each answers the operand in a handy form, or throws.

import { type ClassInfo, infoOf } from '../../runtime/class-info.js';
import type { Machine } from '../../runtime/machine.js';
import { SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isArray, isString, type Value } from '../../runtime/values.js';

export function asClass(value: Value): ClassInfo {
  const info = infoOf(value);
  if (info === undefined) throw new SmalltalkError('expected a class', 'WrongClass');
  return info;
}

export function asText(value: Value): string {
  if (!isString(value)) throw new SmalltalkError('expected a String or a Symbol', 'WrongClass');
  return textOf(value);
}

export function asTextOrNull(value: Value): string | null {
  return value === null ? null : asText(value);
}

export function asItems(value: Value): Value[] {
  if (!isArray(value)) throw new SmalltalkError('expected an Array', 'WrongClass');
  return value.items;
}

export function symbolsOf(vm: Machine, names: Iterable<string>): Value {
  return vm.newArray([...names].map((name) => vm.symbol(name)));
}

export function stringOrNil(vm: Machine, text: string | null | undefined): Value {
  return text == null ? null : vm.newString(text);
}
