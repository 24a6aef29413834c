// The accessors through which a handle shows the contents of its record as ordinary properties.

import type { RecordId } from '../../workers/heap/cells.js';
import { ScriptWriter } from '../compiler/script-writer.js';
import type { Shape } from '../runtime/shape.js';
import { setText, textFromCodePoints } from '../runtime/strings.js';
import type { StringObject, Value } from '../runtime/values.js';
import type { Handle } from './handle.js';
import { CELLS_OFFSET, codesIn, type DataLayout, Kind, NIL, newText, textIn, VIEWS, viewOf, Word } from './records.js';
import type { Space } from './space.js';

/** `index` is the variable's place among the record's cells, or -1 if the class gained it later. */
export function defineField(space: Space, shape: Shape, property: string, index: number): void {
  Object.defineProperty(shape.prototype, property, {
    configurable: true,
    get: index < 0 ? additionGetter(space, property) : fieldGetter(space, shape, property, index),
    // Compiled stores trap instead. This serves TypeScript, and methods that were running when sharing began.
    set(this: Handle, value: Value): void {
      space.urgently(() => {
        space.memory.cells[slotOf(space, this, property, index)] = space.cellOf(value);
      });
    },
  });
}

/** Where in `memory.cells` a variable is. This may allocate. */
export function slotOf(space: Space, { sharedId }: Handle, property: string, index: number): number {
  const { memory, heap } = space;
  if (index >= 0) return memory.cellsOf(sharedId) + index;
  const link = memory.wordsOf(sharedId) + Word.additions;
  for (;;) {
    const first = Atomics.load(memory.words, link);
    const found = findAddition(space, first, property);
    if (found !== 0) return memory.cellsOf(found);
    const added = newText(heap, Kind.addition, property, 1);
    memory.words[memory.wordsOf(added) + Word.additions] = first;
    memory.cells[memory.cellsOf(added)] = NIL;
    Atomics.compareExchange(memory.words, link, first, added);
  }
}

function findAddition({ memory }: Space, first: RecordId, property: string): RecordId {
  let id = first;
  while (id !== 0 && textIn(memory, id) !== property) id = memory.words[memory.wordsOf(id) + Word.additions];
  return id;
}

function additionGetter(space: Space, property: string): (this: Handle) => Value {
  const { memory } = space;
  return function () {
    const id = findAddition(
      space,
      Atomics.load(memory.words, memory.wordsOf(this.sharedId) + Word.additions),
      property,
    );
    return id === 0 ? null : space.valueOf(memory.cells[memory.cellsOf(id)]);
  };
}

/** Each is generated, so that V8 keeps type feedback for it alone and can inline it. */
function fieldGetter(space: Space, shape: Shape, property: string, index: number): () => Value {
  const script = new ScriptWriter(space.vm);
  const { memory } = space;
  const first =
    shape.layout === 'character' || shape.layout in VIEWS
      ? `${script.constant(memory)}.cellsOf(this.sharedId)`
      : `${script.constant(memory.addresses)}[this.sharedId]+${CELLS_OFFSET}`;
  const read = `${script.constant(space)}.valueOf(${script.constant(memory.cells)}[${first}+${index}])`;
  return script.build(`shared ${shape.info.name}.${property}`, '', `return ${read}`);
}

export function definePayload(space: Space, { layout, prototype }: Shape, fieldCount: number): void {
  const define = (name: string, get: (handle: Handle) => unknown): void => {
    Object.defineProperty(prototype, name, {
      get(this: Handle) {
        return get(this);
      },
    });
  };
  if (layout === 'pointer') define('items', (handle) => itemsOf(space, handle, fieldCount));
  else if (layout in VIEWS) define('data', (handle) => dataOf(space, handle));
  else if (layout === 'character') {
    define('text', (handle) => contentsOf(space, handle).text);
    define('codes', (handle) => contentsOf(space, handle).codes);
  }
}

export function dataOf(space: Space, handle: Handle): ReturnType<typeof viewOf> {
  if (handle.cached === null || handle.cachedStamp !== space.epoch) {
    handle.cached = viewOf(space.memory, handle.sharedId, handle.shape.layout as DataLayout);
    handle.cachedStamp = space.epoch;
  }
  return handle.cached as ReturnType<typeof viewOf>;
}

type Contents = Pick<StringObject, 'text' | 'codes'>;

/** A writer counts its write after making it, so text that is read after the count is at least that new. */
function contentsOf({ memory }: Space, handle: Handle): Contents {
  const stamp = memory.words[memory.wordsOf(handle.sharedId) + Word.stamp];
  if (handle.cached === null || handle.cachedStamp !== stamp) {
    const codes = codesIn(memory, handle.sharedId);
    const contents: Contents = { text: null, codes: null };
    setText(contents as StringObject, textFromCodePoints(codes));
    // Two halves of a surrogate pair side by side are still two characters.
    if (contents.codes !== null) contents.codes = codes;
    handle.cached = contents;
    handle.cachedStamp = stamp;
  }
  return handle.cached as Contents;
}

/** An array that reads the record afresh at each access, for primitives that know only private arrays. */
function itemsOf(space: Space, handle: Handle, fieldCount: number): Value[] {
  const offsetOf = (key: string | symbol): number => {
    const offset = typeof key === 'string' ? Number(key) : -1;
    return Number.isInteger(offset) && offset < handle.sharedSize ? offset : -1;
  };
  return new Proxy<Value[]>([], {
    get(target, key) {
      const offset = offsetOf(key);
      if (offset < 0) return key === 'length' ? handle.sharedSize : Reflect.get(target, key);
      return space.valueOf(space.memory.cells[space.memory.cellsOf(handle.sharedId) + fieldCount + offset]);
    },
    has: (target, key) => offsetOf(key) >= 0 || key in target,
    set: () => false,
  });
}
