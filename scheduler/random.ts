// A small seeded generator, so that a schedule depends on nothing but its seed: a Weyl sequence through MurmurHash3's
// final mix.

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = mix(mix(seed >>> 0) ^ Math.floor(seed / 2 ** 32));
  }

  /** At least 0 and less than 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mix(this.state) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }
}

function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}
