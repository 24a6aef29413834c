// How the threads stop for a collection.
//
// A safepoint is a turn of the event loop, where no operation on the heap is half done and no address is held. Only
// the home thread collects: its death ends the program, so no collection is ever left unfinished. It waits for the
// others without blocking, so it still hears of a death, and a dead thread is no longer waited for.
//
//   any thread   sets `requested` and rings home
//   home         moves `phase` to gathering and rings everyone
//   each worker  drops the handles that it no longer uses, notes the phase in its seat, and from then on only serves
//                other threads, since one that has not yet stopped may be waiting for its answer
//   home         once all have, drops its own, and moves `phase` to stopping
//   each worker  marks its roots, notes the phase in its seat, and sleeps
//   home         once all have, collects, and moves `phase` to idle
//
// That last wait of home's is short, and blocks. If it is not short a worker has died in it, and home starts afresh.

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
const Stage = { idle: 0, gathering: 1, stopping: 2 } as const;
const STAGES = 4;

/** In milliseconds: how long home waits for the workers to mark, at first, and how often those who wait look up. */
const FIRST_PATIENCE = 250;
const GLANCE = 0.1;

function stageOf(phase: number): number {
  return phase & (STAGES - 1);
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
  private patience = FIRST_PATIENCE;
  private hostCollector: (() => void) | undefined;

  constructor(
    private readonly memory: Memory,
    private readonly seats: Seats,
    private readonly isHome: boolean,
    /** Answers other threads' questions, without running anything else. */
    private readonly serve: () => void,
  ) {}

  /** The member must have its seat already, and must not have touched the heap. */
  admit(member: Member, roots: Roots): void {
    this.residents.set(member, roots);
    const phase = this.read(Control.phase);
    // Home may have looked at the seats already.
    if (!this.isHome && stageOf(phase) === Stage.stopping) this.park(phase);
    this.attend();
  }

  dismiss(member: Member): void {
    this.residents.delete(member);
  }

  get isCollecting(): boolean {
    return this.read(Control.requested) !== 0;
  }

  get awaitsOthers(): boolean {
    return this.isCollecting && !this.busy;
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
    if (this.isHome && this.isCollecting && stageOf(this.read(Control.phase)) === Stage.idle) this.gather();
    const phase = this.read(Control.phase);
    if (stageOf(phase) !== Stage.gathering || (this.isHome && !this.othersAreAt(phase))) return;
    this.busy = true;
    void this.stop(phase);
  }

  private read(word: number): number {
    return Atomics.load(this.memory.control, word);
  }

  private moveTo(phase: number): void {
    Atomics.store(this.memory.control, Control.phase, phase);
    Atomics.notify(this.memory.control, Control.phase);
  }

  private gather(): void {
    Atomics.store(this.memory.control, Control.effort, this.read(Control.requested));
    this.moveTo(this.read(Control.phase) + Stage.gathering);
    this.seats.ringAll(SAFEPOINT_BIT);
  }

  private othersAreAt(phase: number): boolean {
    return this.seats.members().every((member) => this.residents.has(member) || this.seats.parkedAt(member) === phase);
  }

  private async stop(gathering: number): Promise<void> {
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
      if (loosened.length > 0) collectHost();
      for (const roots of loosened) roots.tighten();
      if (this.residents.size === 0) return;
      const before = this.read(Control.collections);
      const faults = this.isHome ? this.lead(gathering, effort) : this.follow(gathering);
      if (this.read(Control.collections) !== before) this.resume(effort, faults ?? []);
      this.busy = false;
      this.attend();
    });
  }

  private lead(gathering: number, effort: number): string[] | undefined {
    // A thread may have joined meanwhile.
    if (!this.othersAreAt(gathering)) return;
    const { control } = this.memory;
    const stopping = gathering + 1;
    let faults: string[] | undefined;
    this.moveTo(stopping);
    if (this.awaitOthers(stopping)) {
      this.markRoots();
      collect(this.memory);
      if (effort === Effort.verified) faults = verify(this.memory);
      Atomics.add(control, Control.collections, 1);
      Atomics.store(control, Control.requested, 0);
      this.patience = FIRST_PATIENCE;
    } else {
      this.memory.marks.fill(0, 0, this.memory.idLimit);
      this.patience *= 2;
    }
    this.moveTo(gathering - Stage.gathering + STAGES);
    return faults;
  }

  private awaitOthers(stopping: number): boolean {
    const deadline = performance.now() + this.patience;
    while (!this.othersAreAt(stopping)) {
      if (performance.now() > deadline) return false;
      Atomics.wait(this.memory.control, Control.phase, stopping, GLANCE);
    }
    return true;
  }

  private follow(gathering: number): undefined {
    const { control } = this.memory;
    this.note(gathering);
    this.ringHome();
    while (this.read(Control.phase) === gathering) {
      if (Atomics.wait(control, Control.phase, gathering, GLANCE) === 'timed-out') this.serve();
    }
    if (this.read(Control.phase) !== gathering + 1) return;
    this.markRoots();
    this.park(gathering + 1);
  }

  private note(phase: number): void {
    for (const member of this.residents.keys()) this.seats.park(member, phase);
  }

  private park(stopping: number): void {
    this.note(stopping);
    while (this.read(Control.phase) === stopping) Atomics.wait(this.memory.control, Control.phase, stopping);
  }

  private markRoots(): void {
    const { marks } = this.memory;
    for (const roots of this.residents.values()) {
      roots.forEachId((id) => {
        marks[id] = 1;
      });
    }
  }

  private resume(effort: number, faults: string[]): void {
    for (const roots of this.residents.values()) roots.afterCollection();
    const waiters = this.waiters;
    this.waiters = waiters.filter((waiter) => waiter.effort > effort);
    for (const waiter of waiters) {
      if (waiter.effort > effort) this.request(waiter.effort);
      else waiter.resolve(faults);
    }
  }

  private ringHome(): void {
    const home = this.seats.memberFor(HOME);
    if (home !== undefined) this.seats.ring(home, SAFEPOINT_BIT);
  }
}
