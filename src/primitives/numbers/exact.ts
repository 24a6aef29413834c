// Exact arithmetic that `bigint` lacks: sizes in bits, common divisors, roots, and the way to and from doubles.

import { SmalltalkError } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';

export type Integer = number | bigint;

/** The size of the largest `bigint` that V8 can hold. */
const MOST_BITS = 2 ** 30;
const SIGNIFICAND_BITS = 53;
const LEAST_EXPONENT = -1074;
/** The largest prime below 2^30. */
const HASH_MODULUS = 1073741789n;

export function isInteger(value: Value): value is Integer {
  return isSmallInteger(value) || typeof value === 'bigint';
}

export function tooLarge(): SmalltalkError {
  return new SmalltalkError(`the result is too large: an integer can have ${MOST_BITS} bits`, 'ArithmeticError');
}

/** Refuses, before any work is done, a result that is known to need this many bits. */
export function checkSize(bits: number): void {
  if (bits > MOST_BITS) throw tooLarge();
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of binary digits in the magnitude. */
export function bitLength(value: Integer): number {
  if (typeof value === 'number') {
    const size = Math.abs(value);
    return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  }
  // Halving finds the length without making a string, which for the largest integers could not be made.
  const size = magnitude(value);
  let low = 0;
  let high = 64;
  while (BigInt.asUintN(high, size) !== size) [low, high] = [high, high * 2];
  let rest = size >> BigInt(low);
  while (high - low > 32) {
    const half = (high - low) / 2;
    const upper = rest >> BigInt(half);
    if (upper === 0n) high -= half;
    else [low, rest] = [low + half, upper];
  }
  return low + 32 - Math.clz32(Number(rest));
}

export function smallGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function largeGcd(first: bigint, second: bigint): bigint {
  let a = magnitude(first);
  let b = magnitude(second);
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The floor of the square root, by Newton's method from above. */
export function squareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** `value * 2 ** exponent`, rounded once, though the power alone may be beyond a double's range. */
export function timesTwoPower(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const own = exponentOf(value);
  const half = Math.trunc(own / 2);
  const significand = value * 2 ** -half * 2 ** (half - own);
  const target = own + exponent;
  return target < -1000 ? significand * 2 ** (target + 1000) * 2 ** -1000 : significand * 2 ** target;
}

/** The power of two of the leading bit of a finite double that is not zero. */
export function exponentOf(value: number): number {
  const size = Math.abs(value);
  const estimate = Math.floor(Math.log2(size));
  if (2 ** estimate > size) return estimate - 1;
  return 2 ** (estimate + 1) <= size ? estimate + 1 : estimate;
}

/** The double nearest to a ratio whose denominator is positive. A tie goes to the even one. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  if (numerator < 0n) return -nearestDouble(-numerator, denominator);
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [top, bottom] = scaled(estimate);
  const leadingBit = top >= bottom ? estimate : estimate - 1;
  const lastBit = Math.max(leadingBit - SIGNIFICAND_BITS + 1, LEAST_EXPONENT);
  const [dividend, divisor] = scaled(lastBit);
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return timesTwoPower(Number(roundsUp ? quotient + 1n : quotient), lastBit);
}

/** Shared by large integers and the floats that equal them. */
export function largeHash(value: bigint): number {
  return Number(magnitude(value) % HASH_MODULUS);
}
