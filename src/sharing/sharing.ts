// The shared heap as the rest of Skein sees it. An isolate takes its seat only when it first shares or meets something
// shared, so one that never does pays nothing, and no collection waits for it.

import { type RecordId, referentOf } from '../../workers/heap/cells.js';
import type { HeapStatistics } from '../../workers/heap/heap.js';
import { CELL_BYTES, Control, DEFAULT_LIMIT, MEGABYTE, Memory } from '../../workers/heap/memory.js';
import { HOME } from '../../workers/heap/safepoints.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { StObject, Value } from '../runtime/values.js';
import { isShared } from './handle.js';
import { crossesAsItIs } from './locks/locks.js';
import { Space } from './space.js';

export class Sharing {
  /** Called after a shared lock, signal or element has been obtained, to catch up with the thread that gave it. */
  onAcquire: () => void = () => {};
  private limit = DEFAULT_LIMIT;
  private isolate = HOME;
  private views: Memory | null = null;
  private neighbour: Sharing | null = null;
  private joined: Space | null = null;

  constructor(private readonly vm: Machine) {}

  get space(): Space {
    this.joined ??= new Space(this, this.vm, this.makeMemory(), this.isolate, this.neighbour?.space ?? null);
    return this.joined;
  }

  /** For home to give to its workers. */
  memory(): SharedArrayBuffer {
    return this.space.memory.buffer;
  }

  attach(buffer: SharedArrayBuffer, isolate: number): void {
    this.views = new Memory(buffer);
    this.isolate = isolate;
  }

  /** For an isolate that runs on home's own thread. */
  attachBeside(home: Machine, isolate: number): void {
    this.neighbour = home.service(Sharing);
    this.views = this.neighbour.space.memory;
    this.isolate = isolate;
  }

  /** On home, once the isolate's thread has exited. */
  bury(isolate: number): void {
    this.joined?.heap.bury(isolate);
  }

  /** Whether other threads must be given this very object, and not a copy. */
  crossesByReference(object: StObject): boolean {
    return isShared(object) || crossesAsItIs(object.shape.info);
  }

  /** Shares the value in place, or throws a SmalltalkError. A primitive that calls this must answer `vm.settle`. */
  share(value: Value): void {
    const { space } = this;
    space.urgently(() => space.cellOf(value));
  }

  /** Like `share`, and keeps the object alive until one isolate passes the answer to `adopt` or `unpin`. */
  pin(object: StObject): RecordId {
    const { space } = this;
    const id = referentOf(space.urgently(() => space.cellOf(object)));
    space.heap.pin(id);
    return id;
  }

  unpin(id: RecordId): void {
    this.space.heap.unpin(id);
  }

  adopt(id: RecordId): StObject {
    const object = this.space.valueAt(id) as StObject;
    this.unpin(id);
    return object;
  }

  /** Equals what that isolate's `wakesHandled` answered only if nothing has tried to wake it since. */
  wakesSent(isolate: number): number {
    const seats = this.joined?.heap.seats;
    const member = seats?.memberFor(isolate);
    return member === undefined ? 0 : (seats?.ringsFor(member) ?? 0);
  }

  wakesHandled(): number {
    return this.joined?.heap.seats.ringsAnswered(this.joined.heap.member) ?? 0;
  }

  isCollecting(): boolean {
    return this.joined?.heap.isCollecting ?? false;
  }

  statistics(): HeapStatistics {
    if (this.views !== null) return this.space.heap.statistics();
    return { limit: this.limit, used: 0, live: 0, liveRecords: 0, collections: 0 };
  }

  /** In bytes. Once the heap exists, its limit can never exceed what it was then. */
  setLimit(bytes: number): void {
    if (this.views === null) {
      this.limit = bytes;
      return;
    }
    const capacity = this.views.control[Control.capacity] * CELL_BYTES;
    if (bytes > capacity) {
      throw new SmalltalkError(
        `the shared heap is in use and cannot grow past ${capacity / MEGABYTE} MB: set its limit before anything is ` +
          'shared or offloaded, or use --shared-heap',
      );
    }
    this.views.setLimit(Math.floor(bytes / CELL_BYTES));
  }

  private makeMemory(): Memory {
    this.views ??= Memory.create(this.limit);
    return this.views;
  }
}
