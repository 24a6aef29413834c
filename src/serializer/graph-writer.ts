// Writes object graphs in the form that format.ts describes.

import { infoOf } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import { capturesOf } from '../runtime/frame.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Shape } from '../runtime/shape.js';
import { textOf } from '../runtime/strings.js';
import type {
  ArrayObject,
  Block,
  BoxedFloat,
  CharacterObject,
  DataObject,
  StObject,
  StringObject,
  Value,
} from '../runtime/values.js';
import type { ByteWriter } from './bytes.js';
import { type Description, LAYOUTS, Numbering, ObjectTable, Tag, type WritePolicy } from './format.js';

const LARGEST_TINY = 255 - Tag.tiny;

export function withArticle(name: string): string {
  return `${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** The graph holds an object that can be neither copied nor described. */
export class CannotWrite extends SmalltalkError {
  constructor(
    readonly object: StObject,
    /** The object that refers to it, unless it is a root. */
    readonly holder: StObject | null,
  ) {
    super(`${withArticle(object.shape.info.name)} cannot be serialized: part of it lives outside Smalltalk`);
  }
}

export class GraphWriter {
  /** The objects that are copied. The contents of those from `written` on are still to be written. */
  private readonly queue: StObject[] = [];
  private written = 0;
  private holder: StObject | null = null;
  private readonly shapes = new Numbering<Shape>();
  private readonly codes = new Numbering<Code>();

  constructor(
    readonly out: ByteWriter,
    private readonly policy: WritePolicy,
    readonly table: ObjectTable = new ObjectTable(),
  ) {}

  /** Writes a whole graph. */
  graph(root: Value): void {
    this.value(root);
    this.finish();
  }

  /** Mentions a value. What it refers to is written by `finish`. */
  value(value: Value): void {
    const { out } = this;
    if (typeof value === 'number') this.number(value);
    else if (value === null) out.byte(Tag.nil);
    else if (typeof value === 'object') this.object(value);
    else if (typeof value === 'boolean') out.byte(value ? Tag.true : Tag.false);
    else {
      out.byte(Tag.large);
      out.text(value.toString(16));
    }
  }

  /** Writes the present contents of an object that the reader already has. */
  refill(object: StObject): void {
    this.out.count(this.table.numberOf(object) as number);
    if (object.shape.layout === 'block') this.out.count(object.hash);
    else this.allocation(object);
  }

  /** `visit` sees each object just before its contents are written, and may throw to give up. */
  finish(visit?: (object: StObject) => void): void {
    const { queue } = this;
    while (this.written < queue.length) {
      const object = queue[this.written++];
      visit?.(object);
      this.holder = object;
      this.contents(object);
    }
    this.holder = null;
  }

  code(code: Code): void {
    if (this.isRepeated(this.codes, code)) return;
    const { out } = this;
    out.text(this.policy.nameCode(code));
    out.count(code.captures.length);
    for (const { name } of code.captures) out.text(name);
  }

  private number(value: number): void {
    const { out } = this;
    if (!Number.isInteger(value)) this.float(value);
    else if (value >= 0 && value <= LARGEST_TINY) out.byte(Tag.tiny + value);
    else {
      out.byte(value < 0 ? Tag.negative : Tag.positive);
      out.count(Math.abs(value));
    }
  }

  private float(value: number): void {
    this.out.byte(Tag.float);
    this.out.double(value);
  }

  private object(original: StObject): void {
    const { out, policy } = this;
    const object = policy.substitute === undefined ? original : policy.substitute(original);
    if (typeof object !== 'object' || object === null) this.value(object);
    else if (object.shape.layout === 'float') this.float((object as BoxedFloat).float);
    else if (object.shape.layout === 'codePoint') {
      out.byte(Tag.character);
      out.count((object as CharacterObject).codePoint);
    } else {
      const known = this.table.numberOf(object);
      if (known === undefined) this.introduce(object);
      else {
        out.byte(Tag.known);
        out.count(known);
      }
    }
  }

  private introduce(object: StObject): void {
    const { out, policy } = this;
    const { shape } = object;
    const info = infoOf(object);
    this.table.objects.push(object);
    if (shape === shape.vm.shapes.symbol) {
      out.byte(Tag.symbol);
      out.text(textOf(object as StringObject));
    } else if (info !== undefined) {
      out.byte(Tag.class);
      out.text(policy.nameClass(info));
    } else {
      const description = policy.describe(object);
      if (description !== undefined) this.description(description);
      else if (shape.layout === 'block') this.block(object as Block);
      else {
        out.byte(Tag.object);
        this.allocation(object);
      }
    }
  }

  private description(description: Description): void {
    const { out } = this;
    out.byte(Tag.described);
    out.count(description.length);
    for (const part of description) {
      out.byte(typeof part === 'number' ? Tag.positive : Tag.symbol);
      if (typeof part === 'number') out.count(part);
      else out.text(part);
    }
  }

  private block(block: Block): void {
    this.out.byte(Tag.block);
    this.code(block.code);
    this.out.count(block.hash);
    this.queue.push(block);
  }

  /** Bytes and text refer to nothing, so they are written here and not with the contents. */
  private allocation(object: StObject): void {
    const { out } = this;
    const { layout } = object.shape;
    this.shape(object);
    out.count(object.hash);
    if (layout === 'pointer') out.count((object as ArrayObject).items.length);
    else if (layout === 'character') out.text(textOf(object as StringObject));
    else if (layout !== 'fixed' && layout !== 'cell') {
      out.count((object as DataObject).data.length);
      out.raw((object as DataObject).data);
    }
    this.queue.push(object);
  }

  private shape(object: StObject): void {
    const { out, policy } = this;
    const { info, layout } = object.shape;
    if (this.isRepeated(this.shapes, object.shape)) return;
    if (!LAYOUTS.includes(layout) || (info.natives.length > 0 && !policy.ignoresNatives?.(info))) {
      throw new CannotWrite(object, this.holder);
    }
    out.text(policy.nameClass(info));
    out.byte(LAYOUTS.indexOf(layout));
    out.count(info.fields.length);
    for (const { name } of info.fields) out.text(name);
  }

  private contents(object: StObject): void {
    const { shape } = object;
    if (shape.layout === 'block') {
      this.value((object as Block).self);
      for (const capture of capturesOf(object as Block)) this.value(capture);
      return;
    }
    for (const { property } of shape.info.fields) this.value(object[property]);
    if (shape.layout !== 'pointer') return;
    const { items } = object as ArrayObject;
    for (let index = 0; index < items.length; index++) this.value(items[index]);
  }

  /** Writes the number of a shape or code. A new one has the next number, and the caller goes on to define it. */
  private isRepeated<Key>(numbers: Numbering<Key>, key: Key): boolean {
    const known = numbers.numberOf(key);
    this.out.count(known ?? numbers.things.length);
    if (known === undefined) numbers.things.push(key);
    return known !== undefined;
  }
}
