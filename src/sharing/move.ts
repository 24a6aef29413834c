// Moves a value, and all it reaches, into the shared heap: entirely or not at all.
//
// First every record is allocated and filled, which may fail and changes no object. Then each object becomes the handle
// of its record, in place, so that every reference to it now leads to the shared one. The walk does not recurse.

import { type Cell, type RecordId, referenceTo } from '../../workers/heap/cells.js';
import { keepSpecimens } from '../runtime/specimens.js';
import { codeAt, sizeOf, textOf } from '../runtime/strings.js';
import type { ArrayObject, BoxedFloat, DataObject, StObject, StringObject, Value } from '../runtime/values.js';
import { READ_ONLY } from './copies.js';
import type { Handle } from './handle.js';
import { type DataLayout, FIRST_PART, fillView, Kind, LINKS, newConstant, newText, Word } from './records.js';
import type { Space } from './space.js';
import type { Form } from './twins.js';

/** One object on its way. They form a list in the order in which they were met. */
class Moved {
  next: Moved | null = null;
  /** What a parcel refers to. */
  parts: readonly StObject[] | null = null;
  /** Hands a lock's waiters over. */
  transfer: (() => void) | null = null;

  constructor(
    readonly object: StObject,
    readonly id: RecordId,
    /** Null for an object that travels as a parcel and keeps its private form. */
    readonly form: Form | null,
    /** The number of elements. */
    readonly size: number,
  ) {}
}

/** Up to this many objects, searching the list is faster than making a table. Most messages are smaller. */
const FEW = 8;

export class Move {
  static {
    keepSpecimens(Move, new Move(null as never), new Moved(null as never, 0, null, 0));
  }

  private first: Moved | null = null;
  private last: Moved | null = null;
  private count = 0;
  private ids: Map<StObject, RecordId> | null = null;

  constructor(private readonly space: Space) {}

  /** For a value that has no ready cell. */
  run(root: Value): Cell {
    return this.finish(this.recordFor(root as StObject | bigint), null);
  }

  /** For a new object that nothing refers to, and so need not become a handle. What it refers to is moved as usual. */
  giveAway(root: StObject): Cell {
    const id = this.enter(root);
    return this.finish(id, this.first?.form?.lock === null ? this.first : null);
  }

  private finish(id: RecordId, spared: Moved | null): Cell {
    for (let moved = this.first; moved !== null; moved = moved.next) this.fill(moved);
    for (let moved = this.first; moved !== null; moved = moved.next) if (moved !== spared) this.convert(moved);
    for (let moved = this.first; moved !== null; moved = moved.next) moved.transfer?.();
    this.space.heap.publish();
    return referenceTo(id);
  }

  private cellOf(value: Value): Cell {
    return this.space.readyCellOf(value) ?? referenceTo(this.recordFor(value as StObject | bigint));
  }

  private recordFor(value: StObject | bigint): RecordId {
    const { heap, memory, vm, passingIds } = this.space;
    if (typeof value === 'bigint') return newText(heap, Kind.largeInteger, value.toString(16));
    const { shape } = value;
    if (shape.layout === 'float') {
      const id = newConstant(heap, Kind.float, 2, 0);
      fillView(memory, id, 'double', Float64Array.of((value as BoxedFloat).float));
      return id;
    }
    if (shape === vm.shapes.symbol) {
      const id = newText(heap, Kind.symbol, textOf(value as StringObject));
      passingIds.set(value, id);
      return id;
    }
    return this.find(value) ?? this.enter(value);
  }

  private find(object: StObject): RecordId | undefined {
    if (this.ids !== null) return this.ids.get(object);
    let moved = this.first;
    while (moved !== null && moved.object !== object) moved = moved.next;
    return moved?.id;
  }

  private enter(object: StObject): RecordId {
    const form = this.space.twins.formOf(object);
    const moved = form === null ? this.allocateParcel(object) : this.allocate(object, form);
    if (this.last === null) this.first = moved;
    else this.last.next = moved;
    this.last = moved;
    if (++this.count === FEW) {
      this.ids = new Map();
      for (let each = this.first; each !== null; each = each.next) this.ids.set(each.object, each.id);
    }
    this.ids?.set(object, moved.id);
    return moved.id;
  }

  private allocate(object: StObject, form: Form): Moved {
    const { heap, memory, twins, vm } = this.space;
    const { elements } = form;
    let size = 0;
    let words = 0;
    if (elements === 'cells') size = (object as ArrayObject).items.length;
    else if (elements === 'text') words = size = sizeOf(object as StringObject);
    else if (elements === 'numbers') {
      size = (object as DataObject).data.length;
      words = Math.ceil((object as DataObject).data.byteLength / 4);
    }
    const type = twins.typeOf(form);
    const cells = form.properties.length + (elements === 'cells' ? size : 0) + (form.lock === null ? 0 : 1);
    const id = heap.allocator.allocate(LINKS, Word.payload + words, cells);
    const at = memory.wordsOf(id);
    memory.words[at + Word.type] = type;
    memory.words[at + Word.hash] = vm.identityHash(object) | (object.shape.twin === null ? 0 : READ_ONLY);
    if (elements === 'text') {
      for (let index = 0; index < size; index++) {
        memory.words[at + Word.payload + index] = codeAt(object as StringObject, index);
      }
    } else if (words > 0) fillView(memory, id, form.shape.layout as DataLayout, (object as DataObject).data);
    return new Moved(object, id, form, size);
  }

  /** A parcel's parts are never parcels, so unpacking one does not recurse. */
  private allocateParcel(object: StObject): Moved {
    const { threads, sharing, heap, memory, leases } = this.space;
    const { parcels } = threads;
    const parts: StObject[] = [];
    const { bytes, release } = parcels.encode(object, (part) =>
      sharing.crossesByReference(part) || parcels.isPlain(part) || parcels.isReadOnly(part)
        ? parts.push(part) - 1
        : undefined,
    );
    let id: RecordId;
    try {
      id = newConstant(heap, Kind.parcel, Math.ceil(bytes.length / 4), FIRST_PART + parts.length);
    } catch (error) {
      release?.();
      throw error;
    }
    if (release !== null) leases.begin(id, release);
    fillView(memory, id, 'byte', bytes);
    const moved = new Moved(object, id, null, 0);
    moved.parts = parts;
    return moved;
  }

  private fill(moved: Moved): void {
    const { object, form, size } = moved;
    const { cells } = this.space.memory;
    let at = this.space.memory.cellsOf(moved.id);
    if (form === null) {
      at += FIRST_PART;
      for (const part of moved.parts ?? []) cells[at++] = this.cellOf(part);
      return;
    }
    const { properties } = form;
    for (let index = 0; index < properties.length; index++) cells[at++] = this.cellOf(object[properties[index]]);
    if (form.elements === 'cells') {
      const { items } = object as ArrayObject;
      for (let index = 0; index < size; index++) cells[at++] = this.cellOf(items[index]);
    }
    if (form.lock !== null) {
      const { record, transfer } = form.lock.prepare(object, (value) => this.cellOf(value));
      cells[at] = referenceTo(record);
      moved.transfer = transfer;
    }
  }

  private convert({ object, id, form, size }: Moved): void {
    const { space } = this;
    if (form === null || object.shape.twin !== null) {
      space.keepPrivate(object, id);
      return;
    }
    form.convert(object as Handle, id, size);
    space.holdHandle(object as Handle, id);
    space.reshaped = true;
  }
}
