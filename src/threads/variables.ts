// Variables that several isolates use. Each lives in one isolate, its owner: a block's outer variables where they were
// made, and globals, class variables and class-side instance variables at home.
//
// Another isolate reads one by asking the owner, and may keep the answer until a word in shared memory changes, which
// the owner's next assignment sees to. It assigns one by asking the owner too, and waits. So all agree at every instant,
// and reading a variable that does not change costs a comparison.
//
// What a variable holds may be a mutable object, of which a reader gets a read-only copy. Copies belong to a View, one
// for each job, so that a new job sees the object as it is now and a running job's copy never changes under it.

import { infoOf } from '../runtime/class-info.js';
import { isObject, type StObject, type Value } from '../runtime/values.js';
import type { ObjectTable } from '../serializer/format.js';
import { isShared } from '../sharing/handle.js';
import { interpose, type Property, type Variable, variableBehind } from './interpose.js';

const STAMP_WORDS = 1 << 16;
/** The first word deals out the others, in rotation. Two variables that share a word merely cause needless questions. */
const DEALER = 0;

/** When a value was read. It is current while the word still holds the count. */
export interface Stamp {
  readonly word: number;
  readonly count: number;
}

export interface Reading extends Stamp {
  readonly value: Value;
}

export class View {
  readonly readings = new Map<RemoteVariable, Reading>();

  /** With the copies that the job's caller has sent so far, so that an object is copied once however it is reached. */
  constructor(
    readonly session: { readonly caller: number; readonly call: number; readonly table: ObjectTable } | null,
  ) {}
}

export function createStamps(): SharedArrayBuffer {
  return new SharedArrayBuffer(STAMP_WORDS * Int32Array.BYTES_PER_ELEMENT);
}

/** Whether every isolate's version of a value is as good as the original, for ever. */
export function isTimeless(value: Value): boolean {
  if (!isObject(value)) return true;
  const { info, layout, vm } = value.shape;
  if (layout === 'float' || layout === 'codePoint' || value.shape === vm.shapes.symbol) return true;
  return (
    infoOf(value) !== undefined ||
    layout === 'opaque' ||
    isShared(value) ||
    info.inheritsFrom(vm.classes.named('Number'))
  );
}

/** The owner's side of a variable that others read. */
export class WatchedVariable implements Variable {
  private readonly word: number;
  private hasReaders = false;

  static at(holder: StObject, property: Property, stamps: Int32Array): WatchedVariable {
    const existing = variableBehind(holder, property);
    if (existing instanceof WatchedVariable) return existing;
    const variable = new WatchedVariable(holder[property], stamps);
    interpose(holder, property, variable);
    return variable;
  }

  private constructor(
    private value: Value,
    private readonly stamps: Int32Array,
  ) {
    this.word = ((Atomics.add(stamps, DEALER, 1) >>> 0) % (STAMP_WORDS - 1)) + 1;
  }

  get(): Value {
    return this.value;
  }

  set(value: Value): void {
    this.value = value;
    if (!this.hasReaders) return;
    this.hasReaders = false;
    Atomics.add(this.stamps, this.word, 1);
  }

  /** For another isolate. */
  read(): Reading {
    this.hasReaders = true;
    return { word: this.word, count: Atomics.load(this.stamps, this.word), value: this.value };
  }
}

/** How a RemoteVariable reaches its owner. */
export interface Courier {
  readonly stamps: Int32Array;
  /** That of the running process. */
  readonly view: View;
  /** While definitions from elsewhere are repeated here, what they do to variables has been done at home already. */
  readonly isMuted: boolean;
  fetch(variable: RemoteVariable, isFirstInView: boolean): Reading;
  store(variable: RemoteVariable, value: Value): Reading;
}

/** Another isolate's variable. */
export class RemoteVariable implements Variable {
  private readonly stamps: Int32Array;
  // The last reading used, and the view that it belongs to, or null if it is good in all.
  private word = DEALER;
  private count = Number.NaN;
  private value: Value = null;
  private view: View | null = null;

  constructor(
    private readonly courier: Courier,
    readonly owner: number,
    readonly holder: StObject,
    /** The name of a class's instance variable; empty for a cell or binding. */
    readonly field: string,
  ) {
    this.stamps = courier.stamps;
  }

  get(): Value {
    const isCurrent = this.stamps[this.word] === this.count && (this.view === null || this.view === this.courier.view);
    return isCurrent ? this.value : this.refresh();
  }

  set(value: Value): void {
    if (!this.courier.isMuted) this.keep(this.courier.store(this, value), this.courier.view);
  }

  /** The running job's reading, if it has a current one. */
  peek(): Reading | undefined {
    const { word, count, value } = this;
    const reading = this.view === null ? { word, count, value } : this.courier.view.readings.get(this);
    return reading !== undefined && Atomics.load(this.stamps, reading.word) === reading.count ? reading : undefined;
  }

  keep(reading: Reading, view: View): void {
    this.word = reading.word;
    this.count = reading.count;
    this.value = reading.value;
    this.view = isTimeless(reading.value) ? null : view;
    if (this.view !== null) view.readings.set(this, reading);
  }

  private refresh(): Value {
    const { courier } = this;
    if (courier.isMuted) return null;
    const { view } = courier;
    const reading = this.peek() ?? courier.fetch(this, !view.readings.has(this));
    this.keep(reading, view);
    return reading.value;
  }
}
