// How the threads stop for a collection.
//
// A safepoint is a turn of the event loop, where no operation on the heap is half done and no address is held. Only
// the home thread collects: its death ends the program, so no collection is ever left unfinished. It waits for the
// others without blocking, so it still hears of a death, and a dead thread is no longer waited for.
//
//   any thread   sets `requested` and rings home
//   home         makes `phase` odd and rings everyone
//   each worker  finds its roots, marks them, notes the phase in its seat, rings home, and sleeps on `phase`
//   home         once all have, finds its own roots, collects, and makes `phase` even

import { collect } from './collector.js';
import type { Roots } from './handles.js';
import { loadHostCollector } from './host-collector.js';
import { Control, type Memory } from './memory.js';
import { type Member, SAFEPOINT_BIT, type Seats } from './seat.js';
import { verify } from './verifier.js';

/** What a collection is asked to do; each includes those before it. */
export const Effort = {
  /** May keep some handles that are no longer in use, where finding that out would cost much. */
  routine: 1,
  thorough: 3,
  verified: 7,
} as const;

/** The isolate whose thread collects. */
export const HOME = 0;

interface Waiter {
  readonly effort: number;
  readonly resolve: (faults: string[]) => void;
}

/** One for each thread, however many isolates the thread runs. */
export class Safepoints {
  private readonly residents = new Map<Member, Roots>();
  private waiters: Waiter[] = [];
  private busy = false;
  private hostCollector: (() => void) | undefined;

  constructor(
    private readonly memory: Memory,
    private readonly seats: Seats,
    private readonly isHome: boolean,
  ) {}

  /** The member must have its seat already, and must not have touched the heap. */
  admit(member: Member, roots: Roots): void {
    this.residents.set(member, roots);
    // A collection that began before the seat was taken does not wait for it.
    if (!this.isHome && this.phase % 2 === 1) this.park();
  }

  dismiss(member: Member): void {
    this.residents.delete(member);
  }

  get isCollecting(): boolean {
    return this.phase % 2 === 1 || Atomics.load(this.memory.control, Control.requested) !== 0;
  }

  get awaitsOthers(): boolean {
    return !this.busy && this.isCollecting;
  }

  request(effort: number): void {
    if ((Atomics.or(this.memory.control, Control.requested, effort) & effort) !== effort) this.ringHome();
  }

  /** Settles after a collection of at least that effort. On the home thread, a verified one answers its faults. */
  collected(effort: number): Promise<string[]> {
    return new Promise((resolve) => {
      this.waiters.push({ effort, resolve });
      this.request(effort);
    });
  }

  /** Does whatever a collection now needs of this thread. */
  attend(): void {
    if (this.busy) return;
    if (this.isHome && this.phase % 2 === 0) this.begin();
    if (this.phase % 2 === 0 || (this.isHome && !this.othersHaveStopped())) return;
    this.busy = true;
    void this.stop();
  }

  private get phase(): number {
    return Atomics.load(this.memory.control, Control.phase);
  }

  private get effort(): number {
    return Atomics.load(this.memory.control, Control.effort);
  }

  private begin(): void {
    const { control } = this.memory;
    const effort = Atomics.load(control, Control.requested);
    if (effort === 0) return;
    Atomics.store(control, Control.effort, effort);
    Atomics.add(control, Control.phase, 1);
    this.seats.ringAll(SAFEPOINT_BIT);
  }

  private othersHaveStopped(): boolean {
    const { phase } = this;
    return this.seats.members().every((member) => this.residents.has(member) || this.seats.parkedAt(member) === phase);
  }

  private async stop(): Promise<void> {
    this.hostCollector ??= await loadHostCollector();
    const collectHost = this.hostCollector;
    let loosened: Roots[] = [];
    // A WeakRef keeps its target until the callback that made it returns, hence two callbacks. They are queued
    // together, so nothing runs between them.
    setImmediate(() => {
      const exactly = this.effort > Effort.routine;
      loosened = [...this.residents.values()].filter((roots) => exactly || roots.holdsMuch);
      for (const roots of loosened) roots.loosen(exactly);
    });
    setImmediate(() => {
      if (loosened.length > 0) collectHost();
      for (const roots of loosened) roots.tighten();
      this.busy = false;
      this.takePart();
    });
  }

  private takePart(): void {
    if (this.residents.size === 0) return;
    const { effort } = this;
    const { marks } = this.memory;
    for (const roots of this.residents.values()) {
      roots.forEachId((id) => {
        marks[id] = 1;
      });
    }
    let faults: string[] = [];
    if (this.isHome) faults = this.collect(effort);
    else this.park();
    for (const roots of this.residents.values()) roots.afterCollection();
    const waiters = this.waiters;
    this.waiters = waiters.filter((waiter) => waiter.effort > effort);
    for (const waiter of waiters) {
      if (waiter.effort > effort) this.request(waiter.effort);
      else waiter.resolve(faults);
    }
  }

  private collect(effort: number): string[] {
    const { control } = this.memory;
    collect(this.memory);
    const faults = effort === Effort.verified ? verify(this.memory) : [];
    Atomics.store(control, Control.requested, 0);
    Atomics.add(control, Control.phase, 1);
    Atomics.notify(control, Control.phase);
    return faults;
  }

  private park(): void {
    const { phase } = this;
    if (phase % 2 === 0) return;
    for (const member of this.residents.keys()) this.seats.park(member, phase);
    this.ringHome();
    while (this.phase === phase) Atomics.wait(this.memory.control, Control.phase, phase);
  }

  private ringHome(): void {
    const home = this.seats.memberFor(HOME);
    if (home !== undefined) this.seats.ring(home, SAFEPOINT_BIT);
  }
}
