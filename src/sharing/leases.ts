// A parcel may refer to objects that stay with their isolates, such as a Future. The isolate that made the parcel keeps
// those alive for as long as its record is.
//
// By the time this isolate looks, the id of a dead record may name a new one. So a parcel's first cell holds a number
// that no other has.

import type { RecordId } from '../../workers/heap/cells.js';
import { Header, type Memory } from '../../workers/heap/memory.js';
import { Kind, Word } from './records.js';

interface Lease {
  readonly id: RecordId;
  readonly serial: number;
  readonly release: () => void;
}

/** Leaves room for the ids of a million isolates in a safe integer. */
const SERIALS = 2 ** 32;

export class Leases {
  private leases: Lease[] = [];
  private count = 0;

  constructor(
    private readonly memory: Memory,
    private readonly isolate: number,
  ) {}

  begin(id: RecordId, release: () => void): void {
    this.count = (this.count % SERIALS) + 1;
    const serial = this.isolate * SERIALS + this.count;
    this.memory.cells[this.memory.cellsOf(id)] = serial;
    this.leases.push({ id, serial, release });
  }

  /** After a collection. */
  review(): void {
    this.leases = this.leases.filter((lease) => {
      const holds = this.holds(lease);
      if (!holds) lease.release();
      return holds;
    });
  }

  private holds({ id, serial }: Lease): boolean {
    const { memory } = this;
    if (memory.addresses[id] === 0 || memory.header(id, Header.cells) === 0) return false;
    const at = memory.wordsOf(id);
    const isParcel = memory.words[at + Word.type] === 0 && memory.words[at + Word.kind] === Kind.parcel;
    return isParcel && memory.cells[memory.cellsOf(id)] === serial;
  }
}
