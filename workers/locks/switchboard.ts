// Connects an isolate's bell to its waiters. A line rings with one of 30 bits, chosen by its id, so an isolate that
// waits in many lines looks at few of them for each ring.

import type { Heap } from '../heap/heap.js';
import type { Member } from '../heap/seat.js';
import type { Line, Ticket } from './line.js';

/** Rung when the waiters for a lock that this isolate holds have changed. Bit 0 is the heap's. */
const CONTENTION_BIT = 2;
const FIRST_LINE_BIT = 2;
const LINE_BITS = 30;

export class Switchboard {
  /** Told when the waiters for some lock held here may have changed. */
  onContention: () => void = () => {};
  private readonly wakers = new Map<Ticket, () => void>();
  /** For each bit, the lines with the number of this isolate's waiters in each. */
  private readonly lines = Array.from({ length: LINE_BITS }, () => new Map<Line, number>());

  constructor(readonly heap: Heap) {}

  connect(line: Line, ticket: Ticket, wake: () => void): void {
    this.wakers.set(ticket, wake);
    this.count(line, 1);
  }

  disconnect(line: Line, ticket: Ticket): void {
    this.wakers.delete(ticket);
    this.count(line, -1);
  }

  /** Does nothing for another isolate's ticket. */
  wake(ticket: Ticket): void {
    this.wakers.get(ticket)?.();
  }

  ring(member: Member, line: Line): void {
    this.heap.ring(member, 1 << (FIRST_LINE_BIT + (line.id % LINE_BITS)));
  }

  ringHolder(member: Member): void {
    this.heap.ring(member, CONTENTION_BIT);
  }

  /** Takes the bits with which the bell was rung. */
  answer(bits: number): void {
    if ((bits & CONTENTION_BIT) !== 0) this.onContention();
    for (let rest = bits >>> FIRST_LINE_BIT; rest !== 0; rest &= rest - 1) {
      for (const line of this.lines[31 - Math.clz32(rest & -rest)].keys()) line.callOwn();
    }
  }

  private count(line: Line, change: number): void {
    const lines = this.lines[line.id % LINE_BITS];
    const count = (lines.get(line) ?? 0) + change;
    if (count === 0) lines.delete(line);
    else lines.set(line, count);
  }
}
