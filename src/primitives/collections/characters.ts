// Characters and what Unicode says of them. The kernel answers for ASCII itself and asks here for the rest.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isCharacter, isSmallInteger, type Value } from '../../runtime/values.js';

const LAST_CODE_POINT = 0x10ffff;

/** A character whose other case is several characters, such as ß, stays as it is. */
function single(converted: string, original: number): number {
  const code = converted.codePointAt(0) as number;
  return converted.length === (code > 0xffff ? 2 : 1) ? code : original;
}

export function lowercaseOf(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return single(String.fromCodePoint(code).toLowerCase(), code);
}

export function uppercaseOf(code: number): number {
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  return single(String.fromCodePoint(code).toUpperCase(), code);
}

export function characterPrimitives(vm: Machine): Primitives {
  // Property classes are slow to build, so each waits for its first use.
  const hasProperty = (property: string) => {
    let pattern: RegExp | undefined;
    return (self: Value) => {
      pattern ??= new RegExp(`\\p{${property}}`, 'u');
      return isCharacter(self) ? pattern.test(String.fromCodePoint(self.codePoint)) : FAIL;
    };
  };

  return {
    value: (self: Value) => (isCharacter(self) ? self.codePoint : FAIL),
    withValue: (_: Value, code: Value) =>
      isSmallInteger(code) && code >= 0 && code <= LAST_CODE_POINT ? vm.character(code) : FAIL,
    lowercase: (self: Value) => (isCharacter(self) ? vm.character(lowercaseOf(self.codePoint)) : FAIL),
    uppercase: (self: Value) => (isCharacter(self) ? vm.character(uppercaseOf(self.codePoint)) : FAIL),
    asString: (self: Value) => (isCharacter(self) ? vm.newString(String.fromCodePoint(self.codePoint)) : FAIL),
    isLetter: hasProperty('L'),
    isLowercase: hasProperty('Ll'),
    isUppercase: hasProperty('Lu'),
    isPunctuation: hasProperty('P'),
  };
}
