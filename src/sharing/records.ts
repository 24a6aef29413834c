// How Smalltalk values are laid out in the shared heap.
//
// nil, booleans, characters, SmallIntegers and most Floats fit in a cell. An object is a record that links to a type
// record, which names its class and instance variables; its cells are those variables and then its elements, and text
// or numeric elements lie in its words. A record with no type is a constant: something that never changes, from which
// each isolate makes its own symbol, large integer, class or block.

import type { RecordId } from '../../workers/heap/cells.js';
import { tagged } from '../../workers/heap/cells.js';
import type { Heap } from '../../workers/heap/heap.js';
import { Header, type Memory, recordSize } from '../../workers/heap/memory.js';
import { codePointsOf, textFromCodePoints } from '../runtime/strings.js';

export const Tag = { special: 0, character: 1, wholeFloat: 2 } as const;

export const NIL = tagged(Tag.special, 0);
export const TRUE = tagged(Tag.special, 1);
export const FALSE = tagged(Tag.special, 2);

export const Word = {
  type: 0,
  /** The first of the variables that the class gained after the object was shared. */
  additions: 1,
  hash: 2,
  /** A constant has its kind where an object has its hash. */
  kind: 2,
  /** The number of bytes or numbers; for a string, how often it has been written. */
  stamp: 3,
  payload: 4,
} as const;
export const LINKS = 2;

/** How far the cells of a record with no payload are from its address. */
export const CELLS_OFFSET = recordSize(Word.payload, 0);

export const Kind = { type: 0, symbol: 1, largeInteger: 2, float: 3, parcel: 4, addition: 5 } as const;

/** A parcel's cells are the serial number of its lease, and then the objects that it refers to. */
export const FIRST_PART = 1;

export function newConstant({ allocator, memory }: Heap, kind: number, words: number, cells: number): RecordId {
  const id = allocator.allocate(LINKS, Word.payload + words, cells);
  memory.words[memory.wordsOf(id) + Word.kind] = kind;
  return id;
}

export function newText(heap: Heap, kind: number, text: string, cells = 0): RecordId {
  const codes = codePointsOf(text);
  const id = newConstant(heap, kind, codes.length, cells);
  heap.memory.words.set(codes, heap.memory.wordsOf(id) + Word.payload);
  return id;
}

export function codesIn(memory: Memory, id: RecordId): number[] {
  const first = memory.wordsOf(id) + Word.payload;
  const codes: number[] = new Array(memory.header(id, Header.words) - Word.payload);
  for (let index = 0; index < codes.length; index++) codes[index] = memory.words[first + index];
  return codes;
}

export function textIn(memory: Memory, id: RecordId): string {
  return textFromCodePoints(codesIn(memory, id));
}

export const VIEWS = { byte: Uint8Array, word: Uint32Array, double: Float64Array } as const;
export type DataLayout = keyof typeof VIEWS;
export type View = Uint8Array | Uint32Array | Float64Array;

/** The payload itself, not a copy. It holds until the next safepoint. */
export function viewOf(memory: Memory, id: RecordId, layout: DataLayout): View {
  const at = memory.wordsOf(id);
  const make = VIEWS[layout] as new (buffer: SharedArrayBuffer, offset: number, length: number) => View;
  return new make(memory.buffer, memory.words.byteOffset + (at + Word.payload) * 4, memory.words[at + Word.stamp]);
}

export function fillView(memory: Memory, id: RecordId, layout: DataLayout, data: View): void {
  memory.words[memory.wordsOf(id) + Word.stamp] = data.length;
  viewOf(memory, id, layout).set(data);
}
