// Mark and compact, while every other thread is stopped. References are ids, so sliding the live records together
// changes one table entry for each and no cell. Afterwards all free space is one zeroed stretch.

import { isReference, type RecordId, referentOf } from './cells.js';
import { Control, FIRST_ADDRESS, Header, type Memory } from './memory.js';

/** Calls `visit` with every id in the record's links and cells. */
export function forEachReferent(memory: Memory, id: RecordId, visit: (referent: RecordId) => void): void {
  const { words, cells } = memory;
  const firstLink = memory.wordsOf(id);
  for (let at = firstLink, end = at + memory.header(id, Header.links); at < end; at++) {
    if (words[at] !== 0) visit(words[at]);
  }
  const firstCell = memory.cellsOf(id);
  for (let at = firstCell, end = at + memory.header(id, Header.cells); at < end; at++) {
    if (isReference(cells[at])) visit(referentOf(cells[at]));
  }
}

/** Keeps the records that are marked or pinned, and all they reach. */
export function collect(memory: Memory): void {
  const idLimit = memory.idLimit;
  const liveCount = trace(memory, idLimit);
  compact(memory, sweep(memory, idLimit, liveCount));
  memory.planNextCollection();
}

function trace(memory: Memory, idLimit: number): number {
  const { marks, pins } = memory;
  const pending: RecordId[] = [];
  const reach = (id: RecordId): void => {
    if (marks[id] !== 0) return;
    marks[id] = 1;
    pending.push(id);
  };
  for (let id = 1; id < idLimit; id++) {
    if (marks[id] !== 0) pending.push(id);
    else if (pins[id] > 0) reach(id);
  }
  let count = 0;
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    count++;
    forEachReferent(memory, id, reach);
  }
  return count;
}

/** Frees the unmarked ids, clears the marks, and answers the addresses of the live records. */
function sweep(memory: Memory, idLimit: number, liveCount: number): Int32Array {
  const { marks, addresses, freeIds, control } = memory;
  const live = new Int32Array(liveCount);
  let kept = 0;
  let freed = 0;
  let highest = 0;
  for (let id = 1; id < idLimit; id++) {
    if (marks[id] === 0) {
      addresses[id] = 0;
      freeIds[freed++] = id;
    } else {
      marks[id] = 0;
      live[kept++] = addresses[id];
      highest = id;
    }
  }
  control[Control.freeIdCount] = highest - liveCount;
  control[Control.firstFreshId] = highest + 1;
  control[Control.idsDrawn] = 0;
  control[Control.liveRecords] = liveCount;
  return live;
}

function compact(memory: Memory, live: Int32Array): void {
  const { words, addresses, control } = memory;
  let top = FIRST_ADDRESS;
  for (const address of live.sort()) {
    const id = words[address * 2 + Header.id];
    const size = memory.sizeOf(id);
    if (address !== top) {
      words.copyWithin(top * 2, address * 2, (address + size) * 2);
      addresses[id] = top;
    }
    top += size;
  }
  words.fill(0, top * 2, control[Control.top] * 2);
  control[Control.top] = control[Control.live] = top;
}
