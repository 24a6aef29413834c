// A mutex in the shared heap: one link to the agent that holds it. Nothing here blocks: one who does not get it joins
// `line`. A holder whose thread is dead holds nothing, so the next to ask takes the mutex over, and that is counted.
//
// A running thread may overtake a waiter on another thread, once. Strict order would make every hand-over wait for a
// thread to wake, and threads that fall into that step never get out of it.

import type { RecordId } from '../heap/cells.js';
import type { Heap } from '../heap/heap.js';
import type { Memory } from '../heap/memory.js';
import { type Agent, awaitedBy, memberOf, priorityOf } from './agent.js';
import { Line, type Ticket } from './line.js';
import type { Switchboard } from './switchboard.js';

const Word = { line: 0, holder: 1, deserter: 2, desertions: 3, ceiling: 4, links: 3, words: 5 } as const;

export class SharedMutex {
  readonly line: Line;
  private readonly memory: Memory;

  /** `holder` may be 0. */
  static create(heap: Heap, holder: Agent): RecordId {
    const { memory } = heap;
    const id = heap.allocator.allocate(Word.links, Word.words, 0);
    memory.words[memory.wordsOf(id) + Word.line] = Line.create(heap);
    memory.words[memory.wordsOf(id) + Word.holder] = holder;
    return id;
  }

  constructor(
    private readonly board: Switchboard,
    readonly id: RecordId,
  ) {
    this.memory = board.heap.memory;
    this.line = new Line(board, this.read(Word.line), () => (this.holder === 0 ? 1 : 0));
  }

  /** The living holder, or 0. */
  get holder(): Agent {
    return this.livingHolderOf(this.id);
  }

  /** How often the mutex has been taken over from a dead holder. */
  get desertions(): number {
    return this.read(Word.desertions);
  }

  /** The last such holder. */
  get deserter(): Agent {
    return this.read(Word.deserter);
  }

  tryLock(agent: Agent, ticket: Ticket | null): boolean {
    if (!(ticket === null ? this.line.mayBeOvertaken() : this.line.admits(ticket))) return false;
    const { words } = this.memory;
    const at = this.memory.wordsOf(this.id);
    const holder = Atomics.compareExchange(words, at + Word.holder, 0, agent);
    if (holder === 0) return true;
    if (this.isAlive(holder) || Atomics.compareExchange(words, at + Word.holder, holder, agent) !== holder)
      return false;
    Atomics.store(words, at + Word.deserter, holder);
    Atomics.add(words, at + Word.desertions, 1);
    return true;
  }

  unlock(): void {
    Atomics.store(this.memory.words, this.memory.wordsOf(this.id) + Word.holder, 0);
    this.line.call();
  }

  /** The highest priority among the waiters, which they lend to the holder. A race may leave it stale for a while. */
  get ceiling(): number {
    return this.read(Word.ceiling);
  }

  /** A waiter's priority has changed, with 0 for coming and going. The holder's thread hears of it if that matters. */
  recount(from: number, to: number): void {
    const before = this.ceiling;
    const ceiling = to >= before ? to : from < before ? before : this.line.highestPriority(before);
    if (ceiling === before) return;
    Atomics.store(this.memory.words, this.memory.wordsOf(this.id) + Word.ceiling, ceiling);
    const { holder } = this;
    if (holder !== 0 && Math.max(before, ceiling) > priorityOf(this.memory, holder)) {
      this.board.ringHolder(memberOf(this.memory, holder));
    }
  }

  /** The agents that wait for each other in a ring, starting with this waiter, or null. */
  cycleThrough(waiter: Agent): Agent[] | null {
    // The links are read one by one while other threads move on, so only a ring that is there twice counts.
    const cycle = this.follow(waiter);
    return cycle !== null && cycle.join() === this.follow(waiter)?.join() ? cycle : null;
  }

  private follow(waiter: Agent): Agent[] | null {
    const path = new Set([waiter]);
    let mutex = this.id;
    for (let holder = this.livingHolderOf(mutex); holder !== waiter; holder = this.livingHolderOf(mutex)) {
      if (holder === 0 || path.has(holder)) return null;
      path.add(holder);
      const held = mutex;
      mutex = awaitedBy(this.memory, holder);
      if (mutex === 0 || this.livingHolderOf(held) !== holder) return null;
    }
    return [...path];
  }

  private livingHolderOf(mutex: RecordId): Agent {
    const holder = Atomics.load(this.memory.words, this.memory.wordsOf(mutex) + Word.holder);
    return holder !== 0 && this.isAlive(holder) ? holder : 0;
  }

  private isAlive(agent: Agent): boolean {
    return this.board.heap.seats.isAlive(memberOf(this.memory, agent));
  }

  private read(word: number): number {
    return Atomics.load(this.memory.words, this.memory.wordsOf(this.id) + word);
  }
}
