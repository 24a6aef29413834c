// How the threads stop for a collection.
//
// A safepoint is a turn of the event loop, where no operation on the heap is half done and no address is held. Only
// the home thread collects: its death ends the program, so no collection is ever left unfinished. It waits for the
// others without blocking, so it still hears of a death, and a dead thread is no longer waited for.
//
//   any thread   sets `requested` and rings home
//   home         moves `phase` to gathering and rings everyone
//   each worker  finds its roots, marks them, notes the phase in its seat, rings home, and sleeps on `phase`
//   home         once all have, moves `phase` to collecting, finds its own roots, collects, and moves it to idle
//
// A thread that has not stopped may be waiting for an answer from one that has. So a sleeper that runs out of patience
// calls the gathering off, and home tries again as long afterwards, with twice the patience.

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

/** The low bits of `phase`. The rest count the gatherings. */
const Stage = { idle: 0, gathering: 1, collecting: 2 } as const;
const STAGES = 4;

/** In milliseconds. */
const FIRST_PATIENCE = 100;
const LONGEST_PATIENCE = 60_000;

function stageOf(phase: number): number {
  return phase & (STAGES - 1);
}

function idleAfter(phase: number): number {
  return (phase - stageOf(phase) + STAGES) | 0;
}

interface Waiter {
  readonly effort: number;
  readonly resolve: (faults: string[]) => void;
}

/** One for each thread, however many isolates the thread runs. */
export class Safepoints {
  private readonly residents = new Map<Member, Roots>();
  private waiters: Waiter[] = [];
  /** A step of this thread's is scheduled. */
  private busy = false;
  /** On home: the patience of a gathering that has not ended in a collection, or 0. */
  private patience = 0;
  private hostCollector: (() => void) | undefined;

  constructor(
    private readonly memory: Memory,
    private readonly seats: Seats,
    private readonly isHome: boolean,
  ) {}

  /** The member must have its seat already, and must not have touched the heap. */
  admit(member: Member, roots: Roots): void {
    this.residents.set(member, roots);
    // A collection that began before the seat was taken may not wait for it.
    const phase = this.read(Control.phase);
    if (!this.isHome && stageOf(phase) !== Stage.idle) this.park(phase);
  }

  dismiss(member: Member): void {
    this.residents.delete(member);
  }

  get isCollecting(): boolean {
    return this.read(Control.requested) !== 0;
  }

  get awaitsOthers(): boolean {
    return this.isCollecting && (!this.busy || stageOf(this.read(Control.phase)) === Stage.idle);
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
    if (this.isHome && this.isCollecting && stageOf(this.read(Control.phase)) === Stage.idle) {
      if (this.patience === 0) this.gather();
      else this.gatherLater();
    }
    const phase = this.read(Control.phase);
    if (stageOf(phase) !== Stage.gathering || (this.isHome && !this.othersHaveStopped(phase))) return;
    this.busy = true;
    void this.stop(phase);
  }

  private read(word: number): number {
    return Atomics.load(this.memory.control, word);
  }

  private gather(): void {
    const { control, marks, idLimit } = this.memory;
    // A gathering that was called off has left marks.
    if (this.patience > 0) marks.fill(0, 0, idLimit);
    this.patience = Math.min(this.patience * 2 || FIRST_PATIENCE, LONGEST_PATIENCE);
    Atomics.store(control, Control.patience, this.patience);
    Atomics.store(control, Control.effort, this.read(Control.requested));
    Atomics.add(control, Control.phase, Stage.gathering);
    this.seats.ringAll(SAFEPOINT_BIT);
  }

  private gatherLater(): void {
    this.busy = true;
    setTimeout(() => {
      this.busy = false;
      this.gather();
    }, this.patience).unref();
  }

  private othersHaveStopped(phase: number): boolean {
    return this.seats.members().every((member) => this.residents.has(member) || this.seats.parkedAt(member) === phase);
  }

  private async stop(phase: number): Promise<void> {
    const effort = this.read(Control.effort);
    this.hostCollector ??= await loadHostCollector();
    const collectHost = this.hostCollector;
    let loosened: Roots[] = [];
    // A WeakRef keeps its target until the callback that made it returns, hence two callbacks. They are queued
    // together, so nothing runs between them.
    setImmediate(() => {
      const exactly = effort > Effort.routine;
      loosened = [...this.residents.values()].filter((roots) => exactly || roots.holdsMuch);
      for (const roots of loosened) roots.loosen(exactly);
    });
    setImmediate(() => {
      const goesOn = this.isHome ? this.move(phase, phase + 1) : this.read(Control.phase) === phase;
      if (goesOn && loosened.length > 0) collectHost();
      for (const roots of loosened) roots.tighten();
      this.busy = false;
      if (goesOn) this.takePart(phase, effort);
      this.attend();
    });
  }

  private takePart(phase: number, effort: number): void {
    const { marks } = this.memory;
    for (const roots of this.residents.values()) {
      roots.forEachId((id) => {
        marks[id] = 1;
      });
    }
    const before = this.read(Control.collections);
    let faults: string[] = [];
    if (this.isHome) faults = this.collect(phase, effort);
    else this.park(phase);
    if (this.read(Control.collections) === before) return;
    for (const roots of this.residents.values()) roots.afterCollection();
    const waiters = this.waiters;
    this.waiters = waiters.filter((waiter) => waiter.effort > effort);
    for (const waiter of waiters) {
      if (waiter.effort > effort) this.request(waiter.effort);
      else waiter.resolve(faults);
    }
  }

  private collect(phase: number, effort: number): string[] {
    const { control } = this.memory;
    collect(this.memory);
    const faults = effort === Effort.verified ? verify(this.memory) : [];
    this.patience = 0;
    Atomics.add(control, Control.collections, 1);
    Atomics.store(control, Control.requested, 0);
    this.move(phase + 1, idleAfter(phase));
    return faults;
  }

  /** Returns when that gathering has been called off, or its collection is over. */
  private park(phase: number): void {
    const { control } = this.memory;
    const gathering = phase - stageOf(phase) + Stage.gathering;
    for (const member of this.residents.keys()) this.seats.park(member, gathering);
    this.ringHome();
    while (this.read(Control.phase) === gathering) {
      const isLate = Atomics.wait(control, Control.phase, gathering, this.read(Control.patience)) === 'timed-out';
      if (isLate && this.move(gathering, idleAfter(phase))) this.ringHome();
    }
    while (this.read(Control.phase) === gathering + 1) Atomics.wait(control, Control.phase, gathering + 1);
  }

  /** Only one of those who try to end a gathering succeeds. */
  private move(from: number, to: number): boolean {
    const { control } = this.memory;
    if (Atomics.compareExchange(control, Control.phase, from, to) !== from) return false;
    if (stageOf(to) === Stage.idle) Atomics.notify(control, Control.phase);
    return true;
  }

  private ringHome(): void {
    const home = this.seats.memberFor(HOME);
    if (home !== undefined) this.seats.ring(home, SAFEPOINT_BIT);
  }
}
