// Reads what a GraphWriter wrote. The bytes may come from a file or another machine, so nothing in them is trusted:
// whatever they are, the outcome is a graph of well-formed objects or an error.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { filled, type Shape } from '../runtime/shape.js';
import { setText } from '../runtime/strings.js';
import {
  type ArrayObject,
  type Block,
  type DataObject,
  integerOf,
  type StObject,
  type StringObject,
  type Value,
} from '../runtime/values.js';
import { type ByteReader, DamagedData } from './bytes.js';
import { type Description, LAYOUTS, ObjectTable, type ReadPolicy, Tag } from './format.js';

const LARGEST_CODE_POINT = 0x10ffff;
const DATA_TYPES = { byte: Uint8Array, word: Uint32Array, double: Float64Array } as const;

interface ShapeRecord {
  readonly shape: Shape;
  /** For each variable that was written, where it goes; null if the class no longer has it. */
  readonly properties: readonly (`_${string}` | null)[];
}

interface CodeRecord {
  readonly code: Code;
  /** For each capture that was written, its place among the code's own, or -1. */
  readonly places: readonly number[];
}

export class GraphReader {
  private readonly queue: StObject[] = [];
  private readonly queuedRecords: (ShapeRecord | CodeRecord)[] = [];
  private filled = 0;
  private readonly shapes: ShapeRecord[] = [];
  private readonly codes: CodeRecord[] = [];
  /** Each element takes at least a byte, so arrays that together promise more than there are bytes are damage. */
  private elementsLeft: number;

  constructor(
    readonly vm: Machine,
    readonly input: ByteReader,
    private readonly policy: ReadPolicy,
    readonly table: ObjectTable = new ObjectTable(),
  ) {
    this.elementsLeft = input.remaining;
  }

  graph(): Value {
    const root = this.value();
    this.finish();
    return root;
  }

  /** An object is blank until `finish`. */
  value(): Value {
    const { input, vm } = this;
    const tag = input.byte();
    if (tag >= Tag.tiny) return tag - Tag.tiny;
    switch (tag) {
      case Tag.nil:
        return null;
      case Tag.true:
        return true;
      case Tag.false:
        return false;
      case Tag.positive:
        return input.count();
      case Tag.negative:
        return 0 - input.count();
      case Tag.large:
        return largeInteger(input.text());
      case Tag.float:
        return vm.float(input.double());
      case Tag.character:
        return this.character(input.count());
      case Tag.known:
        return this.known(input.count());
      default: {
        const object = this.introduced(tag);
        this.table.objects.push(object);
        return object;
      }
    }
  }

  /** Gives an object that is already here the contents that `GraphWriter.refill` wrote. */
  refill(): void {
    const object = this.known(this.input.count());
    if (object.shape.layout === 'block') {
      object.hash = this.input.count();
      return;
    }
    const record = this.shape();
    const fresh = this.allocate(record);
    object.hash = fresh.hash;
    for (const part of ['items', 'data', 'text', 'codes']) {
      if (part in fresh) Object.assign(object, { [part]: (fresh as unknown as Record<string, unknown>)[part] });
    }
    this.enqueue(object, record);
  }

  /** `visit` sees each copied object once it has its contents. */
  finish(visit?: (object: StObject) => void): void {
    const { queue, queuedRecords } = this;
    while (this.filled < queue.length) {
      const index = this.filled++;
      const record = queuedRecords[index];
      if ('code' in record) this.fillBlock(queue[index] as Block, record);
      else this.fill(queue[index], record);
      visit?.(queue[index]);
    }
  }

  code(): Code {
    return this.codeRecord().code;
  }

  private known(number: number): StObject {
    const object = this.table.objects[number];
    if (object === undefined) throw new DamagedData('it refers to an object that it does not hold');
    return object;
  }

  private character(codePoint: number): Value {
    if (codePoint > LARGEST_CODE_POINT) throw new DamagedData('a character is out of range');
    return this.vm.character(codePoint);
  }

  private introduced(tag: number): StObject {
    const { input, policy, vm } = this;
    switch (tag) {
      case Tag.symbol:
        return vm.symbol(input.text());
      case Tag.class:
        return policy.classNamed(input.text()).object;
      case Tag.described:
        return policy.resolve(this.description());
      case Tag.object: {
        const record = this.shape();
        return this.enqueue(this.allocate(record), record);
      }
      case Tag.block: {
        const record = this.codeRecord();
        const block = vm.newBlock(record.code, null, filled(record.code.captures.length, null));
        return this.enqueue(this.withHash(block, input.count()), record);
      }
      default:
        throw new DamagedData(`${tag} is not a known tag`);
    }
  }

  private description(): Description {
    const { input } = this;
    const parts: (string | number)[] = [];
    for (let count = input.size(); count > 0; count--) {
      parts.push(input.byte() === Tag.positive ? input.count() : input.text());
    }
    return parts as unknown as Description;
  }

  private enqueue(object: StObject, record: ShapeRecord | CodeRecord): StObject {
    this.queue.push(object);
    this.queuedRecords.push(record);
    return object;
  }

  private withHash(object: StObject, hash: number): StObject {
    if (hash !== 0) object.hash = hash;
    return object;
  }

  private allocate({ shape }: ShapeRecord): StObject {
    const { input } = this;
    const { layout } = shape;
    const hash = input.count();
    if (layout === 'pointer') {
      const size = input.count();
      this.elementsLeft -= size;
      if (this.elementsLeft < 0) throw new DamagedData('the data ends too early');
      return this.withHash(shape.create(size), hash);
    }
    if (layout === 'byte' || layout === 'word' || layout === 'double') {
      const size = input.size();
      const bytes = input.raw(size * DATA_TYPES[layout].BYTES_PER_ELEMENT);
      const object = shape.create(size) as DataObject;
      new Uint8Array(object.data.buffer).set(bytes);
      return this.withHash(object, hash);
    }
    const object = shape.create();
    if (layout === 'character') setText(object as StringObject, input.text());
    return this.withHash(object, hash);
  }

  private fill(object: StObject, { shape, properties }: ShapeRecord): void {
    for (const property of properties) {
      const value = this.value();
      if (property !== null) object[property] = value;
    }
    if (shape.layout !== 'pointer') return;
    const { items } = object as ArrayObject;
    for (let index = 0; index < items.length; index++) items[index] = this.value();
  }

  private fillBlock(block: Block, { code, places }: CodeRecord): void {
    const self = this.value();
    const captures = filled(code.captures.length, null);
    for (const place of places) {
      const value = this.value();
      if (place >= 0) captures[place] = value;
    }
    const { a, b, c } = this.vm.newBlock(code, self, captures);
    block.self = self;
    block.a = a;
    block.b = b;
    block.c = c;
  }

  private shape(): ShapeRecord {
    const { input, policy } = this;
    const number = input.count();
    if (number < this.shapes.length) return this.shapes[number];
    const info = policy.classNamed(input.text());
    const layout = LAYOUTS[input.byte()];
    if (layout !== info.shape.layout || info.shape === this.vm.shapes.symbol) {
      throw new SmalltalkError(`the instances of ${info.name} are no longer of the kind that was written`);
    }
    const record = { shape: policy.shapeFor?.(info) ?? info.shape, properties: propertiesOf(info, this.names()) };
    this.shapes.push(record);
    return record;
  }

  private codeRecord(): CodeRecord {
    const number = this.input.count();
    if (number < this.codes.length) return this.codes[number];
    const code = this.policy.codeNamed(this.input.text());
    const places = this.names().map((name) => code.captures.findIndex((variable) => variable.name === name));
    this.codes.push({ code, places });
    return { code, places };
  }

  private names(): string[] {
    const names: string[] = [];
    for (let count = this.input.size(); count > 0; count--) names.push(this.input.text());
    return names;
  }
}

/** A name that occurs twice, because a subclass hides a variable, is matched in order. */
function propertiesOf(info: ClassInfo, names: readonly string[]): (`_${string}` | null)[] {
  const unmatched = [...info.fields];
  return names.map((name) => {
    const index = unmatched.findIndex((field) => field.name === name);
    return index < 0 ? null : unmatched.splice(index, 1)[0].property;
  });
}

function largeInteger(hexadecimal: string): Value {
  if (!/^-?[0-9a-f]+$/.test(hexadecimal)) throw new DamagedData('an integer is malformed');
  return integerOf(hexadecimal.startsWith('-') ? -BigInt(`0x${hexadecimal.slice(1)}`) : BigInt(`0x${hexadecimal}`));
}
