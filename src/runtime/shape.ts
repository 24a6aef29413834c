// How the instances of a class are laid out and what they do with each selector. A class has one shape of its own,
// and a twin for each other way in which its instances can exist: shared, read-only, remote.

import { member, ScriptWriter } from '../compiler/script-writer.js';
import type { ClassInfo } from './class-info.js';
import type { Entry } from './code.js';
import { Link } from './link.js';
import type { Machine } from './machine.js';
import type { Method } from './method.js';
import { SmalltalkError } from './primitive.js';
import { keepSpecimens } from './specimens.js';
import type { Answer, StObject, Value } from './values.js';

/** What an instance holds besides its named variables. See values.ts. */
export type Layout =
  | 'fixed'
  | 'pointer'
  | 'byte'
  | 'word'
  | 'double'
  | 'character'
  | 'codePoint'
  | 'float'
  | 'block'
  | 'cell'
  /** nil, booleans, integers: not JavaScript objects at all. */
  | 'immediate'
  /** A twin whose contents are elsewhere. */
  | 'opaque';

/** The most elements in one indexed object. */
export const LARGEST_SIZE = 100_000_000;

/** The constructor's parameters, which become properties of the same names. */
const PAYLOAD: Partial<Record<Layout, readonly string[]>> = {
  pointer: ['items'],
  byte: ['data'],
  word: ['data'],
  double: ['data'],
  character: ['text', 'codes'],
  codePoint: ['codePoint'],
  float: ['float'],
  block: ['code', 'self', 'a', 'b', 'c'],
  cell: ['_value'],
};

/** These are many and short-lived, so they get a `hash` property only when someone asks for their identity hash. */
const WITHOUT_HASH: readonly Layout[] = ['float', 'block', 'cell'];

const UNBLANKABLE: readonly Layout[] = ['block', 'codePoint', 'immediate'];

export interface Twin {
  readonly kind: string;
  /** With `vm.guardAccess()`, a store into an instance sends it `privateStoreField:value:` instead. */
  readonly trapsStores?: boolean;
  /** What a selector means instead of the class's method, if anything. Sends to `super` don't ask. */
  override?(selector: string, shape: Shape): Method | Entry | undefined;
  /** What to run instead of a method that a send to `super` has found, if anything. */
  replace?(method: Method): Entry | undefined;
  /** For a selector that stores its one argument and answers it. */
  taker?(selector: string): Taker | undefined;
}

/** Does a send whose argument nobody will use again. It answers false if the send must be done in the usual way. */
export type Taker = (receiver: Value, argument: StObject) => Answer;

export type Constructor = new (...payload: unknown[]) => StObject;

export class Shape {
  readonly vm: Machine;
  /** Published links. It is a step behind `prototype`, so that adding one leaves V8's guesses about `shape` alone. */
  readonly table: Record<string, Entry> = Object.create(null);
  /** The prototype of instances. A twin defines accessors for `_field` here. */
  readonly prototype: Record<string, unknown> = Object.create(this.table);
  readonly trapsStores: boolean;
  /**
   * Takes the layout's payload (`items`; `text` and `codes`; ...) and sets every variable to nil. Behind a getter, V8
   * would inline its compilation into every function that makes an object.
   */
  construct: Constructor = this.firstUse();
  private readonly links = new Map<string, Link>();
  private superLinks: Link[] = [];
  private made: Constructor | null = null;

  constructor(
    readonly info: ClassInfo,
    readonly layout: Layout,
    readonly twin: Twin | null = null,
  ) {
    this.vm = info.vm;
    this.trapsStores = twin?.trapsStores ?? false;
    this.prototype.shape = this;
    if (WITHOUT_HASH.includes(layout)) this.prototype.hash = 0;
    info.shapes.push(this);
  }

  /** `construct`, compiled if it has not been. */
  ready(): Constructor {
    if (this.made !== null) return this.made;
    this.construct = this.made = this.makeConstructor();
    if (this.layout === 'float') keepSpecimens(this, new this.made(0.5));
    else if (!UNBLANKABLE.includes(this.layout)) keepSpecimens(this, this.create());
    return this.made;
  }

  /** A blank instance, with `size` elements if it is indexed. */
  create(size = 0): StObject {
    if (size > LARGEST_SIZE) {
      throw new SmalltalkError(
        `cannot make an instance of ${this.info.name} with ${size} elements: the limit is ${LARGEST_SIZE}`,
      );
    }
    this.vm.charge(size);
    const { construct } = this;
    switch (this.layout) {
      case 'fixed':
      case 'opaque':
        return new construct();
      case 'pointer':
        return new construct(filled(size, null));
      case 'byte':
        return new construct(new Uint8Array(size));
      case 'word':
        return new construct(new Uint32Array(size));
      case 'double':
        return new construct(new Float64Array(size));
      case 'character':
        return size === 0 ? new construct('', null) : new construct(null, zeros(size));
      case 'cell':
        return new construct(null);
      default:
        throw new SmalltalkError(`cannot make an instance of ${this.info.name} this way`);
    }
  }

  link(selector: string): Link {
    let link = this.links.get(selector);
    if (link === undefined) {
      link = this.vm.noteLink(new Link(this, selector, null));
      this.links.set(selector, link);
    }
    return link;
  }

  /** Like `link`, but keeps nothing for a selector that is not understood: it may come from untrusted input. */
  passingLink(selector: string): Link {
    const link = this.links.get(selector);
    if (link !== undefined) return link;
    return this.info.lookup(selector) === undefined ? new Link(this, selector, null) : this.link(selector);
  }

  superLink(below: ClassInfo, selector: string): Link {
    let link = this.superLinks.find((each) => each.below === below && each.selector === selector);
    if (link === undefined) {
      link = this.vm.noteLink(new Link(this, selector, below));
      this.superLinks.push(link);
    }
    return link;
  }

  /** The links made so far for a selector, those of sends to `super` included. */
  linksFor(selector: string): Link[] {
    return [this.links.get(selector), ...this.superLinks].filter((link): link is Link => link?.selector === selector);
  }

  /** The class's variables have changed. Instances that lack a new one inherit nil for it until it is assigned. */
  refresh(): void {
    this.made = null;
    this.construct = this.firstUse();
    if (this.layout === 'opaque') return;
    for (const { property } of this.info.fields) if (!(property in this.prototype)) this.prototype[property] = null;
  }

  private firstUse(): Constructor {
    const shape = this;
    function construct(...payload: unknown[]): StObject {
      return new (shape.ready())(...payload);
    }
    return construct as unknown as Constructor;
  }

  private makeConstructor(): Constructor {
    const payload = PAYLOAD[this.layout] ?? [];
    const blank =
      this.layout === 'opaque' ? [] : [...this.info.fields.map((field) => field.property), ...this.info.natives];
    const body = [
      WITHOUT_HASH.includes(this.layout) ? '' : 'this.hash=0;',
      ...payload.map((name) => `this.${name}=${name};`),
      ...blank.filter((name) => !payload.includes(name)).map((name) => `this${member(name)}=null;`),
    ];
    const made = new ScriptWriter(this.vm).build<Constructor>(this.info.name, payload.join(), body.join(''));
    made.prototype = this.prototype;
    return made;
  }
}

/** For short arrays a loop beats `fill`, which calls into C++. */
export function filled(size: number, value: Value): Value[] {
  const items: Value[] = new Array(size);
  if (size > 64) return items.fill(value);
  for (let index = 0; index < size; index++) items[index] = value;
  return items;
}

/** Apart from `filled`, so that V8 keeps these as arrays of small integers. */
function zeros(size: number): number[] {
  const codes: number[] = new Array(size);
  if (size > 64) return codes.fill(0);
  for (let index = 0; index < size; index++) codes[index] = 0;
  return codes;
}
