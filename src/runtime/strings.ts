// Conversions between the two forms of a string: JavaScript text, and an array of code points.

import type { StringObject } from './values.js';

const SURROGATE = /[\ud800-\udfff]/;
const CHUNK = 8192;

export function codePointsOf(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    if (code > 0xffff) index++;
    codes.push(code);
  }
  return codes;
}

export function textFromCodePoints(codes: readonly number[]): string {
  if (codes.length <= CHUNK) return String.fromCodePoint(...codes);
  let text = '';
  for (let start = 0; start < codes.length; start += CHUNK) {
    text += String.fromCodePoint(...codes.slice(start, start + CHUNK));
  }
  return text;
}

/** For short text a loop beats the call into the regular expression. */
function hasSurrogate(text: string): boolean {
  if (text.length > 12) return SURROGATE.test(text);
  for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) & 0xf800) === 0xd800) return true;
  return false;
}

/** Replaces the whole contents. */
export function setText(string: StringObject, text: string): void {
  string.text = text;
  string.codes = hasSurrogate(text) ? codePointsOf(text) : null;
}

export function textOf(string: StringObject): string {
  if (string.text !== null) return string.text;
  const text = textFromCodePoints(string.codes as number[]);
  string.text = text;
  return text;
}

/** The number of code points. */
export function sizeOf(string: StringObject): number {
  return string.codes !== null ? string.codes.length : (string.text as string).length;
}

/** The code point at a zero-based index that is within bounds. */
export function codeAt(string: StringObject, index: number): number {
  return string.codes !== null ? string.codes[index] : (string.text as string).charCodeAt(index);
}

/** The code points, ready to be changed in place. */
export function writableCodes(string: StringObject): number[] {
  const codes = string.codes ?? codePointsOf(string.text as string);
  string.codes = codes;
  string.text = null;
  return codes;
}

/** Copies between ranges that are within bounds, and may overlap. Indices count from zero. */
export function copyCodes(target: StringObject, at: number, source: StringObject, from: number, count: number): void {
  const codes = writableCodes(target);
  const { codes: given, text } = source;
  if (given === codes) codes.copyWithin(at, from, from + count);
  else if (given !== null) for (let offset = 0; offset < count; offset++) codes[at + offset] = given[from + offset];
  else for (let offset = 0; offset < count; offset++) codes[at + offset] = (text as string).charCodeAt(from + offset);
}
