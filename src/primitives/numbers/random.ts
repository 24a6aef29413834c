// Random numbers by counting: the nth number of a sequence is n, enciphered with the sequence's key by the
// Threefry-2x32 block cipher. A generator's whole state is thus two integers, which any copy, snapshot or thread can
// carry, and a step is one increment.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';

const WORD = 2 ** 32;
const ROTATIONS = [13, 15, 26, 6, 17, 29, 16, 24];
const ROUNDS = 20;
const KEY_PARITY = 0x1bd11bda;

/** 53 random bits. */
function bitsAt(counter: number, key: number): number {
  const keys = [key | 0, (key / WORD) | 0, KEY_PARITY ^ key ^ (key / WORD)];
  let low = ((counter | 0) + keys[0]) | 0;
  let high = (((counter / WORD) | 0) + keys[1]) | 0;
  for (let round = 1; round <= ROUNDS; round++) {
    const rotation = ROTATIONS[(round - 1) & 7];
    low = (low + high) | 0;
    high = ((high << rotation) | (high >>> (32 - rotation))) ^ low;
    if ((round & 3) === 0) {
      const injection = round >> 2;
      low = (low + keys[injection % 3]) | 0;
      high = (high + keys[(injection + 1) % 3] + injection) | 0;
    }
  }
  return (high >>> 11) * WORD + (low >>> 0);
}

/** What each isolate has for itself, so that none writes to another's generator or repeats its numbers. */
class Generators {
  source: Value = null;
  private count: number;

  constructor(vm: Machine) {
    this.count = Number(vm.options.isolateId ?? 0) * WORD;
  }

  /** With the run's seed, the keys are the same from run to run. */
  newKey(seed: Value): number {
    return isSmallInteger(seed) ? bitsAt(this.count++, seed) : Math.floor(Math.random() * 2 ** 53);
  }
}

export function randomPrimitives(vm: Machine): Primitives {
  const generators = vm.service(Generators);
  return {
    bits: (_random: Value, counter: Value, key: Value) =>
      isSmallInteger(counter) && isSmallInteger(key) ? bitsAt(counter, key) : FAIL,
    newKey: (_random: Value, seed: Value) => generators.newKey(seed),
    source: () => generators.source ?? FAIL,
    keepAsSource(random: Value) {
      generators.source = random;
      return random;
    },
  };
}
