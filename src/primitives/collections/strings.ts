// Element access, comparison, search and copying for String and Symbol. A string that is only text is handed to
// JavaScript's own operations; one that has been written to, or holds a surrogate, is worked on by code point.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { LARGEST_SIZE } from '../../runtime/shape.js';
import { codeAt, codePointsOf, copyCodes, sizeOf, textOf, writableCodes } from '../../runtime/strings.js';
import { isCharacter, isSmallInteger, isString, type StringObject, type Value } from '../../runtime/values.js';
import { holds, isIndex, isWritable, rangeLength } from './bounds.js';
import { lowercaseOf, uppercaseOf } from './characters.js';

const FIRST_SURROGATE = 0xd800;
const MOST_ARGUMENTS = 8192;
const NOT_ASCII = /[\u0080-\uffff]/;

function codesOf(string: StringObject): readonly number[] {
  return string.codes ?? codePointsOf(string.text as string);
}

function fitsText(codes: readonly number[]): boolean {
  for (let index = 0; index < codes.length; index++) if (codes[index] >= FIRST_SURROGATE) return false;
  return true;
}

/** For codes that fit. It is three times as fast as going by code points. */
function narrowTextOf(codes: number[]): string {
  if (codes.length <= MOST_ARGUMENTS) return String.fromCharCode.apply(null, codes);
  let text = '';
  for (let start = 0; start < codes.length; start += MOST_ARGUMENTS) {
    text += String.fromCharCode.apply(null, codes.slice(start, start + MOST_ARGUMENTS));
  }
  return text;
}

/** Whether indices into the text are indices of code points. */
function isNarrow(string: StringObject): boolean {
  return string.codes === null || fitsText(string.codes);
}

/** For a few codes, a loop beats `includes`. */
function isAmong(code: number, codes: readonly number[]): boolean {
  for (let index = 0; index < codes.length; index++) if (codes[index] === code) return true;
  return false;
}

function haveSameCharacters(left: StringObject, right: StringObject): boolean {
  if (left.codes === null && right.codes === null) return left.text === right.text;
  return sizeOf(left) === sizeOf(right) && occursAt(left, right, 0);
}

function occursAt(string: StringObject, part: StringObject, start: number): boolean {
  for (let index = 0, size = sizeOf(part); index < size; index++) {
    if (codeAt(string, start + index) !== codeAt(part, index)) return false;
  }
  return true;
}

function search(string: StringObject, part: StringObject, start: number): number {
  if (string.codes === null && isNarrow(part)) return (string.text as string).indexOf(textOf(part), start);
  for (let index = start, last = sizeOf(string) - sizeOf(part); index <= last; index++) {
    if (occursAt(string, part, index)) return index;
  }
  return -1;
}

function compare(left: StringObject, right: StringObject, ignoreCase: boolean): number {
  const leftSize = sizeOf(left);
  const rightSize = sizeOf(right);
  for (let index = 0, common = Math.min(leftSize, rightSize); index < common; index++) {
    const a = codeAt(left, index);
    const b = codeAt(right, index);
    if (a === b) continue;
    const difference = ignoreCase ? lowercaseOf(a) - lowercaseOf(b) : a - b;
    if (difference !== 0) return difference;
  }
  return leftSize - rightSize;
}

function checkSize(size: number): void {
  if (size > LARGEST_SIZE)
    throw new SmalltalkError(`cannot make a String of ${size} characters: the limit is ${LARGEST_SIZE}`);
}

export function stringPrimitives(vm: Machine): Primitives {
  const stringShape = vm.shapes.string;
  const stringClass = stringShape.info;
  const symbolClass = vm.shapes.symbol.info;

  /** The text holds no surrogate. It is not scanned, so that a chain of concatenations stays a rope. */
  function fromNarrowText(text: string): StringObject {
    return new stringShape.construct(text, null) as StringObject;
  }

  function fromCodes(codes: number[]): StringObject {
    vm.charge(codes.length);
    if (fitsText(codes)) return fromNarrowText(narrowTextOf(codes));
    return new stringShape.construct(null, codes) as StringObject;
  }

  /** Other subclasses answer copies of their own species, which is left to Smalltalk. */
  function copiesAsString(value: Value): value is StringObject {
    return isString(value) && (value.shape.info === stringClass || value.shape.info === symbolClass);
  }

  function isMutable(value: Value): value is StringObject {
    return isString(value) && isWritable(value) && value.shape.info !== symbolClass;
  }

  const changeCase = (ofAscii: (text: string) => string, ofCode: (code: number) => number) => (self: Value) => {
    if (!copiesAsString(self)) return FAIL;
    const text = textOf(self);
    vm.charge(text.length);
    return NOT_ASCII.test(text) ? fromCodes(codesOf(self).map(ofCode)) : fromNarrowText(ofAscii(text));
  };

  return {
    size: (self: Value) => (isString(self) ? sizeOf(self) : FAIL),

    at: (self: Value, index: Value) =>
      isString(self) && isIndex(index, sizeOf(self)) ? vm.character(codeAt(self, index - 1)) : FAIL,

    atPut(self: Value, index: Value, character: Value) {
      if (!isMutable(self) || !isIndex(index, sizeOf(self)) || !isCharacter(character)) return FAIL;
      writableCodes(self)[index - 1] = character.codePoint;
      return character;
    },

    replace(self: Value, start: Value, stop: Value, source: Value, sourceStart: Value) {
      if (!isMutable(self) || !isString(source)) return FAIL;
      const count = rangeLength(start, stop, sizeOf(self));
      if (!holds(sourceStart, count, sizeOf(source))) return FAIL;
      vm.charge(count);
      copyCodes(self, (start as number) - 1, source, sourceStart - 1, count);
      return self;
    },

    copyRange(self: Value, start: Value, stop: Value) {
      if (!copiesAsString(self) || rangeLength(start, stop, sizeOf(self)) < 0) return FAIL;
      const from = (start as number) - 1;
      if (self.codes !== null) return fromCodes(self.codes.slice(from, stop as number));
      return fromNarrowText((self.text as string).slice(from, stop as number));
    },

    /** The pieces between the characters of `separators`, for a string without surrogates. */
    substrings(self: Value, separators: Value) {
      if (!copiesAsString(self) || !isString(separators) || !isNarrow(self)) return FAIL;
      const text = textOf(self);
      const stops = codesOf(separators);
      const pieces: Value[] = [];
      for (let index = 0, start = 0; index <= text.length; index++) {
        if (index < text.length && !isAmong(text.charCodeAt(index), stops)) continue;
        if (index > start) pieces.push(fromNarrowText(text.slice(start, index)));
        start = index + 1;
      }
      vm.charge(text.length * stops.length);
      return vm.newArray(pieces);
    },

    concatenate(self: Value, other: Value) {
      if (!copiesAsString(self) || !isString(other)) return FAIL;
      const narrow = isNarrow(self) && isNarrow(other);
      checkSize(sizeOf(self) + sizeOf(other));
      return narrow ? fromNarrowText(textOf(self) + textOf(other)) : fromCodes(codesOf(self).concat(codesOf(other)));
    },

    equal(self: Value, other: Value) {
      if (!isString(self) || !isString(other)) return FAIL;
      vm.charge(Math.min(sizeOf(self), sizeOf(other)));
      return self.shape.info === other.shape.info && haveSameCharacters(self, other);
    },

    /** Answers a negative number, zero or a positive number. */
    compare(self: Value, other: Value, ignoreCase: Value) {
      if (!isString(self) || !isString(other)) return FAIL;
      vm.charge(Math.min(sizeOf(self), sizeOf(other)));
      return compare(self, other, ignoreCase === true);
    },

    /** Answers 0 when the part does not occur. */
    search(self: Value, part: Value, start: Value) {
      if (!isString(self) || !isString(part) || !isSmallInteger(start) || start < 1) return FAIL;
      if (sizeOf(part) === 0) return FAIL;
      const found = search(self, part, start - 1) + 1;
      vm.charge(Math.max(0, (found || sizeOf(self)) - start));
      return found;
    },

    lowercase: changeCase((text) => text.toLowerCase(), lowercaseOf),
    uppercase: changeCase((text) => text.toUpperCase(), uppercaseOf),

    /** The name of a global counts, although it is interned only when someone asks for it. */
    findSymbol(_: Value, string: Value) {
      if (!isString(string)) return FAIL;
      const text = textOf(string);
      return vm.symbols.find(text) ?? (vm.globals.find(text) === undefined ? null : vm.symbol(text));
    },

    asSymbol: (self: Value) => (isString(self) ? vm.symbol(textOf(self)) : FAIL),
  };
}
