// What a primitive does when the shared heap is full: it waits for a collection and tries again, and signals
// SharedHeapExhausted only if what is alive leaves no room.
//
// The process keeps its place meanwhile, and merely lets the event loop turn. So a store never becomes a point at which
// an equal may run, and a seeded run does not depend on how long a collection takes.

import { HeapFull } from '../../workers/heap/allocator.js';
import { MEGABYTE } from '../../workers/heap/memory.js';
import { Processes } from '../processes/processes.js';
import { NativePoint } from '../runtime/frame.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Answer } from '../runtime/values.js';
import type { Space } from './space.js';

/** How long the thread may sleep at a time while other threads come to their safepoints, in milliseconds. */
const DOZE = 0.5;

export class Room {
  /** `[step, caller, step]` */
  private readonly point = new NativePoint('step', (_depth, frame) => (frame[2] as () => Answer)());

  constructor(private readonly space: Space) {}

  /** For a primitive to answer. When `action` throws it must have changed nothing. */
  attempt(action: () => Answer): Answer {
    const { heap, vm } = this.space;
    const before = heap.allocator.demand;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof HeapFull)) return vm.fault(error);
      const wanted = heap.allocator.demand - before;
      return this.after(heap.collect(), () =>
        heap.couldHold(wanted) ? this.attempt(action) : vm.fault(this.exhausted()),
      );
    }
  }

  /** For a primitive to answer: goes on with `next` once the collection is over. */
  after<Result>(collection: Promise<Result>, next: (result: Result) => Answer): Answer {
    const { heap, vm } = this.space;
    let outcome: { result: Result } | null = null;
    void collection.then((result) => {
      outcome = { result };
    });
    const step = (): Answer => {
      if (outcome !== null) return next(outcome.result);
      if (heap.awaitsOthers) heap.seats.doze(heap.member, DOZE);
      vm.service(Processes).scheduler.loop.mustTurn = true;
      return this.pauseThen(step);
    };
    return step();
  }

  /** For a primitive to answer: pauses the process, which goes on with `step`. */
  pauseThen(step: () => Answer): Answer {
    this.keepStep(step);
    return this.space.vm.pause();
  }

  /** Like `pauseThen`, for a primitive that will pause the process in its own way. */
  keepStep(step: () => Answer): void {
    this.space.vm.keep([this.point, null, step]);
  }

  exhausted(): SmalltalkError {
    const { limit, live } = this.space.heap.statistics();
    const megabytes = (bytes: number): number => Number((bytes / MEGABYTE).toFixed(1));
    return new SmalltalkError(
      `the shared heap has no room for this: its limit is ${megabytes(limit)} MB, of which ${megabytes(live)} MB ` +
        'are in use; share less, or raise the limit with --shared-heap',
      'SharedHeapExhausted',
    );
  }
}
