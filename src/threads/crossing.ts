// Values on their way from one isolate to another: the serializer, with the rules of threads.
//
// After the values, a message carries the present readings of the variables that its blocks use. So a block and its
// variables make one graph, and most blocks run without a single question to their home.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Shape } from '../runtime/shape.js';
import type { Binding, StObject, Value } from '../runtime/values.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { type Description, ObjectTable, type ReadPolicy, type WritePolicy } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { CannotWrite, GraphWriter } from '../serializer/graph-writer.js';
import { bindingsNamedIn } from '../serializer/names.js';
import { isShared } from '../sharing/handle.js';
import type { Hold } from './identities.js';
import { variableBehind } from './interpose.js';
import type { Isolate } from './isolate.js';
import { copyShapeOf } from './read-only.js';
import type { Address } from './references.js';
import { cannotCross } from './stand-ins.js';
import { type Reading, RemoteVariable, type Stamp, type View } from './variables.js';

export interface Manner {
  /** The sender goes on using the objects, so the receiver must not change its copies. */
  readonly isReadOnly?: boolean;
  readonly hasReadings?: boolean;
  /** The sender has done with the variables that its blocks have captured, so they are copied too. */
  readonly copiesCells?: boolean;
  /** What cannot cross fails when it is used, not now. */
  readonly isLenient?: boolean;
  readonly hold?: Hold;
}

export const LOAN: Manner = { isReadOnly: true, hasReadings: true };
export const RESULT: Manner = { copiesCells: true };

export interface WriteOptions {
  readonly table?: ObjectTable;
  /** Asked before any other rule. */
  readonly describe?: (object: StObject) => Description | undefined;
}

export interface ReadOptions {
  readonly table?: ObjectTable;
  /** Where the readings go. */
  readonly view?: View;
  readonly resolve?: (description: Description) => StObject | undefined;
}

export function writeStamp(out: ByteWriter, { word, count }: Stamp): void {
  out.count(word);
  out.count(count >>> 0);
}

export function readStamp(input: ByteReader): Stamp {
  return { word: input.count(), count: input.count() | 0 };
}

export class Crossing {
  private readonly readBindings = new WeakMap<Code, Binding[]>();

  constructor(private readonly isolate: Isolate) {}

  /**
   * Answers the references that the bytes hold. Throws a SharingError, with nothing changed but the bytes, if something
   * cannot cross.
   */
  write(out: ByteWriter, values: readonly Value[], manner: Manner, options: WriteOptions = {}): readonly Address[] {
    const { table = new ObjectTable() } = options;
    const known = table.objects.length;
    const departure = new Departure(this.isolate, manner, options.describe);
    const writer = new GraphWriter(out, departure, table);
    try {
      out.count(values.length);
      for (const value of values) writer.value(value);
      writer.finish();
      if (manner.hasReadings) this.writeReadings(writer, departure.variables);
      return departure.held;
    } catch (error) {
      departure.cancel();
      table.truncate(known);
      if (!(error instanceof CannotWrite)) throw error;
      throw new SmalltalkError(cannotCross(error.object.shape.info, error.holder?.shape.info), 'SharingError');
    }
  }

  read(input: ByteReader, manner: Manner, options: ReadOptions = {}): Value[] {
    const { isolate } = this;
    const reader = new GraphReader(isolate.vm, input, new Arrival(isolate, manner, options.resolve), options.table);
    const values: Value[] = [];
    for (let count = input.size(); count > 0; count--) values.push(reader.value());
    reader.finish();
    while (manner.hasReadings && input.byte() === 1) {
      const variable = variableBehind(reader.value() as StObject, '_value');
      const reading: Reading = { ...readStamp(input), value: reader.graph() };
      if (variable instanceof RemoteVariable) variable.keep(reading, options.view ?? isolate.courier.view);
    }
    return values;
  }

  /** The variables outside a block that it reads, other than those that it has captured. */
  bindingsReadBy(code: Code): Binding[] {
    let bindings = this.readBindings.get(code);
    if (bindings === undefined) {
      const named = code.method.isKernel ? [] : bindingsNamedIn(code.method, code.body, 'read').values();
      bindings = [...named].filter((binding) => this.isolate.courier.isCommon(binding));
      this.readBindings.set(code, bindings);
    }
    return bindings;
  }

  /** The set grows while it is written. */
  private writeReadings(writer: GraphWriter, holders: Set<StObject>): void {
    for (const holder of holders) {
      const reading = this.isolate.courier.readingOf(holder);
      if (reading === undefined) continue;
      writer.out.byte(1);
      writer.value(holder);
      writeStamp(writer.out, reading);
      writer.graph(reading.value);
    }
    writer.out.byte(0);
  }
}

class Departure implements WritePolicy {
  /** The cells and bindings met so far. */
  readonly variables = new Set<StObject>();
  readonly held: Address[] = [];
  private readonly pinned: number[] = [];

  constructor(
    private readonly isolate: Isolate,
    private readonly manner: Manner,
    private readonly first: WriteOptions['describe'],
  ) {}

  nameClass(info: ClassInfo): string {
    return this.isolate.program.keyOfClass(info);
  }

  nameCode(code: Code): string {
    const { crossing, program } = this.isolate;
    if (this.manner.hasReadings) for (const binding of crossing.bindingsReadBy(code)) this.variables.add(binding);
    return program.keyOfCode(code);
  }

  describe(object: StObject): Description | undefined {
    const { identities, references } = this.isolate;
    const given = this.first?.(object);
    if (given !== undefined) return given;
    const passage = identities.passageOf(object);
    switch (passage) {
      case 'copy':
        return undefined;
      case 'shared':
        return this.pin(object);
      case 'cell':
        if (this.manner.copiesCells && references.addressOf(object) === undefined) return undefined;
        this.variables.add(object);
        return this.refer(object);
      case 'method':
      case 'none':
        return identities.describeByName(object, passage) ?? this.absent(object);
      default:
        return identities.describeByName(object, passage) ?? this.refer(object);
    }
  }

  cancel(): void {
    const { references, sharing } = this.isolate;
    for (const id of this.pinned) sharing.unpin(id);
    for (const address of this.held) references.release(address);
  }

  private pin(object: StObject): Description {
    const { sharing } = this.isolate;
    if (!isShared(object)) this.isolate.unsettle();
    const id = sharing.pin(object);
    this.pinned.push(id);
    return ['shared', id];
  }

  private refer(object: StObject): Description {
    const { identities, references } = this.isolate;
    const { hold = 'counted' } = this.manner;
    const description = identities.describeByReference(object, hold);
    const address = references.addressOf(object);
    if (hold !== 'borrowed' && address !== undefined) this.held.push(address);
    return description;
  }

  private absent(object: StObject): Description | undefined {
    return this.manner.isLenient ? ['absent', this.nameClass(object.shape.info)] : undefined;
  }
}

class Arrival implements ReadPolicy {
  constructor(
    private readonly isolate: Isolate,
    private readonly manner: Manner,
    private readonly first: ReadOptions['resolve'],
  ) {}

  classNamed(key: string): ClassInfo {
    return this.isolate.program.classForKey(key);
  }

  codeNamed(key: string): Code {
    return this.isolate.program.codeForKey(key);
  }

  resolve(description: Description): StObject {
    return this.first?.(description) ?? this.isolate.identities.resolve(description);
  }

  shapeFor(info: ClassInfo): Shape {
    if (!this.manner.isReadOnly || info.inheritsFrom(this.isolate.vm.classes.named('Number'))) return info.shape;
    this.isolate.guardAccess();
    return copyShapeOf(info);
  }
}
