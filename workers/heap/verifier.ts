// Checks everything that the allocator and the collector rely on. It runs right after a collection, while the other
// threads are still stopped, when every record in the table is live and complete.

import { isWellFormed, type RecordId } from './cells.js';
import { forEachReferent } from './collector.js';
import { Control, FIRST_ADDRESS, Header, type Memory, recordSize } from './memory.js';

const MOST_FAULTS = 20;

/** Answers a description of each fault found; a whole heap has none. */
export function verify(memory: Memory): string[] {
  const faults: string[] = [];
  const report = (fault: string): void => {
    if (faults.length < MOST_FAULTS) faults.push(fault);
  };
  const records = walk(memory, report);
  for (const id of records) checkContents(memory, id, records, report);
  checkTable(memory, records, report);
  return faults;
}

type Report = (fault: string) => void;

/** The records must lie end to end, each where the table says. */
function walk(memory: Memory, report: Report): Set<RecordId> {
  const { words, addresses, control } = memory;
  const top = control[Control.top];
  const records = new Set<RecordId>();
  for (let address = FIRST_ADDRESS; address < top; ) {
    const [id, links, wordCount, cellCount] = words.subarray(address * 2, address * 2 + 4);
    const end = address + recordSize(wordCount, cellCount);
    if (addresses[id] !== address || links < 0 || wordCount < links || cellCount < 0 || end > top) {
      report(`the header at ${address} is damaged`);
      break;
    }
    records.add(id);
    address = end;
  }
  return records;
}

function checkContents(memory: Memory, id: RecordId, records: Set<RecordId>, report: Report): void {
  forEachReferent(memory, id, (referent) => {
    if (!records.has(referent)) report(`record ${id} refers to ${referent}, which is no record`);
  });
  const first = memory.cellsOf(id);
  if (!memory.cells.subarray(first, first + memory.header(id, Header.cells)).every(isWellFormed)) {
    report(`record ${id} has a malformed cell`);
  }
}

/** Every id must be either a record's or on the free list, once. */
function checkTable(memory: Memory, records: Set<RecordId>, report: Report): void {
  const { addresses, pins, marks, freeIds, control } = memory;
  const free = new Set(freeIds.subarray(0, control[Control.freeIdCount]));
  if (free.size !== control[Control.freeIdCount]) report('an id is on the free list twice');
  for (let id = 1; id < control[Control.firstFreshId]; id++) {
    const isRecord = records.has(id);
    if (isRecord === free.has(id)) report(`id ${id} is ${isRecord ? 'both in use and free' : 'lost'}`);
    if (!isRecord && addresses[id] !== 0) report(`the free id ${id} has an address`);
    if (pins[id] < 0 || (pins[id] > 0 && !isRecord)) report(`id ${id} has ${pins[id]} pins`);
    if (marks[id] !== 0) report(`id ${id} is still marked`);
  }
}
