// An isolate's view of the shared heap as Smalltalk values: it turns cells into values and values into cells.

import { HeapFull } from '../../workers/heap/allocator.js';
import {
  type Cell,
  isPlain,
  isReference,
  payloadOf,
  type RecordId,
  referenceTo,
  referentOf,
  tagged,
  tagOf,
} from '../../workers/heap/cells.js';
import { HandleTable } from '../../workers/heap/handles.js';
import { Heap } from '../../workers/heap/heap.js';
import { Header, type Memory } from '../../workers/heap/memory.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Answer, BoxedFloat, CharacterObject, StObject, Value } from '../runtime/values.js';
import { Threads } from '../threads/threads.js';
import { Copies, READ_ONLY } from './copies.js';
import { type Handle, SHARED } from './handle.js';
import { Leases } from './leases.js';
import { Locks } from './locks/locks.js';
import { Move } from './move.js';
import { FALSE, FIRST_PART, Kind, NIL, Tag, TRUE, textIn, viewOf, Word } from './records.js';
import { Room } from './room.js';
import type { Sharing } from './sharing.js';
import { Twins } from './twins.js';

export class Space {
  readonly heap: Heap;
  readonly handles = new HandleTable(() => this.forget());
  readonly twins: Twins;
  /** Names classes for all isolates, and makes parcels. */
  readonly threads: Threads;
  readonly locks: Locks;
  readonly room: Room;
  readonly leases: Leases;
  private readonly copies = new Copies(this);
  /** The records of objects that keep their private form here, such as blocks. Each is among `handles` too. */
  private readonly parcels = new WeakMap<StObject, RecordId>();
  /**
   * The records of what has an identity without them, such as symbols and futures, and the other way round. They are not
   * roots, so each collection clears them.
   */
  readonly passingIds = new Map<StObject, RecordId>();
  private readonly constants = new Map<RecordId, Value>();
  /** Changes whenever records may have moved. */
  epoch = 0;
  /** Some object has changed its shape since the stack was last captured. */
  reshaped = false;

  constructor(
    readonly sharing: Sharing,
    readonly vm: Machine,
    readonly memory: Memory,
    readonly isolate: number,
    neighbour: Space | null,
  ) {
    this.heap = new Heap(memory, isolate, this.handles, neighbour?.heap);
    this.threads = vm.service(Threads);
    this.twins = new Twins(this);
    this.locks = new Locks(this);
    this.room = new Room(this);
    this.leases = new Leases(memory, isolate);
    const { program, scheduler } = this.locks.processes;
    this.heap.onStandby = () => scheduler.loop.check(0);
    // Listening to the bell would keep a closed machine in memory.
    program.endListeners.push(() => this.heap.leave());
  }

  valueOf(cell: Cell): Value {
    if (isPlain(cell)) return cell;
    if (isReference(cell)) return this.valueAt(referentOf(cell));
    if (cell === NIL) return null;
    const tag = tagOf(cell);
    if (tag === Tag.special) return cell === TRUE;
    return tag === Tag.character ? this.vm.character(payloadOf(cell)) : this.vm.float(payloadOf(cell));
  }

  valueAt(id: RecordId): Value {
    return (this.handles.get(id) as StObject | undefined) ?? this.meet(id);
  }

  /** Shares the value if it is not shared. When this throws HeapFull or SmalltalkError, nothing has changed. */
  cellOf(value: Value): Cell {
    return this.readyCellOf(value) ?? new Move(this).run(value);
  }

  /** The cell for a value that needs no new record. */
  readyCellOf(value: Value): Cell | undefined {
    if (typeof value === 'number') return value;
    if (value === null) return NIL;
    if (typeof value === 'boolean') return value ? TRUE : FALSE;
    if (typeof value === 'bigint') return undefined;
    const { shape } = value;
    if (shape.twin?.kind === SHARED) return referenceTo((value as Handle).sharedId);
    if (shape.layout === 'codePoint') return tagged(Tag.character, (value as CharacterObject).codePoint);
    if (shape.layout === 'float') {
      const { float } = value as BoxedFloat;
      return Object.is(float | 0, float) ? tagged(Tag.wholeFloat, float) : undefined;
    }
    if (shape === this.vm.shapes.array || shape === this.vm.shapes.string) return undefined;
    const id = this.passingIds.get(value) ?? this.parcels.get(value);
    return id === undefined ? undefined : referenceTo(id);
  }

  /** What a primitive answers after it may have shared something: optimized code must not go on with old shapes. */
  answer(value: Value): Answer {
    if (!this.reshaped) return value;
    this.reshaped = false;
    return this.vm.settle(value);
  }

  /** For callers that cannot wait for a collection. */
  urgently<Result>(action: () => Result): Result {
    try {
      return this.heap.allocator.usingReserve(action);
    } catch (error) {
      throw error instanceof HeapFull ? this.room.exhausted() : error;
    }
  }

  hold(id: RecordId, object: object): void {
    this.handles.add(id, object, this.memory.sizeOf(id));
  }

  /** Pairs a record with an object that does not become its handle. */
  keepPrivate(object: StObject, id: RecordId): StObject {
    if (this.threads.parcels.hasAddress(object)) {
      // The record keeps it alive, so it must not keep the record alive in turn.
      this.passingIds.set(object, id);
      this.constants.set(id, object);
    } else {
      // A class may be in several parcels. Every one read stays a root, so any of them will do.
      this.parcels.set(object, id);
      this.hold(id, object);
    }
    return object;
  }

  holdHandle(handle: Handle, id: RecordId): void {
    this.handles.addToLitter(id, handle, this.memory.sizeOf(id));
  }

  private meet(id: RecordId): Value {
    const type = this.memory.words[this.memory.wordsOf(id) + Word.type];
    if (type !== 0) {
      const handle = this.twins.newHandle(id, type);
      if ((handle.hash & READ_ONLY) !== 0) return this.copy(handle, id);
      this.holdHandle(handle, id);
      return handle;
    }
    return this.constants.get(id) ?? this.readConstant(id);
  }

  private copy(handle: Handle, id: RecordId): StObject {
    return this.copies.filledAfter(() => this.keepPrivate(this.copies.begin(handle), id));
  }

  private readConstant(id: RecordId): Value {
    const { memory, vm } = this;
    switch (memory.words[memory.wordsOf(id) + Word.kind]) {
      case Kind.symbol: {
        const symbol = vm.symbol(textIn(memory, id));
        this.constants.set(id, symbol);
        return symbol;
      }
      case Kind.largeInteger: {
        const digits = textIn(memory, id);
        return digits.startsWith('-') ? -BigInt(`0x${digits.slice(1)}`) : BigInt(`0x${digits}`);
      }
      case Kind.float:
        return vm.float(viewOf(memory, id, 'double')[0]);
      case Kind.parcel:
        return this.copies.filledAfter(() => this.unpack(id));
      default:
        throw new SmalltalkError(`record ${id} of the shared heap is not a value`);
    }
  }

  private unpack(id: RecordId): StObject {
    const { memory } = this;
    const first = memory.cellsOf(id);
    const parts = memory.cells.slice(first + FIRST_PART, first + memory.header(id, Header.cells));
    const bytes = viewOf(memory, id, 'byte').slice() as Uint8Array;
    const object = this.threads.parcels.decode(bytes, (index) => this.valueOf(parts[index]) as StObject) as StObject;
    return this.keepPrivate(object, id);
  }

  private forget(): void {
    this.epoch++;
    this.leases.review();
    this.passingIds.clear();
    this.constants.clear();
    this.twins.forgetTypes();
  }
}
