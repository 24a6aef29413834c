// Primitives of Float: IEEE 754 doubles, with integers accepted as arguments.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { doubleOf, integerOf, isFloat, isSmallInteger, type Value } from '../../runtime/values.js';
import { comparisons, numeric } from './comparisons.js';
import { exponentOf, largeHash, timesTwoPower } from './exact.js';

type Result = Value | typeof FAIL;

/** Powers of ten between which a float prints without an exponent. */
const LEAST_PLAIN_EXPONENT = -15;
const GREATEST_PLAIN_EXPONENT = 15;

/** The shortest text that reads back as the same double. */
export function floatText(value: number): string {
  if (Number.isNaN(value)) return 'NaN';
  if (value < 0 || Object.is(value, -0)) return `-${floatText(-value)}`;
  if (value === Number.POSITIVE_INFINITY) return 'Inf';
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  const [digits, power] = value.toExponential().split('e');
  const exponent = Number(power);
  if (exponent < LEAST_PLAIN_EXPONENT || exponent > GREATEST_PLAIN_EXPONENT) return `${withPoint(digits)}e${exponent}`;
  return exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits.replace('.', '')}` : withPoint(`${value}`);
}

/** The integer that a whole double equals. Fails for the infinities and NaN. */
function wholeNumber(value: number): Result {
  if (Number.isSafeInteger(value)) return value + 0;
  return Number.isFinite(value) ? integerOf(BigInt(value)) : FAIL;
}

export function floatPrimitives(vm: Machine): Primitives {
  const bits = new DataView(new ArrayBuffer(8));

  function unary(operation: (value: number) => Result): (value: Value) => Result {
    return (value) => (isFloat(value) ? operation(doubleOf(value)) : FAIL);
  }

  function math(operation: (value: number) => number): (value: Value) => Result {
    return (value) => (isFloat(value) ? vm.float(operation(doubleOf(value))) : FAIL);
  }

  function binary(operation: (a: number, b: number) => number): (a: Value, b: Value) => Result {
    return (a, b) => {
      const operand = numeric(b);
      return isFloat(a) && operand !== null ? vm.float(operation(doubleOf(a), Number(operand))) : FAIL;
    };
  }

  function hash(value: number): number {
    if (Number.isSafeInteger(value)) return value + 0;
    if (Number.isInteger(value)) return largeHash(BigInt(value));
    bits.setFloat64(0, value);
    return (Math.imul(bits.getInt32(0), 0x9e3779b1) ^ Math.imul(bits.getInt32(4), 0x85ebca6b)) >>> 2;
  }

  const quotient = binary((a, b) => a / b);

  return {
    ...comparisons,
    add: binary((a, b) => a + b),
    subtract: binary((a, b) => a - b),
    multiply: binary((a, b) => a * b),
    divide: (a: Value, b: Value): Result => (numeric(b) === 0 ? FAIL : quotient(a, b)),
    power: binary((a, b) => (a === 1 ? 1 : a ** b)),
    arcTan2: binary(Math.atan2),
    timesTwoPower: binary(timesTwoPower),
    negated: math((value) => -value),
    abs: math(Math.abs),
    sqrt: math(Math.sqrt),
    sin: math(Math.sin),
    cos: math(Math.cos),
    tan: math(Math.tan),
    arcSin: math(Math.asin),
    arcCos: math(Math.acos),
    arcTan: math(Math.atan),
    sinh: math(Math.sinh),
    cosh: math(Math.cosh),
    tanh: math(Math.tanh),
    arcSinh: math(Math.asinh),
    arcCosh: math(Math.acosh),
    arcTanh: math(Math.atanh),
    exp: math(Math.exp),
    ln: math(Math.log),
    log10: math(Math.log10),
    log2: math(Math.log2),
    integerPart: math(Math.trunc),
    truncated: unary((value) => wholeNumber(Math.trunc(value))),
    floor: unary((value) => wholeNumber(Math.floor(value))),
    ceiling: unary((value) => wholeNumber(Math.ceil(value))),
    rounded: unary((value) => wholeNumber(Math.sign(value) * Math.round(Math.abs(value)))),
    exponent: unary((value) => (value === 0 || !Number.isFinite(value) ? 0 : exponentOf(value))),
    hash: unary(hash),
    text: unary((value) => vm.newString(floatText(value))),
    signBit: unary((value) => (value < 0 || Object.is(value, -0) ? 1 : 0)),
    bits: unary((value) => {
      bits.setFloat64(0, value);
      return integerOf(bits.getBigUint64(0));
    }),
    fromBits(_class: Value, pattern: Value): Result {
      if (!isSmallInteger(pattern) && typeof pattern !== 'bigint') return FAIL;
      bits.setBigUint64(0, BigInt(pattern));
      return vm.float(bits.getFloat64(0));
    },
  };
}
