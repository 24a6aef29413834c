// The waiters for something shared, from all threads, in the order of their arrival.
//
// Nothing is ever handed to a waiter. When n things are to be had, the first n waiters are called, and each takes one
// itself when it runs. So a waiter that gives up, or whose thread dies, has nothing to give back: it only leaves.
//
// No wake-up is lost, because a waiter joins and then looks at the supply, while a giver adds to the supply and then
// looks at the line.

import type { RecordId } from '../heap/cells.js';
import type { Heap } from '../heap/heap.js';
import type { Member } from '../heap/seat.js';
import { Chain } from './chain.js';
import type { Switchboard } from './switchboard.js';

/** A waiter's place. The line keeps it from the collector until the waiter leaves. */
export type Ticket = RecordId;

const Anchor = { head: 0, tail: 1, departures: 2, nextSweep: 3, links: 2, words: 4 } as const;
const Slip = { member: 1, state: 2, priority: 3, overtaken: 4, links: 1, words: 5 } as const;
const State = { left: 0, waiting: 1, called: 2 } as const;

/** At most this many waiters are called at once, which bounds the cost of every step. Each calls on as it leaves. */
const REACH = 32;

export class Line {
  private readonly chain: Chain;
  private readonly heap: Heap;
  private readonly words: Int32Array;

  static create({ allocator, memory }: Heap): RecordId {
    const id = allocator.allocate(Anchor.links, Anchor.words, 0);
    new Chain(memory, id, Anchor.head, Anchor.tail).startWith(allocator.allocate(Slip.links, Slip.words, 0));
    return id;
  }

  /** `supply` tells how many waiters could be served now. */
  constructor(
    private readonly board: Switchboard,
    readonly id: RecordId,
    readonly supply: () => number,
  ) {
    this.heap = board.heap;
    this.words = this.heap.memory.words;
    this.chain = new Chain(this.heap.memory, id, Anchor.head, Anchor.tail);
  }

  /** `wake` is called on this thread whenever it may be the ticket's turn. The caller must look once first. */
  join(priority: number, wake: () => void): Ticket {
    const ticket = this.heap.allocator.allocate(Slip.links, Slip.words, 0, true);
    const at = this.heap.memory.wordsOf(ticket);
    this.words[at + Slip.member] = this.heap.member;
    this.words[at + Slip.state] = State.waiting;
    this.words[at + Slip.priority] = priority;
    this.board.connect(this, ticket, wake);
    while (!this.chain.tryAppend(this.chain.last(), ticket));
    return ticket;
  }

  leave(ticket: Ticket): void {
    this.write(ticket, Slip.state, State.left);
    this.board.disconnect(this, ticket);
    this.sweepIfDue();
    this.call();
  }

  get isEmpty(): boolean {
    return this.first() === 0;
  }

  /** Whether enough is to be had for the holder of the ticket, or for a newcomer, after all who are ahead. */
  admits(ticket: Ticket | null, supply = this.supply()): boolean {
    let spare = supply;
    if (spare === 0) return false;
    for (let ahead = this.first(), passed = 0; ahead !== 0 && ahead !== ticket; ahead = this.after(ahead)) {
      if (--spare === 0 || ++passed === REACH) return false;
    }
    return true;
  }

  /** For one who was called in vain, to be called again. The caller must look once more afterwards. */
  stay(ticket: Ticket): void {
    this.write(ticket, Slip.overtaken, 1);
    this.write(ticket, Slip.state, State.waiting);
  }

  /** Whether a newcomer may go first: the first waiter is on another thread, and has not yet been called in vain. */
  mayBeOvertaken(): boolean {
    const first = this.first();
    return first === 0 || (this.memberOf(first) !== this.heap.member && this.read(first, Slip.overtaken) === 0);
  }

  /** Wakes those who could be served now. */
  call(): void {
    const first = this.first();
    if (first === 0) return;
    for (const ticket of this.from(first, this.supply())) {
      const member = this.memberOf(ticket);
      if (member === this.heap.member) this.board.wake(ticket);
      else if (this.markCalled(ticket)) this.board.ring(member, this);
    }
  }

  /** Answers a ring. One who was called is woken even if the supply has gone again, or nobody would call it twice. */
  callOwn(): void {
    let supply = this.supply();
    for (const ticket of this.from(this.first(), REACH)) {
      if (supply-- > 0 || this.read(ticket, Slip.state) === State.called) this.board.wake(ticket);
    }
  }

  setPriority(ticket: Ticket, priority: number): void {
    this.write(ticket, Slip.priority, priority);
  }

  /** The highest among the waiters, or 0. The search ends at one that has `enough`. */
  highestPriority(enough: number): number {
    let highest = 0;
    for (let ticket = this.first(); ticket !== 0 && highest < enough; ticket = this.after(ticket)) {
      highest = Math.max(highest, this.read(ticket, Slip.priority));
    }
    return highest;
  }

  /** How many wait, counting no further than `most`. */
  length(most = Infinity): number {
    return this.from(this.first(), most, Infinity).length;
  }

  private from(first: Ticket, count: number, reach = REACH): Ticket[] {
    const tickets: Ticket[] = [];
    const most = Math.min(count, reach);
    for (let ticket = first; ticket !== 0 && tickets.length < most; ticket = this.after(ticket)) tickets.push(ticket);
    return tickets;
  }

  private first(): Ticket {
    for (;;) {
      const head = this.chain.head();
      const first = this.chain.after(head);
      if (first === 0 || this.isWaiting(first)) return first;
      this.chain.tryMoveHead(head, first);
    }
  }

  private after(ticket: Ticket): Ticket {
    let next = this.chain.after(ticket);
    while (next !== 0 && !this.isWaiting(next)) {
      this.chain.bypass(ticket, next);
      next = this.chain.after(next);
    }
    return next;
  }

  /** Those who time out behind a patient waiter would pile up; walking the line drops them. */
  private sweepIfDue(): void {
    const at = this.heap.memory.wordsOf(this.id);
    if (++this.words[at + Anchor.departures] < this.words[at + Anchor.nextSweep]) return;
    this.words[at + Anchor.departures] = 0;
    this.words[at + Anchor.nextSweep] = REACH + this.length();
  }

  private markCalled(ticket: Ticket): boolean {
    const state = this.heap.memory.wordsOf(ticket) + Slip.state;
    return (
      Atomics.load(this.words, state) === State.waiting &&
      Atomics.compareExchange(this.words, state, State.waiting, State.called) === State.waiting
    );
  }

  private isWaiting(ticket: Ticket): boolean {
    return this.read(ticket, Slip.state) !== State.left && this.heap.seats.isAlive(this.memberOf(ticket));
  }

  private memberOf(ticket: Ticket): Member {
    return this.words[this.heap.memory.wordsOf(ticket) + Slip.member];
  }

  private read(ticket: Ticket, word: number): number {
    return Atomics.load(this.words, this.heap.memory.wordsOf(ticket) + word);
  }

  private write(ticket: Ticket, word: number, value: number): void {
    Atomics.store(this.words, this.heap.memory.wordsOf(ticket) + word, value);
  }
}
