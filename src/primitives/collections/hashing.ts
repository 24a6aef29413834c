// Hash functions. They depend on contents alone, so they agree on every thread and in every run.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { codeAt, sizeOf } from '../../runtime/strings.js';
import { isString, type StringObject, type Value } from '../../runtime/values.js';

/** Thirty bits stay a small integer in every build of V8. */
const HASH_MASK = 0x3fffffff;
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

interface SymbolObject extends StringObject {
  textHash: number | null;
}

function hashOfString(string: StringObject): number {
  let hash = FNV_OFFSET;
  for (let index = 0, size = sizeOf(string); index < size; index++) {
    hash = Math.imul(hash ^ codeAt(string, index), FNV_PRIME);
  }
  return (hash ^ (hash >>> 15)) & HASH_MASK;
}

function fold(hash: number): number {
  return (hash | 0) === hash ? hash : hash ^ (hash / 2 ** 32);
}

export function hashPrimitives(vm: Machine): Primitives {
  return {
    string(self: Value) {
      if (!isString(self)) return FAIL;
      vm.charge(sizeOf(self));
      return hashOfString(self);
    },

    symbol(self: Value) {
      if (!isString(self)) return FAIL;
      const symbol = self as SymbolObject;
      symbol.textHash ??= hashOfString(symbol);
      return symbol.textHash;
    },

    mix(self: Value, other: Value) {
      if (typeof self !== 'number' || typeof other !== 'number') return FAIL;
      const first = Math.imul(fold(self) + 1, GOLDEN_RATIO);
      const both = Math.imul(first ^ (first >>> 15) ^ fold(other), GOLDEN_RATIO);
      return (both ^ (both >>> 15)) & HASH_MASK;
    },
  };
}
