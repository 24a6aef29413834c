// Makes the objects that literals stand for.

import type { Literal } from '../syntax/ast.js';
import type { Machine } from './machine.js';
import type { Method } from './method.js';
import { resolveShared } from './names.js';
import { integerOf, type Value } from './values.js';

export function literalValue(method: Method, literal: Literal): Value {
  const { vm } = method;
  switch (literal.type) {
    case 'nil':
      return null;
    case 'boolean':
      return literal.value;
    case 'integer':
      return integerOf(literal.value);
    case 'float':
      return vm.float(literal.value);
    case 'ratio': {
      const fraction = ratio(vm, literal.numerator, literal.denominator);
      if (literal.scale === undefined) return fraction;
      return Object.assign(vm.classes.named('ScaledDecimal').shape.create(), {
        _fraction: fraction,
        _scale: literal.scale,
      });
    }
    case 'character':
      return vm.character(literal.value);
    case 'string':
      return vm.newString(literal.value);
    case 'symbol':
      return vm.symbol(literal.value);
    case 'bytes':
      return vm.newBytes(Uint8Array.from(literal.value));
    case 'array':
      return vm.newArray(literal.value.map((element) => literalValue(method, element)));
    case 'binding':
      return resolveShared(method, literal.value, false);
  }
}

function ratio(vm: Machine, numerator: bigint, denominator: bigint): Value {
  let [divisor, rest] = [denominator, numerator < 0n ? -numerator : numerator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (divisor === denominator) return integerOf(numerator / divisor);
  const parts = { _numerator: integerOf(numerator / divisor), _denominator: integerOf(denominator / divisor) };
  return Object.assign(vm.classes.named('Fraction').shape.create(), parts);
}
