// The one form in which object graphs travel: between threads, to other machines and into files.
//
// A value is a tag and what the tag calls for. The first mention of an object carries what is needed to allocate it and
// gives it the next number; later mentions are that number. The contents follow, object after object in the order of
// their first mention, so neither side recurses and a graph may be of any depth.
//
// Instance variables and a block's captures go by name. What names a class or a block's code, and which objects are not
// copied at all, is left to a policy.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Layout, Shape } from '../runtime/shape.js';
import type { StObject, Value } from '../runtime/values.js';

export const Tag = {
  nil: 0,
  true: 1,
  false: 2,
  positive: 3,
  negative: 4,
  large: 5,
  float: 6,
  character: 7,
  /** An object that has been mentioned before. */
  known: 8,
  symbol: 9,
  class: 10,
  object: 11,
  block: 12,
  described: 13,
  /** This tag and those above it stand for the integers from 0 up. */
  tiny: 16,
} as const;

/** Those that an instance can be rebuilt in. Their positions are part of the format. */
export const LAYOUTS: readonly Layout[] = ['fixed', 'pointer', 'byte', 'word', 'double', 'character', 'cell'];

/** Stands for an object that is not copied. The numbers are whole and not negative. */
export type Description = readonly [kind: string, ...parts: (string | number)[]];

export interface WritePolicy {
  nameClass(info: ClassInfo): string;
  nameCode(code: Code): string;
  /**
   * Asked once about each object but numbers, characters, symbols and classes. With no answer the object is copied,
   * unless it holds state of the host, which cannot be.
   */
  describe(object: StObject): Description | undefined;
  /** Replaces an object before anything else is asked about it. */
  substitute?(object: StObject): Value;
  /** Allows a copy that leaves the host's state behind. */
  ignoresNatives?(info: ClassInfo): boolean;
}

export interface ReadPolicy {
  classNamed(name: string): ClassInfo;
  codeNamed(name: string): Code;
  resolve(description: Description): StObject;
  /** The shape of copies, if not the class's own. */
  shapeFor?(info: ClassInfo): Shape;
}

/** Up to this many, searching beats making a map, and most messages have no more. */
const FEW = 12;

/** Numbers things in the order of their coming. A writer and a reader that keep theirs can refer to earlier messages. */
export class Numbering<Thing> {
  readonly things: Thing[] = [];
  private numbers: Map<Thing, number> | null = null;
  private indexed = 0;

  /** Readers never ask, so they never pay for the map. */
  numberOf(thing: Thing): number | undefined {
    const { things } = this;
    if (things.length <= FEW) {
      const number = things.indexOf(thing);
      return number < 0 ? undefined : number;
    }
    this.numbers ??= new Map();
    while (this.indexed < things.length) this.numbers.set(things[this.indexed], this.indexed++);
    return this.numbers.get(thing);
  }

  /** Forgets the things of a message that was never sent. */
  truncate(size: number): void {
    for (const thing of this.things.splice(size)) this.numbers?.delete(thing);
    this.indexed = Math.min(this.indexed, size);
  }
}

export class ObjectTable extends Numbering<StObject> {
  get objects(): StObject[] {
    return this.things;
  }
}
