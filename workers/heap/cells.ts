// A cell is one double. No safe integer and no double with a fractional part reaches 2^53, so those numbers are stored
// as themselves, and the doubles from 2^53 up are free to carry a tag and 32 bits. Nothing depends on the bits of a
// NaN, which JavaScript engines may change, and reading or writing a cell is one aligned machine access.

const TAGGED = 2 ** 53;
/** Doubles of this size are two apart, so 32 bits of payload span 2^33. */
const TAG_SPAN = 2 ** 33;

/** For the locks' own markers. The tags below it belong to the heap's user. */
export const SPARE_TAG = 14;
/** The collector follows these. */
const REFERENCE_TAG = 15;
const FIRST_REFERENCE = TAGGED + REFERENCE_TAG * TAG_SPAN;

export type Cell = number;

/** Names a record for as long as it lives, wherever the collector moves it. No record has the id 0. */
export type RecordId = number;

/** True of a cell that is the number it looks like. */
export function isPlain(cell: Cell): boolean {
  return cell < TAGGED;
}

export function tagged(tag: number, payload: number): Cell {
  return TAGGED + tag * TAG_SPAN + (payload >>> 0) * 2;
}

export function tagOf(cell: Cell): number {
  return Math.floor((cell - TAGGED) / TAG_SPAN);
}

/** The payload of a tagged cell, as a signed integer. */
export function payloadOf(cell: Cell): number {
  return ((cell - TAGGED) / 2) | 0;
}

export function isReference(cell: Cell): boolean {
  return cell >= FIRST_REFERENCE;
}

export function referenceTo(id: RecordId): Cell {
  return FIRST_REFERENCE + id * 2;
}

export function referentOf(cell: Cell): RecordId {
  return ((cell - FIRST_REFERENCE) / 2) | 0;
}

/** False of the doubles that no function of this file makes. */
export function isWellFormed(cell: Cell): boolean {
  return cell > -TAGGED && cell < FIRST_REFERENCE + TAG_SPAN;
}
