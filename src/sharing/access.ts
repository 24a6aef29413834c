// The loads and stores of shared objects. Where one fails, the statements of the method that it replaces run.

import { Processes } from '../processes/processes.js';
import type { Entry } from '../runtime/code.js';
import { type Answer, doubleOf, isCharacter, isFloat, isSmallInteger, type Value } from '../runtime/values.js';
import type { Handle } from './handle.js';
import { CELLS_OFFSET, Word } from './records.js';
import type { Space } from './space.js';
import type { Form } from './twins.js';
import { dataOf, slotOf } from './views.js';

const SIZE = new Set(['object.basicSize', 'array.size', 'bytes.size', 'string.size']);
const AT = new Set(['object.basicAt', 'array.at', 'string.at']);
const AT_PUT = new Set(['object.basicAtPut', 'array.atPut', 'bytes.atPut', 'string.atPut']);

export function isIndexInto(handle: Handle, index: Value): index is number {
  return isSmallInteger(index) && index >= 1 && index <= handle.sharedSize;
}

/** The number that stands for a value among text or numeric elements, if the layout can hold it. */
export function rawElement({ shape: { layout } }: Handle, value: Value): number | undefined {
  if (layout === 'character') return isCharacter(value) ? value.codePoint : undefined;
  if (layout === 'double') return isSmallInteger(value) || isFloat(value) ? doubleOf(value) : undefined;
  return isSmallInteger(value) && value >= 0 && value <= (layout === 'byte' ? 0xff : 0xffffffff) ? value : undefined;
}

export class Access {
  constructor(
    private readonly space: Space,
    private readonly form: Form,
  ) {}

  entryFor(primitive: string, statements: Entry): Entry | undefined {
    if (SIZE.has(primitive)) return (_depth, self) => (self as Handle).sharedSize;
    if (AT.has(primitive)) return this.at(statements);
    return AT_PUT.has(primitive) ? this.interleaved(this.atPut(statements)) : undefined;
  }

  private at(statements: Entry): Entry | undefined {
    const { space } = this;
    const { memory, vm } = space;
    const { layout } = this.form.shape;
    if (layout === 'character') {
      return (depth, self, index) =>
        isIndexInto(self as Handle, index)
          ? vm.character(memory.words[memory.wordsOf((self as Handle).sharedId) + Word.payload + index - 1])
          : statements(depth, self, index);
    }
    if (layout !== 'pointer') return undefined;
    const { cells, addresses } = memory;
    const base = CELLS_OFFSET + this.form.properties.length - 1;
    return (depth, self, index) =>
      isIndexInto(self as Handle, index)
        ? space.valueOf(cells[addresses[(self as Handle).sharedId] + base + index])
        : statements(depth, self, index);
  }

  private atPut(statements: Entry): Entry {
    const { space } = this;
    const { cells, addresses } = space.memory;
    if (this.form.shape.layout !== 'pointer') {
      return (depth, self, index, value) =>
        this.putRaw(self as Handle, index, value) ? value : statements(depth, self, index, value);
    }
    const base = CELLS_OFFSET + this.form.properties.length - 1;
    return (depth, self, index, value) => {
      const handle = self as Handle;
      if (!isIndexInto(handle, index)) return statements(depth, self, index, value);
      const cell = space.readyCellOf(value);
      if (cell === undefined) return this.shareInto(() => addresses[handle.sharedId] + base + index, value);
      cells[addresses[handle.sharedId] + base + index] = cell;
      return value;
    };
  }

  private putRaw(handle: Handle, index: Value, value: Value): boolean {
    const raw = rawElement(handle, value);
    if (raw === undefined || !isIndexInto(handle, index)) return false;
    if (handle.shape.layout === 'character') {
      const { memory } = this.space;
      const at = memory.wordsOf(handle.sharedId);
      memory.words[at + Word.payload + index - 1] = raw;
      Atomics.add(memory.words, at + Word.stamp, 1);
    } else dataOf(this.space, handle)[index - 1] = raw;
    return true;
  }

  /** The link is made again whenever the class changes, so `fields` stays true. */
  storeField(): Entry {
    const { space } = this;
    const { memory } = space;
    const { fields } = this.form.shape.info;
    const places = fields.map((field) => this.form.properties.indexOf(field.property));
    return this.interleaved((_depth, self, index, value) => {
      const handle = self as Handle;
      const field = (index as number) - 1;
      const place = places[field];
      const cell = space.readyCellOf(value);
      if (cell === undefined || !(place >= 0)) {
        return this.shareInto(() => slotOf(space, handle, fields[field].property, place), value);
      }
      memory.cells[memory.cellsOf(handle.sharedId) + place] = cell;
      return value;
    });
  }

  /** Another thread can come between any read and any write, so in a seeded run a store is a step. */
  private interleaved(store: Entry): Entry {
    const { room, vm } = this.space;
    const { scheduler } = vm.service(Processes);
    if (scheduler.shuffler === null) return store;
    return (depth, self, index, value) =>
      scheduler.hasRivalElsewhere() && scheduler.isShuffledAside(true)
        ? room.pauseThen(() => store(depth, self, index, value))
        : store(depth, self, index, value);
  }

  /** `slot` is asked anew after a collection, which may move the record. */
  private shareInto(slot: () => number, value: Value): Answer {
    const { space } = this;
    return space.room.attempt(() => {
      space.memory.cells[slot()] = space.cellOf(value);
      return space.answer(value);
    });
  }
}
