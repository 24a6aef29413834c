// Semaphore, Mutex and SharedQueue once they are shared. Such an object is an ordinary shared one with a last cell that
// refers to a lock record, and its primitives are replaced by ones that work on that record.

import { type Cell, type RecordId, referentOf } from '../../../workers/heap/cells.js';
import { Switchboard } from '../../../workers/locks/switchboard.js';
import { Processes } from '../../processes/processes.js';
import type { ClassInfo } from '../../runtime/class-info.js';
import type { Entry } from '../../runtime/code.js';
import { FAIL } from '../../runtime/primitive.js';
import type { Taker } from '../../runtime/shape.js';
import type { Answer, StObject, Value } from '../../runtime/values.js';
import { type Handle, twinOf } from '../handle.js';
import type { Space } from '../space.js';
import { Mutexes } from './mutex.js';
import { queues } from './queue.js';
import { semaphores } from './semaphore.js';

export type Result = Answer | typeof FAIL;

/** What it takes to share one of the three classes. `Side` is one isolate's side of one instance. */
export interface LockClass<Side> {
  open(handle: Handle, record: RecordId): Side;
  /** Makes a record with the state of a private instance. `transfer` runs once the instance is a handle. */
  prepare(object: StObject, cellOf: (value: Value) => Cell): { record: RecordId; transfer(side: () => Side): void };
  /** By the names of the primitives that they replace. One that throws has changed nothing. */
  readonly primitives: Record<string, (side: Side, argument: Value) => Result>;
  /** Likewise: see `Taker`. */
  readonly takers?: Record<string, (side: Side, argument: StObject) => Answer>;
}

export interface LockKind {
  prepare(object: StObject, cellOf: (value: Value) => Cell): { record: RecordId; transfer(): void };
  entryFor(primitive: string, statements: Entry): Entry | undefined;
  takerFor(primitive: string): Taker | undefined;
}

/** Made of the three alone, so they need nothing but to be shared. */
const COMPOSITES = ['Monitor', 'ReadWriteLock'];
const NATIVES = ['semaphore', 'mutex', 'queue'];

/** How long a thread with nothing else to run keeps trying before it waits, in milliseconds. Waking takes as long. */
const SPIN = 0.04;
/**
 * A thread that obtains this many things in a row by spinning, and gives nothing, is reading a stream. It then lets a
 * batch gather for so many milliseconds, since at the writer's heels it would take every cache line away from it.
 */
const STREAM = 4;
const GATHERING = 0.1;
/** The most waits that go without spinning after it has been in vain. */
const LONGEST_ABSTENTION = 64;

function nativeOf({ natives }: ClassInfo): string | undefined {
  return natives.length === 1 && NATIVES.includes(natives[0]) ? natives[0] : undefined;
}

/** Whether instances work across threads as they are, by being shared when they first cross. */
export function crossesAsItIs(info: ClassInfo): boolean {
  for (let each: ClassInfo | null = info; each !== null; each = each.superclass) {
    if (each.isKernel && COMPOSITES.includes(each.name)) return true;
  }
  return nativeOf(info) !== undefined;
}

export class Locks {
  readonly board: Switchboard;
  readonly processes: Processes;
  private abstentions = 0;
  private penalty = 0;
  /** The spins that have succeeded since this thread last gave anything. */
  private streak = 0;
  private kinds: Record<string, LockKind> | null = null;

  constructor(readonly space: Space) {
    this.processes = space.vm.service(Processes);
    this.board = new Switchboard(space.heap);
    space.heap.onRing = (bits) => this.board.answer(bits);
  }

  kindOf(info: ClassInfo): LockKind | null {
    const native = nativeOf(info);
    if (native === undefined) return null;
    this.kinds ??= this.start();
    return this.kinds[native];
  }

  /** What a primitive answers once it has obtained something from another thread. */
  acquired(value: Value): Answer {
    this.space.sharing.onAcquire();
    return this.goOnWith(value);
  }

  /** What a primitive answers if it may have woken a process or shared an object. */
  answer(value: Value): Answer {
    this.streak = 0;
    return this.goOnWith(value);
  }

  /** Tries for a moment, if another thread may be about to make `attempt` succeed and this one has nothing to lose. */
  spin<Success>(attempt: () => Success | null): Success | null {
    const { heap } = this.space;
    const { policy, clock } = this.processes.scheduler;
    if (policy.size > 0 || clock.isVirtual || !heap.hasCompany || this.abstentions-- > 0) return null;
    if (this.streak === STREAM) heap.seats.doze(heap.member, GATHERING);
    const end = performance.now() + SPIN;
    // Reading the clock between tries also keeps this thread off the memory that the other is writing.
    while (performance.now() < end) {
      const success = attempt();
      if (success === null) continue;
      this.streak = Math.min(this.streak + 1, STREAM);
      this.abstentions = this.penalty = 0;
      return success;
    }
    this.streak = 0;
    this.abstentions = this.penalty;
    this.penalty = Math.min(this.penalty * 2 + 1, LONGEST_ABSTENTION);
    return null;
  }

  private goOnWith(value: Value): Answer {
    const { space } = this;
    return this.processes.scheduler.preempted ? space.vm.pause(value) : space.answer(value);
  }

  private start(): Record<string, LockKind> {
    const { heap } = this.space;
    this.processes.scheduler.loop.addSource({ poll: () => heap.poll() });
    return {
      semaphore: this.kindFor(semaphores(this)),
      mutex: this.kindFor(new Mutexes(this)),
      queue: this.kindFor(queues(this)),
    };
  }

  private kindFor<Side>(lockClass: LockClass<Side>): LockKind {
    const { memory, room } = this.space;
    const { scheduler } = this.processes;
    const sideOf = (handle: Handle): Side => {
      handle.cached ??= lockClass.open(
        handle,
        referentOf(memory.cells[memory.cellsOf(handle.sharedId) + twinOf(handle).properties.length]),
      );
      return handle.cached as Side;
    };
    return {
      prepare(object, cellOf) {
        const { record, transfer } = lockClass.prepare(object, cellOf);
        return { record, transfer: () => transfer(() => sideOf(object as Handle)) };
      },
      takerFor(name) {
        const take = lockClass.takers?.[name];
        if (take === undefined) return undefined;
        return (self, argument) => {
          try {
            return take(sideOf(self as Handle), argument);
          } catch {
            // The usual way meets the same trouble, and knows what to do about it.
            return false;
          }
        };
      },
      entryFor(name, statements) {
        if (!Object.hasOwn(lockClass.primitives, name)) return undefined;
        const primitive = lockClass.primitives[name];
        return (depth, self, argument) => {
          const attempt = (): Answer => {
            const result = primitive(sideOf(self as Handle), argument);
            return result === FAIL ? statements(depth, self, argument) : result;
          };
          // In a seeded run, this is a step at which processes may switch.
          return scheduler.isShuffledAside(true) ? room.pauseThen(() => room.attempt(attempt)) : room.attempt(attempt);
        };
      },
    };
  }
}
