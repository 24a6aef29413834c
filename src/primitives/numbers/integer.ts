// Primitives of Integer. Each tries SmallIntegers first, in doubles, where a result that is still a safe integer is
// exact. Everything else goes through `bigint`, or through doubles when the argument is a Float.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { doubleOf, integerOf, isFloat, isSmallInteger, isString, type Value } from '../../runtime/values.js';
import { comparisons } from './comparisons.js';
import {
  bitLength,
  checkSize,
  type Integer,
  isInteger,
  largeGcd,
  largeHash,
  nearestDouble,
  smallGcd,
  squareRoot,
  tooLarge,
} from './exact.js';

type Result = Value | typeof FAIL;
type Operation<T> = (a: T, b: T) => T;

/** One operator, for both kinds of JavaScript number. */
interface Operator {
  readonly onLarge: Operation<bigint>;
  readonly onDoubles: Operation<number>;
}

const SUM: Operator = { onLarge: (a, b) => a + b, onDoubles: (a, b) => a + b };
const DIFFERENCE: Operator = { onLarge: (a, b) => a - b, onDoubles: (a, b) => a - b };
const PRODUCT: Operator = { onLarge: (a, b) => a * b, onDoubles: (a, b) => a * b };
const AND: Operator = { onLarge: (a, b) => a & b, onDoubles: (a, b) => a & b };
const OR: Operator = { onLarge: (a, b) => a | b, onDoubles: (a, b) => a | b };
const XOR: Operator = { onLarge: (a, b) => a ^ b, onDoubles: (a, b) => a ^ b };

const WORD = 2 ** 32;
const isSafe = Number.isSafeInteger;

/** Work on a long integer burns fuel by its rough size, so that a loop of it still gives timers their turn. */
function charged(vm: Machine, value: bigint): bigint {
  if (BigInt.asIntN(1024, value) !== value) vm.fuel -= BigInt.asIntN(16384, value) === value ? 50 : 5000;
  return value;
}

function exactly(vm: Machine, a: Value, b: Value, operation: Operation<bigint>): Result {
  if (!isInteger(a) || !isInteger(b)) return FAIL;
  try {
    return integerOf(charged(vm, operation(charged(vm, BigInt(a)), charged(vm, BigInt(b)))));
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : error;
  }
}

/** Whether a quotient truncated towards zero lies above the floor. */
function isRoundedUp(remainder: Integer, divisor: Integer): boolean {
  return remainder < 0 ? divisor > 0 : remainder > 0 && divisor < 0;
}

/** A bit operation on the upper and lower words of two SmallIntegers, which spares them `bigint`. */
function bitwise(vm: Machine, a: Value, b: Value, { onLarge, onDoubles }: Operator): Result {
  if (isSmallInteger(a) && isSmallInteger(b)) {
    const bits = onDoubles(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (onDoubles(a, b) >>> 0);
    if (isSafe(bits)) return bits;
  }
  return exactly(vm, a, b, onLarge);
}

function shifted(vm: Machine, value: Value, count: Value): Result {
  if (!isInteger(value) || !isInteger(count)) return FAIL;
  if (value === 0) return 0;
  if (typeof value === 'number' && typeof count === 'number') {
    const bits = Math.floor(value * 2 ** Math.max(count, -64));
    if (isSafe(bits)) return bits;
  }
  checkSize(Number(count));
  return exactly(vm, value, count, (a, b) => a << b);
}

function power(vm: Machine, base: Value, exponent: Value): Result {
  if (!isInteger(base) || !isInteger(exponent) || exponent < 0) return FAIL;
  if (exponent === 0) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return BigInt(exponent) % 2n === 0n ? 1 : -1;
  const bitsOfBase = typeof base === 'number' ? Math.log2(Math.abs(base)) : bitLength(base) - 1;
  const bits = bitsOfBase * Number(exponent);
  checkSize(bits);
  if (bits > 52) return exactly(vm, base, exponent, (a, b) => a ** b);
  let product = 1;
  for (let factors = 0; factors < exponent; factors++) product *= base as number;
  return product;
}

function isRadix(value: Value): value is number {
  return isSmallInteger(value) && value >= 2 && value <= 36;
}

/** Reading each half by itself keeps a long numeral from taking quadratic time. */
function fromDigits(digits: string, base: number): Integer {
  if (digits.length <= 10) return Number.parseInt(digits, base) || 0;
  const lowLength = digits.length >> 1;
  const high = BigInt(fromDigits(digits.slice(0, -lowLength), base));
  return integerOf(high * BigInt(base) ** BigInt(lowLength) + BigInt(fromDigits(digits.slice(-lowLength), base)));
}

export function integerPrimitives(vm: Machine): Primitives {
  function mixed(a: Value, b: Value, { onLarge, onDoubles }: Operator): Result {
    return isInteger(a) && isFloat(b) ? vm.float(onDoubles(Number(a), doubleOf(b))) : exactly(vm, a, b, onLarge);
  }

  // Adding zero to a product or a quotient turns -0 into 0.
  return {
    ...comparisons,
    add(a: Value, b: Value): Result {
      if (isSmallInteger(a) && isSmallInteger(b) && isSafe(a + b)) return a + b;
      return mixed(a, b, SUM);
    },
    subtract(a: Value, b: Value): Result {
      if (isSmallInteger(a) && isSmallInteger(b) && isSafe(a - b)) return a - b;
      return mixed(a, b, DIFFERENCE);
    },
    multiply(a: Value, b: Value): Result {
      if (isSmallInteger(a) && isSmallInteger(b) && isSafe(a * b)) return a * b + 0;
      return mixed(a, b, PRODUCT);
    },
    /** Fails for a zero divisor, and where the answer is a Fraction. */
    divide(a: Value, b: Value): Result {
      if (isSmallInteger(a) && isSmallInteger(b)) return a % b === 0 ? a / b + 0 : FAIL;
      if (!isInteger(a) || b === 0) return FAIL;
      if (isFloat(b)) return doubleOf(b) === 0 ? FAIL : vm.float(Number(a) / doubleOf(b));
      if (!isInteger(b)) return FAIL;
      const quotient = charged(vm, BigInt(a)) / BigInt(b);
      return quotient * BigInt(b) === BigInt(a) ? integerOf(quotient) : FAIL;
    },
    floorDivide(a: Value, b: Value): Result {
      if (b === 0) return FAIL;
      if (isSmallInteger(a) && isSmallInteger(b)) {
        const rest = a % b;
        return (a - rest) / b + (isRoundedUp(rest, b) ? -1 : 0);
      }
      return exactly(vm, a, b, (x, y) => (x < 0n !== y < 0n && x % y !== 0n ? x / y - 1n : x / y));
    },
    modulo(a: Value, b: Value): Result {
      if (b === 0) return FAIL;
      if (isSmallInteger(a) && isSmallInteger(b)) {
        const rest = a % b;
        return rest + (isRoundedUp(rest, b) ? b : 0);
      }
      return exactly(vm, a, b, (x, y) => {
        const rest = x % y;
        return isRoundedUp(rest, y) ? rest + y : rest;
      });
    },
    quo(a: Value, b: Value): Result {
      if (b === 0) return FAIL;
      return isSmallInteger(a) && isSmallInteger(b) ? (a - (a % b)) / b + 0 : exactly(vm, a, b, (x, y) => x / y);
    },
    rem(a: Value, b: Value): Result {
      if (b === 0) return FAIL;
      return isSmallInteger(a) && isSmallInteger(b) ? (a % b) + 0 : exactly(vm, a, b, (x, y) => x % y);
    },
    bitAnd: (a: Value, b: Value): Result => bitwise(vm, a, b, AND),
    bitOr: (a: Value, b: Value): Result => bitwise(vm, a, b, OR),
    bitXor: (a: Value, b: Value): Result => bitwise(vm, a, b, XOR),
    bitShift: (value: Value, count: Value): Result => shifted(vm, value, count),
    power: (base: Value, exponent: Value): Result => power(vm, base, exponent),
    gcd: (a: Value, b: Value): Result =>
      isSmallInteger(a) && isSmallInteger(b) ? smallGcd(a, b) : exactly(vm, a, b, largeGcd),
    bitLength: (value: Value): Result => (isInteger(value) ? bitLength(value) : FAIL),
    squareRoot: (value: Value): Result =>
      isInteger(value) && value >= 0 ? integerOf(squareRoot(charged(vm, BigInt(value)))) : FAIL,
    largeHash: (value: Value): Result => (typeof value === 'bigint' ? largeHash(value) : FAIL),
    asFloat: (value: Value): Result => (isInteger(value) ? vm.float(Number(value)) : FAIL),
    floatOver(a: Value, b: Value): Result {
      if (!isInteger(a) || !isInteger(b) || b <= 0) return FAIL;
      return vm.float(typeof a === 'number' && typeof b === 'number' ? a / b : nearestDouble(BigInt(a), BigInt(b)));
    },
    digits(value: Value, base: Value): Result {
      if (!isInteger(value) || !isRadix(base)) return FAIL;
      if (base === 10 && typeof value === 'number') return vm.newString(`${value}`);
      return vm.newString(charged(vm, BigInt(value)).toString(base).toUpperCase());
    },
    fromDigits(_reader: Value, digits: Value, base: Value): Result {
      return isString(digits) && isRadix(base) ? fromDigits(textOf(digits), base) : FAIL;
    },
  };
}
