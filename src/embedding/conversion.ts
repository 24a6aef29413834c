// Values on their way between the host and Smalltalk. Plain data is copied, keeping its sharing and cycles and with no
// limit on depth; everything else crosses by reference.

import type { Machine } from '../runtime/machine.js';
import { textOf } from '../runtime/strings.js';
import {
  type ArrayObject,
  doubleOf,
  integerOf,
  isArray,
  isBlock,
  isBytes,
  isCharacter,
  isFloat,
  isObject,
  isString,
  type StObject,
  type Value,
} from '../runtime/values.js';
import { HostObjects } from './host-objects.js';
import { Handle, type HandleOwner, Reference } from './references.js';

/** An object literal with neither methods nor accessors. */
function isData(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  if (prototype !== null && prototype !== Object.prototype) return false;
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(object));
  return descriptors.every((each) => 'value' in each && typeof each.value !== 'function');
}

export interface Arrival {
  readonly value: Value;
  /** Hashed collections can only be filled by running Smalltalk: `HostCall fill:` takes these. */
  readonly unfilled: Value[];
}

export class Conversion {
  private readonly standIns = new WeakMap<StObject, object>();
  private readonly originals = new WeakMap<object, Value>();
  private readonly hostObjects: HostObjects;

  constructor(
    private readonly vm: Machine,
    private readonly owner: HandleOwner,
  ) {
    this.hostObjects = vm.service(HostObjects);
  }

  /** Throws a TypeError for what cannot cross. */
  toSmalltalk(root: unknown): Arrival {
    const { vm } = this;
    const copies = new Map<object, Value>();
    const unfilled: Value[] = [];
    const pending: [parts: Iterable<unknown>, into: ArrayObject][] = [];

    const arrayOf = (parts: Iterable<unknown>): ArrayObject => {
      const array = vm.newArray([]);
      pending.push([parts, array]);
      return array;
    };
    const hashed = (className: string, parts: Iterable<unknown>): Value => {
      const collection = vm.classes.named(className).shape.create();
      unfilled.push(collection, arrayOf(parts));
      return collection;
    };
    const copy = (object: object): Value => {
      if (Array.isArray(object)) return arrayOf(object);
      if (object instanceof Uint8Array) return vm.newBytes(new Uint8Array(object));
      if (object instanceof Set) return hashed('Set', object);
      if (object instanceof Map) return hashed('Dictionary', [...object].flat());
      return isData(object) ? hashed('Dictionary', Object.entries(object).flat()) : this.hostObjects.of(object);
    };
    const convert = (value: unknown): Value => {
      const simple = this.withoutCopying(value);
      if (simple !== undefined) return simple;
      if (!copies.has(value as object)) copies.set(value as object, copy(value as object));
      return copies.get(value as object) as Value;
    };

    const value = convert(root);
    for (const [parts, array] of pending) array.items = Array.from(parts, convert);
    return { value, unfilled };
  }

  toHost(root: Value): unknown {
    const { vm } = this;
    const copies = new Map<StObject, unknown>();
    const pending: (() => void)[] = [];

    const dictionary = (pairs: readonly Value[]): object => {
      const isRecord = pairs.every((each, index) => index % 2 === 1 || isString(each));
      const copy = isRecord ? {} : new Map();
      pending.push(() => {
        for (let index = 0; index < pairs.length; index += 2) {
          const [key, value] = [convert(pairs[index]), convert(pairs[index + 1])];
          if (copy instanceof Map) copy.set(key, value);
          else
            Object.defineProperty(copy, key as string, { value, enumerable: true, writable: true, configurable: true });
        }
      });
      return copy;
    };
    const array = (items: readonly Value[]): unknown[] => {
      const copy: unknown[] = [];
      pending.push(() => {
        for (const each of items) copy.push(convert(each));
      });
      return copy;
    };
    const convert = (value: Value): unknown => {
      if (!isObject(value)) return value;
      if (isFloat(value)) return doubleOf(value);
      if (isString(value)) return textOf(value);
      if (isCharacter(value)) return String.fromCodePoint(value.codePoint);
      if (isBytes(value) && value.shape.info === vm.shapes.bytes.info) return value.data.slice();
      const isEntries = value.shape.info.isKernel && value.shape.info.name === 'HostEntries';
      if (!isArray(value) || !(isEntries || value.shape.info === vm.shapes.array.info)) return this.referTo(value);
      if (!copies.has(value)) copies.set(value, isEntries ? dictionary(value.items) : array(value.items));
      return copies.get(value);
    };

    const result = convert(root);
    for (const fill of pending) fill();
    return result;
  }

  handleOf(value: Value): Handle {
    const known = isObject(value) ? this.standIns.get(value) : undefined;
    if (known instanceof Handle) return known;
    const handle = new Handle(this.owner, this.vm.shapeOf(value).info.name);
    this.originals.set(handle, value);
    if (isObject(value) && !isBlock(value)) this.standIns.set(value, handle);
    return handle;
  }

  /** Like `toSmalltalk`, but an object is never copied. */
  referenceTo(value: unknown): Value {
    const simple = this.withoutCopying(value);
    return simple === undefined ? this.hostObjects.of(value as object) : simple;
  }

  /** Whether this instance made the handle. */
  owns(handle: Handle): boolean {
    return this.originals.has(handle);
  }

  private referTo(object: StObject): unknown {
    if (this.hostObjects.is(object)) return object.target;
    if (!isBlock(object)) return this.handleOf(object);
    let call = this.standIns.get(object);
    if (call === undefined) {
      // JavaScript callers often pass more arguments than a callback takes.
      call = (...args: unknown[]) =>
        this.owner.send(
          call,
          'valueWithArguments:',
          Array.from({ length: object.code.arity }, (_, index) => args[index]),
        );
      this.standIns.set(object, call);
      this.originals.set(call, object);
    }
    return call;
  }

  /** Undefined for an object that may have to be copied. */
  private withoutCopying(value: unknown): Value | undefined {
    const { vm } = this;
    switch (typeof value) {
      case 'undefined':
        return null;
      case 'boolean':
        return value;
      case 'number':
        return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : vm.float(value);
      case 'bigint':
        return integerOf(value);
      case 'string':
        return vm.newString(value);
      case 'symbol':
        return vm.symbol(value.description ?? '');
    }
    if (value === null) return null;
    if (this.originals.has(value as object)) return this.originals.get(value as object);
    if (value instanceof Handle) throw new TypeError(`${value} belongs to another Smalltalk instance`);
    if (value instanceof Reference) return this.hostObjects.ofReference(value);
    return typeof value === 'function' ? this.hostObjects.of(value) : undefined;
  }
}
