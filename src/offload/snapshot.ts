// Remembers what objects held, to tell later which of them have changed. Home uses one to see whether a process that
// is away has read anything stale, and the guest uses one to see what that process has written.

import type { Shape } from '../runtime/shape.js';
import { textOf } from '../runtime/strings.js';
import {
  type ArrayObject,
  type DataObject,
  doubleOf,
  isFloat,
  type StObject,
  type StringObject,
  type Value,
} from '../runtime/values.js';

/** What a variable holds now, in a form that later stores cannot change (see float-fields.ts). */
export function valueIn(object: StObject, property: `_${string}`): Value {
  return object.shape.vm.floatFields.release(object[property]);
}

export function isSame(one: Value, other: Value): boolean {
  return one === other || (isFloat(one) && isFloat(other) && Object.is(doubleOf(one), doubleOf(other)));
}

function bytesOf(object: StObject): Buffer {
  const { buffer, byteOffset, byteLength } = (object as DataObject).data;
  return Buffer.from(buffer, byteOffset, byteLength);
}

function copyOfElements(object: StObject): unknown {
  switch (object.shape.layout) {
    case 'pointer':
      return (object as ArrayObject).items.slice();
    case 'character':
      return textOf(object as StringObject);
    case 'byte':
    case 'word':
    case 'double':
      return Buffer.from(bytesOf(object));
    default:
      return null;
  }
}

function hasElements(object: StObject, elements: unknown): boolean {
  if (elements === null) return true;
  if (typeof elements === 'string') return textOf(object as StringObject) === elements;
  if (!Array.isArray(elements)) return bytesOf(object).equals(elements as Buffer);
  const { items } = object as ArrayObject;
  if (items.length !== elements.length) return false;
  for (let index = 0; index < items.length; index++) if (items[index] !== elements[index]) return false;
  return true;
}

const HEADER = 5;

export class Snapshot {
  /** For each object: itself, its shape, its hash, its elements, the number of its variables, and their values. */
  private readonly records: unknown[] = [];

  readonly add = (object: StObject): void => {
    const { fields } = object.shape.info;
    this.records.push(object, object.shape, object.hash, copyOfElements(object), fields.length);
    for (const { property } of fields) this.records.push(valueIn(object, property));
  };

  changed(): StObject[] {
    const { records } = this;
    const changed: StObject[] = [];
    for (let at = 0; at < records.length; at += HEADER + (records[at + 4] as number)) {
      if (!this.isAsRecorded(at)) changed.push(records[at] as StObject);
    }
    return changed;
  }

  private isAsRecorded(at: number): boolean {
    const { records } = this;
    const object = records[at] as StObject;
    if (object.shape !== (records[at + 1] as Shape) || object.hash !== records[at + 2]) return false;
    const { fields } = object.shape.info;
    for (let index = 0; index < fields.length; index++) {
      if (!isSame(object[fields[index].property], records[at + HEADER + index] as Value)) return false;
    }
    return hasElements(object, records[at + 3]);
  }
}
