// Moves a value, and all it reaches, into the shared heap: entirely or not at all.
//
// First every record is allocated and filled, which may fail and changes no object. Then each object becomes the handle
// of its record, in place, so that every reference to it now leads to the shared one. The walk does not recurse.

import { type Cell, type RecordId, referenceTo } from '../../workers/heap/cells.js';
import { codeAt, sizeOf, textOf } from '../runtime/strings.js';
import type { ArrayObject, BoxedFloat, DataObject, StObject, StringObject, Value } from '../runtime/values.js';
import type { Handle } from './handle.js';
import { type DataLayout, fillView, Kind, LINKS, newConstant, newText, VIEWS, Word } from './records.js';
import type { Space } from './space.js';
import type { Form } from './twins.js';

interface Moved {
  readonly object: StObject;
  readonly id: RecordId;
  /** Null for an object that travels as a parcel and keeps its private form. */
  readonly form: Form | null;
  /** The number of elements. */
  readonly size: number;
  /** What a parcel refers to. */
  readonly parts: readonly StObject[] | null;
}

export class Move {
  private readonly moved: Moved[] = [];
  /** Made with the second object, since most moves have only one. */
  private ids: Map<StObject, RecordId> | null = null;
  private readonly lockTransfers: (() => void)[] = [];

  constructor(private readonly space: Space) {}

  run(root: Value): Cell {
    const cell = this.cellOf(root);
    for (const entry of this.moved) this.fill(entry);
    for (const entry of this.moved) this.convert(entry);
    for (const transfer of this.lockTransfers) transfer();
    this.space.heap.publish();
    return cell;
  }

  cellOf(value: Value): Cell {
    return this.space.readyCellOf(value) ?? referenceTo(this.recordFor(value as StObject | bigint));
  }

  private recordFor(value: StObject | bigint): RecordId {
    const { heap, memory, vm, symbolIds } = this.space;
    if (typeof value === 'bigint') return newText(heap, Kind.largeInteger, value.toString(16));
    if (value.shape.layout === 'float') {
      const id = newConstant(heap, Kind.float, 2, 0);
      fillView(memory, id, 'double', Float64Array.of((value as BoxedFloat).float));
      return id;
    }
    if (value.shape === vm.shapes.symbol) {
      const id = newText(heap, Kind.symbol, textOf(value as StringObject));
      symbolIds.set(value, id);
      return id;
    }
    const [root] = this.moved;
    if (root !== undefined) this.ids ??= new Map([[root.object, root.id]]);
    return this.ids?.get(value) ?? this.enter(value);
  }

  private enter(object: StObject): RecordId {
    const form = this.space.twins.formOf(object);
    const entry = form === null ? this.allocateParcel(object) : this.allocate(object, form);
    this.moved.push(entry);
    this.ids?.set(object, entry.id);
    return entry.id;
  }

  private allocate(object: StObject, form: Form): Moved {
    const { heap, memory, twins, vm } = this.space;
    const { layout } = object.shape;
    let size = 0;
    let words = 0;
    if (layout === 'pointer') size = (object as ArrayObject).items.length;
    else if (layout === 'character') words = size = sizeOf(object as StringObject);
    else if (layout in VIEWS) {
      size = (object as DataObject).data.length;
      words = Math.ceil((object as DataObject).data.byteLength / 4);
    }
    const type = twins.typeOf(form);
    const cells = form.properties.length + (layout === 'pointer' ? size : 0) + (form.lock === null ? 0 : 1);
    const id = heap.allocator.allocate(LINKS, Word.payload + words, cells);
    const at = memory.wordsOf(id);
    memory.words[at + Word.type] = type;
    memory.words[at + Word.hash] = vm.identityHash(object);
    if (layout === 'character') {
      for (let index = 0; index < size; index++) {
        memory.words[at + Word.payload + index] = codeAt(object as StringObject, index);
      }
    } else if (words > 0) fillView(memory, id, layout as DataLayout, (object as DataObject).data);
    return { object, id, form, size, parts: null };
  }

  /** A parcel's parts are never parcels, so unpacking one does not recurse. */
  private allocateParcel(object: StObject): Moved {
    const { threads, sharing, heap, memory } = this.space;
    const { parcels } = threads;
    const parts: StObject[] = [];
    const bytes = parcels.encode(object, (part) =>
      sharing.crossesByReference(part) || parcels.isPlain(part) ? parts.push(part) - 1 : undefined,
    );
    const id = newConstant(heap, Kind.parcel, Math.ceil(bytes.length / 4), parts.length);
    fillView(memory, id, 'byte', bytes);
    return { object, id, form: null, size: 0, parts };
  }

  private fill({ object, id, form, size, parts }: Moved): void {
    const { cells } = this.space.memory;
    let at = this.space.memory.cellsOf(id);
    if (form === null) {
      for (const part of parts ?? []) cells[at++] = this.cellOf(part);
      return;
    }
    for (const property of form.properties) cells[at++] = this.cellOf(object[property]);
    if (object.shape.layout === 'pointer') {
      const { items } = object as ArrayObject;
      for (let index = 0; index < size; index++) cells[at++] = this.cellOf(items[index]);
    }
    if (form.lock !== null) {
      const { record, transfer } = form.lock.prepare(object, (value) => this.cellOf(value));
      cells[at] = referenceTo(record);
      this.lockTransfers.push(transfer);
    }
  }

  private convert({ object, id, form, size }: Moved): void {
    const { space } = this;
    space.hold(id, object);
    if (form === null) {
      space.parcels.set(object, id);
      return;
    }
    form.convert(object as Handle, id, size);
    space.reshaped = true;
  }
}
