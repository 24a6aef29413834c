// Number literals: `42`, `1_000`, `16rFF`, `2.5e-3`, `2r1.1e4`, `3.14s2`. The digits are read exactly, so a float is
// the double nearest to what was written in any radix.

import type { Literal, Source } from './ast.js';
import { isNamePart } from './characters.js';
import { SourceError } from './diagnostic.js';

/** The largest scale, and the largest exponent in a radix other than ten. */
const MAX_EXPONENT = 10_000;

const DECIMAL = /(\d+(?:_\d+)*)(?:\.(\d+(?:_\d+)*))?/y;
const SUFFIX = /([edq])([-+]?\d+)?|s(\d+)?/y;

export interface ScannedNumber {
  readonly literal: Literal;
  readonly end: number;
}

interface Digits {
  readonly radix: number;
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
  readonly end: number;
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads the literal whose first digit is at `start`. */
export function scanNumber(source: Source, start: number): ScannedNumber {
  const { text } = source;
  const digits = scanDigits(source, start);
  let suffix = matchAt(SUFFIX, text, digits.end);
  // In `3sqrt` and `2even` the letter starts a message.
  if (suffix?.[0].length === 1 && isNamePart(text.codePointAt(digits.end + 1) ?? 0)) suffix = null;
  const end = digits.end + (suffix?.[0].length ?? 0);
  const bounded = (count: number): number => {
    if (Math.abs(count) <= MAX_EXPONENT) return count;
    throw new SourceError(`the exponent or scale of this number is over ${MAX_EXPONENT}`, source, { start, end });
  };

  const { radix, whole, fraction } = digits;
  let literal: Literal;
  if (suffix?.[0].startsWith('s')) {
    const scale = bounded(Number(suffix[3] ?? fraction.length));
    const denominator = BigInt(radix) ** BigInt(fraction.length);
    literal = { type: 'ratio', numerator: integerFrom(whole + fraction, radix), denominator, scale };
  } else if (suffix === null && fraction === '') {
    literal = { type: 'integer', value: integerFrom(whole, radix) };
  } else if (radix === 10) {
    literal = { type: 'float', value: Number(`${whole}.${fraction}e${suffix?.[2] ?? 0}`) };
  } else {
    const exponent = bounded(Number(suffix?.[2] ?? 0)) - fraction.length;
    literal = { type: 'float', value: nearestDouble(integerFrom(whole + fraction, radix), radix, exponent) };
  }
  return { literal: digits.negative ? negated(literal) : literal, end };
}

export function negated(literal: Literal): Literal {
  if (literal.type === 'integer') return { type: 'integer', value: -literal.value };
  if (literal.type === 'float') return { type: 'float', value: -literal.value };
  return literal.type === 'ratio' ? { ...literal, numerator: -literal.numerator } : literal;
}

function scanDigits(source: Source, start: number): Digits {
  const { text } = source;
  const [all, whole, fraction = ''] = matchAt(DECIMAL, text, start) as RegExpExecArray;
  const end = start + all.length;
  const radix = Number(whole);
  if (fraction === '' && text[end] === 'r') {
    const next = text[end + 1] ?? '';
    // `3raisedTo: 2` is a message; `16rff` is a number.
    if (/[-0-9A-Z]/.test(next) || Number.parseInt(next, 36) < radix) {
      const digits = scanRadixDigits(source, start, radix, end + 1);
      if (digits !== null) return digits;
    }
  }
  return { radix: 10, negative: false, whole: whole.replaceAll('_', ''), fraction: fraction.replaceAll('_', ''), end };
}

/** Small letters are digits only in a whole number that has no capitals, since they also mark exponents. */
function scanRadixDigits(source: Source, start: number, radix: number, offset: number): Digits | null {
  const { text } = source;
  const isValid = (digits: string): boolean => [...digits].every((digit) => Number.parseInt(digit, 36) < radix);
  const negative = text[offset] === '-';
  const first = negative ? offset + 1 : offset;
  const small = matchAt(/[0-9a-z]+(?![\w:]|\.\d)/y, text, first)?.[0];
  const capital = matchAt(/[0-9A-Z]+(?:_[0-9A-Z]+)*/y, text, first)?.[0];
  const written = small !== undefined && isValid(small) ? small : capital;
  if (written === undefined) return null;

  let end = first + written.length;
  const whole = written.replaceAll('_', '');
  if (!(radix >= 2 && radix <= 36)) throw new SourceError('a radix must be from 2 to 36', source, { start, end });
  if (!isValid(whole)) throw new SourceError(`this is not a number in radix ${radix}`, source, { start, end });
  let fraction = matchAt(/\.([0-9A-Z]+)(?![a-z]{2})/y, text, end)?.[1] ?? '';
  if (!isValid(fraction)) fraction = '';
  if (fraction !== '') end += fraction.length + 1;
  return { radix, negative, whole, fraction, end };
}

/** Halves the digits, so that a very long literal does not take quadratic time. */
function integerFrom(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const low = digits.length >> 1;
  const high = integerFrom(digits.slice(0, -low), radix);
  return high * BigInt(radix) ** BigInt(low) + integerFrom(digits.slice(-low), radix);
}

/** `mantissa * radix ** exponent`, rounded once, ties to even. */
function nearestDouble(mantissa: bigint, radix: number, exponent: number): number {
  if (mantissa === 0n) return 0;
  const power = BigInt(radix) ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [mantissa, power] : [mantissa * power, 1n];
  const scaledBy = (bits: number): [bigint, bigint] =>
    bits < 0 ? [numerator << BigInt(-bits), denominator] : [numerator, denominator << BigInt(bits)];

  let unit = Math.max(numerator.toString(2).length - denominator.toString(2).length - 53, -1074);
  let [top, bottom] = scaledBy(unit);
  if (top / bottom >= 2n ** 53n) [top, bottom] = scaledBy(++unit);
  const quotient = top / bottom;
  const twiceRest = (top % bottom) * 2n;
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n);
  return Number(roundsUp ? quotient + 1n : quotient) * 2 ** unit;
}
