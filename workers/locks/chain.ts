// A first-in, first-out list of records that any thread may change, after Michael and Scott. Each change is one
// compare-and-swap, so a thread that dies leaves the list whole and holds nobody up. The usual hazard, a node reused
// under a slow reader, cannot arise: nodes are freed only at safepoints, and no operation spans one.

import type { RecordId } from '../heap/cells.js';
import type { Memory } from '../heap/memory.js';

/** The word of a node that links it to its successor. */
const NEXT = 0;

export class Chain {
  private readonly words: Int32Array;

  /** Two links of the record `anchor` hold the ends. The head is a spent node; the first element follows it. */
  constructor(
    private readonly memory: Memory,
    private readonly anchor: RecordId,
    private readonly headLink: number,
    private readonly tailLink: number,
  ) {
    this.words = memory.words;
  }

  /** Only while no other thread knows the anchor. */
  startWith(spent: RecordId): void {
    const at = this.memory.wordsOf(this.anchor);
    this.words[at + this.headLink] = this.words[at + this.tailLink] = spent;
  }

  head(): RecordId {
    return Atomics.load(this.words, this.memory.wordsOf(this.anchor) + this.headLink);
  }

  /** The node's successor, or 0. */
  after(node: RecordId): RecordId {
    return Atomics.load(this.words, this.memory.wordsOf(node) + NEXT);
  }

  /** The tail link is only a place to start looking, so it may lag. */
  last(): RecordId {
    let last = Atomics.load(this.words, this.memory.wordsOf(this.anchor) + this.tailLink);
    for (let next = this.after(last); next !== 0; next = this.after(next)) last = next;
    return last;
  }

  /** Fails if `last` no longer is. */
  tryAppend(last: RecordId, node: RecordId): boolean {
    if (Atomics.compareExchange(this.words, this.memory.wordsOf(last) + NEXT, 0, node) !== 0) return false;
    this.words[this.memory.wordsOf(this.anchor) + this.tailLink] = node;
    return true;
  }

  /** Fails if `head` no longer is. */
  tryMoveHead(head: RecordId, node: RecordId): boolean {
    return Atomics.compareExchange(this.words, this.memory.wordsOf(this.anchor) + this.headLink, head, node) === head;
  }

  /**
   * Drops `node`, which follows `previous`, unless it is the last. A race may bring a dropped node back, but loses no
   * other, because a dropped node still leads to all that follow it.
   */
  bypass(previous: RecordId, node: RecordId): boolean {
    const next = this.after(node);
    return next !== 0 && Atomics.compareExchange(this.words, this.memory.wordsOf(previous) + NEXT, node, next) === node;
  }
}
