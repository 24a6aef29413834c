// The shapes of shared objects, and the type records that stand for them in the heap.
//
// A twin keeps its class's layout and answers the same properties (`_name`, `items`, `data`, `text`) through accessors,
// so every method and every reading primitive works on it unchanged. Primitives decline to write to any twin; those
// writes, and the reads that must be fast, are overridden in access.ts.

import type { RecordId } from '../../workers/heap/cells.js';
import { Header } from '../../workers/heap/memory.js';
import { member, ScriptWriter } from '../compiler/script-writer.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Entry } from '../runtime/code.js';
import type { Method } from '../runtime/method.js';
import { type Layout, Shape, type Taker } from '../runtime/shape.js';
import { keepSpecimens } from '../runtime/specimens.js';
import type { StObject } from '../runtime/values.js';
import { Access } from './access.js';
import { type Handle, SHARED, type SharedTwin } from './handle.js';
import { crossesAsItIs, type LockKind } from './locks/locks.js';
import { Kind, newText, textIn, Word } from './records.js';
import type { Space } from './space.js';
import { defineField, definePayload } from './views.js';

type Property = `_${string}`;

type Elements = 'none' | 'cells' | 'text' | 'numbers';

const ELEMENTS: Partial<Record<Layout, Elements>> = {
  pointer: 'cells',
  character: 'text',
  byte: 'numbers',
  word: 'numbers',
  double: 'numbers',
};

/** The properties in which a private object keeps its elements, in the order of their making. */
const PAYLOAD = { none: [], cells: ['items'], text: ['text', 'codes'], numbers: ['data'] } as const;

/** One way of being shared: a class, a layout and a list of variables. */
export class Form implements SharedTwin {
  readonly kind = SHARED;
  readonly trapsStores = true;
  readonly shape: Shape;
  readonly elements: Elements;
  readonly lock: LockKind | null;
  /** Gives an object the properties of a handle in place of its own. */
  private readonly strip: (object: Handle, id: RecordId, size: number) => void;
  readonly Handle: new (
    hash: number,
    id: RecordId,
    size: number,
  ) => Handle;
  private readonly access: Access;
  /** This isolate's type record, or 0. It is not a root. */
  type: RecordId = 0;

  constructor(
    private readonly space: Space,
    info: ClassInfo,
    layout: Layout,
    readonly properties: readonly Property[],
  ) {
    space.vm.guardAccess();
    this.shape = new Shape(info, layout, this);
    this.elements = ELEMENTS[layout] ?? 'none';
    this.lock = space.locks.kindOf(info);
    this.access = new Access(space, this);
    definePayload(space, this.shape, properties.length);
    this.defineFields();

    const payload = PAYLOAD[this.elements];
    const cache =
      this.lock !== null || this.elements === 'text' || this.elements === 'numbers'
        ? 'o.cached=null;o.cachedStamp=0;'
        : '';
    const adopt = `o.sharedId=id;o.sharedSize=size;o.litter=null;${cache}`;
    // V8 keeps an object in its fast form only if properties go in the reverse order of their coming. One that gains
    // a property after changing its prototype gets a hidden class of its own, so that change comes last.
    const drop = [...payload, ...properties, ...info.natives].reverse().map((name) => `delete o${member(name)};`);
    const script = new ScriptWriter(space.vm);
    this.strip = script.build(`share ${info.name}`, 'o,id,size', drop.join('') + adopt);
    this.Handle = script.build(info.name, 'hash,id,size', `const o=this;o.hash=hash;${adopt}`);
    this.Handle.prototype = this.shape.prototype;
    keepSpecimens(this.shape, new this.Handle(0, 0, 0));
  }

  /** Makes a private object the handle of a record. */
  convert(object: Handle, id: RecordId, size: number): void {
    this.strip(object, id, size);
    Object.setPrototypeOf(object, this.shape.prototype);
  }

  /** Keeps alive the hidden classes that instances of a private shape pass through. */
  rehearse(original: Shape): void {
    const [stripped, converted] = [original.create() as Handle, original.create() as Handle];
    this.strip(stripped, 0, 0);
    this.convert(converted, 0, 0);
    keepSpecimens(this, stripped, converted);
  }

  override(selector: string): Entry | undefined {
    if (selector === 'privateStoreField:value:') return this.access.storeField();
    const method = this.shape.info.lookup(selector);
    return method && this.replace(method);
  }

  /** A method is replaced by the name of its primitive, so a subclass's own `at:put:` or `signal` keeps its meaning. */
  replace(method: Method): Entry | undefined {
    const primitive = method.primitiveName;
    if (primitive === null) return undefined;
    const statements: Entry = (depth, self, ...args) => method.code.entry(depth, self, ...args);
    return this.lock?.entryFor(primitive, statements) ?? this.access.entryFor(primitive, statements);
  }

  taker(selector: string): Taker | undefined {
    const primitive = this.shape.info.lookup(selector)?.primitiveName;
    return primitive ? this.lock?.takerFor(primitive) : undefined;
  }

  defineFields(): void {
    for (const { property } of this.shape.info.fields) {
      const present = Object.getOwnPropertyDescriptor(this.shape.prototype, property);
      if (present?.get === undefined) defineField(this.space, this.shape, property, this.properties.indexOf(property));
    }
  }
}

export class Twins {
  private readonly byDescription = new Map<string, Form>();
  /** By the shape of private objects. */
  private readonly byShape = new Map<Shape, Form>();
  private readonly byType = new Map<RecordId, Form>();
  private readonly descriptions = new Map<Form, string>();

  constructor(private readonly space: Space) {
    space.vm.classes.observers.push((_info, selector) => {
      if (selector !== undefined) return;
      this.byShape.clear();
      for (const form of this.byDescription.values()) form.defineFields();
    });
  }

  /** Null if the object cannot be moved into cells. */
  formOf(object: StObject): Form | null {
    const { shape } = object;
    const known = this.byShape.get(shape);
    // Some cells are watched by other threads and some are not; otherwise the shape decides.
    if (known !== undefined && shape.layout !== 'cell') return known;
    const { threads } = this.space;
    const { info, layout } = shape;
    const { parcels } = threads;
    const fits = shape.twin === null ? parcels.isPlain(object) || crossesAsItIs(info) : parcels.isReadOnly(object);
    if (!fits) return null;
    const properties = info.fields.map((field) => field.property);
    const form = known ?? this.described(JSON.stringify([threads.program.keyOfClass(info), layout, properties]));
    if (known === undefined && shape.twin === null) form.rehearse(shape);
    this.byShape.set(shape, form);
    return form;
  }

  typeOf(form: Form): RecordId {
    form.type ||= newText(this.space.heap, Kind.type, this.descriptions.get(form) as string);
    return form.type;
  }

  newHandle(id: RecordId, type: RecordId): Handle {
    const { memory } = this.space;
    let form = this.byType.get(type);
    if (form === undefined) {
      form = this.described(textIn(memory, type));
      this.byType.set(type, form);
      form.type = type;
    }
    const at = memory.wordsOf(id);
    const { elements } = form;
    let size = 0;
    if (elements === 'cells') size = memory.header(id, Header.cells) - form.properties.length;
    else if (elements === 'text') size = memory.header(id, Header.words) - Word.payload;
    else if (elements === 'numbers') size = memory.words[at + Word.stamp];
    return new form.Handle(memory.words[at + Word.hash], id, size);
  }

  /** After a collection, any type record may be gone. */
  forgetTypes(): void {
    this.byType.clear();
    for (const form of this.byDescription.values()) form.type = 0;
  }

  private described(description: string): Form {
    let form = this.byDescription.get(description);
    if (form === undefined) {
      const [key, layout, properties] = JSON.parse(description) as [string, Layout, Property[]];
      form = new Form(this.space, this.space.threads.program.classForKey(key), layout, properties);
      this.byDescription.set(description, form);
      this.descriptions.set(form, description);
    }
    return form;
  }
}
