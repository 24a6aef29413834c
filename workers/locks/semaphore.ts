// A counting semaphore in the shared heap. Nothing here blocks: one who gets no signal joins `line`.

import type { RecordId } from '../heap/cells.js';
import type { Heap } from '../heap/heap.js';
import type { Memory } from '../heap/memory.js';
import { Line, type Ticket } from './line.js';
import type { Switchboard } from './switchboard.js';

const Word = { line: 0, signals: 1, links: 1, words: 2 } as const;

/** Signals beyond these are not counted. */
const MOST_SIGNALS = 2 ** 31 - 1;

export class SharedSemaphore {
  readonly line: Line;
  private readonly memory: Memory;

  static create(heap: Heap, signals: number): RecordId {
    const { memory } = heap;
    const id = heap.allocator.allocate(Word.links, Word.words, 0);
    memory.words[memory.wordsOf(id) + Word.line] = Line.create(heap);
    memory.words[memory.wordsOf(id) + Word.signals] = Math.min(signals, MOST_SIGNALS);
    return id;
  }

  constructor(
    board: Switchboard,
    private readonly id: RecordId,
  ) {
    const { memory } = board.heap;
    this.memory = memory;
    this.line = new Line(board, memory.words[memory.wordsOf(id) + Word.line], () => this.signals);
  }

  /** The signals that no waiter is about to take. */
  get excess(): number {
    const { signals } = this;
    return signals - this.line.length(signals);
  }

  signal(count = 1): void {
    let signals: number;
    do signals = this.signals;
    while (!this.replace(signals, Math.min(signals + count, MOST_SIGNALS)));
    this.line.call();
  }

  /** Gives a signal to each waiter that has none coming, but to no more than `most`. */
  release(most: number): void {
    const { signals } = this;
    const lacking = this.line.length(signals + most) - signals;
    if (lacking > 0) this.signal(lacking);
  }

  tryTake(ticket: Ticket | null): boolean {
    for (;;) {
      const { signals } = this;
      if (signals === 0 || !this.line.admits(ticket)) return false;
      if (this.replace(signals, signals - 1)) return true;
    }
  }

  private get signals(): number {
    return Atomics.load(this.memory.words, this.memory.wordsOf(this.id) + Word.signals);
  }

  private replace(expected: number, signals: number): boolean {
    const word = this.memory.wordsOf(this.id) + Word.signals;
    return Atomics.compareExchange(this.memory.words, word, expected, signals) === expected;
  }
}
