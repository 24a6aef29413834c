// A queue of cells in the shared heap, with an optional bound, that can be closed. Nothing here blocks: one who finds
// it empty joins `takers`, and one who finds it full joins `putters`.
//
// The nodes are numbered, so the size is a subtraction. Closing appends a node without a cell, which is never taken:
// no element can slip in after it.

import { type Cell, type RecordId, SPARE_TAG, tagged } from '../heap/cells.js';
import type { Heap } from '../heap/heap.js';
import { Header, type Memory } from '../heap/memory.js';
import { Chain } from './chain.js';
import { Line, type Ticket } from './line.js';
import type { Switchboard } from './switchboard.js';

/** The two ends are a cache line apart, since different threads write them. */
const Word = { takers: 0, putters: 1, head: 16, tail: 32, bound: 33, links: 33, words: 34 } as const;
const Node = { number: 1, links: 1, words: 2 } as const;

/** What a taken node holds, so that the queue does not keep its last element alive. No other cell has this value. */
const TAKEN = tagged(SPARE_TAG, 0);

export type PutResult = 'done' | 'full' | 'closed';

export class SharedQueue {
  readonly takers: Line;
  readonly putters: Line;
  /** 0 for no bound. */
  readonly bound: number;
  private readonly heap: Heap;
  private readonly memory: Memory;
  private readonly chain: Chain;

  static create(heap: Heap, bound: number): RecordId {
    const { memory, allocator } = heap;
    const id = allocator.allocate(Word.links, Word.words, 0);
    const at = memory.wordsOf(id);
    memory.words[at + Word.takers] = Line.create(heap);
    memory.words[at + Word.putters] = Line.create(heap);
    memory.words[at + Word.bound] = Math.min(bound, 2 ** 30);
    new Chain(memory, id, Word.head, Word.tail).startWith(allocator.allocate(Node.links, Node.words, 1));
    return id;
  }

  constructor(board: Switchboard, id: RecordId) {
    this.heap = board.heap;
    this.memory = this.heap.memory;
    const { words } = this.memory;
    const at = this.memory.wordsOf(id);
    this.bound = words[at + Word.bound];
    this.chain = new Chain(this.memory, id, Word.head, Word.tail);
    // Once the queue is closed, everyone is called to see that.
    this.takers = new Line(board, words[at + Word.takers], () => (this.isClosed ? Infinity : this.size));
    this.putters = new Line(board, words[at + Word.putters], () =>
      this.isClosed ? Infinity : Math.max(this.bound - this.size, 0),
    );
  }

  get size(): number {
    return this.sizeUpTo(this.chain.last());
  }

  get isClosed(): boolean {
    return this.isEnd(this.chain.last());
  }

  /** The queue is closed and empty. */
  get isDrained(): boolean {
    const first = this.chain.after(this.chain.head());
    return first !== 0 && this.isEnd(first);
  }

  /** Ignores the bound and the waiters if `forced`. */
  tryPut(cell: Cell, ticket: Ticket | null, forced = false): PutResult {
    const bounded = this.bound !== 0 && !forced;
    let node = 0;
    for (;;) {
      const last = this.chain.last();
      if (this.isEnd(last)) return 'closed';
      if (bounded && (this.sizeUpTo(last) >= this.bound || !this.putters.admits(ticket))) return 'full';
      node ||= this.heap.allocator.allocate(Node.links, Node.words, 1);
      this.memory.words[this.memory.wordsOf(node) + Node.number] = this.numberOf(last) + 1;
      this.memory.cells[this.memory.cellsOf(node)] = cell;
      if (this.chain.tryAppend(last, node)) break;
    }
    this.takers.call();
    return 'done';
  }

  tryTake(ticket: Ticket | null): Cell | undefined {
    for (;;) {
      const head = this.chain.head();
      const node = this.chain.after(head);
      if (node === 0 || this.isEnd(node)) return undefined;
      if (!this.takers.isEmpty && !this.takers.admits(ticket, this.size)) return undefined;
      if (!this.chain.tryMoveHead(head, node)) continue;
      const at = this.memory.cellsOf(node);
      const cell = this.memory.cells[at];
      this.memory.cells[at] = TAKEN;
      if (this.bound !== 0) this.putters.call();
      return cell;
    }
  }

  /** The oldest elements, as far as they stay untaken while they are read. */
  peek(most: number): Cell[] {
    const cells: Cell[] = [];
    let node = this.chain.after(this.chain.head());
    for (; node !== 0 && !this.isEnd(node) && cells.length < most; node = this.chain.after(node)) {
      const cell = this.memory.cells[this.memory.cellsOf(node)];
      if (cell !== TAKEN) cells.push(cell);
    }
    return cells;
  }

  close(): void {
    const end = this.heap.allocator.allocate(Node.links, Node.words, 0, true);
    for (let last = this.chain.last(); !this.isEnd(last); last = this.chain.last()) {
      this.memory.words[this.memory.wordsOf(end) + Node.number] = this.numberOf(last);
      this.chain.tryAppend(last, end);
    }
    this.takers.call();
    this.putters.call();
  }

  private sizeUpTo(last: RecordId): number {
    return Math.max((this.numberOf(last) - this.numberOf(this.chain.head())) | 0, 0);
  }

  private numberOf(node: RecordId): number {
    return this.memory.words[this.memory.wordsOf(node) + Node.number];
  }

  private isEnd(node: RecordId): boolean {
    return this.memory.header(node, Header.cells) === 0;
  }
}
