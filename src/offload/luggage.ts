// What goes with a process in either direction: its stack, and the objects that the stack reaches.
//
// Both ends of a trip number the objects in one table, so whatever either has sent is afterwards known by its number.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import { type ContextObject, Contexts } from '../runtime/contexts.js';
import type { Frame } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { isArray, type StObject } from '../runtime/values.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { type Description, ObjectTable, type ReadPolicy, type WritePolicy } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { GraphWriter } from '../serializer/graph-writer.js';
import { type FrameReadPolicy, type FrameWritePolicy, StackReader, StackWriter } from '../serializer/stacks.js';
import type { Program } from '../threads/program.js';
import { type LiteralIndex, literalAt } from './literals.js';
import { Snapshot } from './snapshot.js';

/** The process cannot move, or cannot go on where it is. The message completes "It stays because ...". */
export class Obstacle extends Error {}

export class TooHeavy extends Obstacle {
  constructor() {
    super('its objects would take too long to move');
  }
}

/** Moving an object costs about as much as moving this many elements of an array. */
const OBJECT_WEIGHT = 12;
/** Bytes and text are copied in bulk. */
const BYTES_PER_UNIT = 32;
/** About how much weight is written in a millisecond. */
export const WEIGHT_PER_MS = 40_000;

export function weightOfFrames(count: number): number {
  return count * OBJECT_WEIGHT;
}

function weightOf(object: StObject): number {
  if (isArray(object)) return OBJECT_WEIGHT + object.items.length;
  const { data, text, codes } = object as { data?: Uint8Array; text?: string | null; codes?: number[] | null };
  return OBJECT_WEIGHT + (data?.byteLength ?? text?.length ?? codes?.length ?? 0) / BYTES_PER_UNIT;
}

/** One end of a trip. */
export abstract class Luggage implements WritePolicy, ReadPolicy, FrameWritePolicy, FrameReadPolicy {
  /** The objects that the guest has a copy of, as they were when it got them. */
  protected readonly snapshot = new Snapshot();
  protected readonly table = new ObjectTable();
  /** Of all that has been read and written. */
  totalWeight = 0;
  private readonly contexts: Contexts;

  constructor(
    protected readonly vm: Machine,
    protected readonly program: Program,
    protected readonly literals: LiteralIndex,
  ) {
    this.contexts = vm.service(Contexts);
  }

  abstract numberForeign(frame: Frame): number;
  abstract foreignNumbered(number: number): Frame;
  protected abstract describeOther(object: StObject): Description | undefined;
  protected abstract resolveOther(description: Description): StObject;

  nameClass(info: ClassInfo): string {
    return this.program.keyOfClass(info);
  }

  nameCode(code: Code): string {
    if (code.unit !== code.method.unit) throw new Obstacle(`a class has changed under ${code.name}`);
    return this.program.keyOfCode(code);
  }

  nameMethod(method: Method): string {
    return this.program.describer.methodKey(method);
  }

  ignoresNatives(): boolean {
    return true;
  }

  describe(object: StObject): Description | undefined {
    const place = object.shape.layout === 'fixed' ? undefined : this.literals.placeOf(object);
    if (place === undefined) return this.describeOther(object);
    return ['literal', this.nameMethod(place.unit.method), place.node.start, ...place.path];
  }

  classNamed(key: string): ClassInfo {
    return this.program.classForKey(key);
  }

  codeNamed(key: string): Code {
    return this.program.codeForKey(key);
  }

  methodNamed(key: string): Method {
    return this.program.methodForKey(key);
  }

  resolve(description: Description): StObject {
    if (description[0] !== 'literal') return this.resolveOther(description);
    const [, key, start, ...path] = description;
    const method = this.methodNamed(key as string);
    const literal = literalAt(method, start as number, path as number[]);
    this.literals.include(method.unit);
    return literal;
  }

  /** Writes what `roots` mentions and all that it reaches. If that weighs more than the limit, nothing counts as sent. */
  protected pack(
    out: ByteWriter,
    roots: (writer: GraphWriter, frames: StackWriter) => void,
    limit = Number.POSITIVE_INFINITY,
    visit?: (object: StObject) => void,
  ): void {
    const known = this.table.objects.length;
    const writer = new GraphWriter(out, this, this.table);
    const frames = new StackWriter(this.vm, writer, this);
    const deadContexts: ContextObject[] = [];
    let weight = 0;
    const weigh = (object: StObject): void => {
      weight += weightOf(object);
      if (weight > limit) throw new TooHeavy();
      if ('marker' in object && this.contexts.is(object) && object.marker === null) deadContexts.push(object);
      visit?.(object);
    };
    try {
      roots(writer, frames);
      writer.finish(weigh);
      // A context that has returned still answers its receiver and arguments, from its last frame.
      for (const context of deadContexts) {
        out.byte(1);
        writer.value(context);
        frames.frame(context.frame);
        writer.finish(weigh);
      }
      out.byte(0);
    } catch (error) {
      this.table.truncate(known);
      throw error;
    } finally {
      if (weight <= limit) this.totalWeight += weight;
    }
  }

  protected unpack<Roots>(
    input: ByteReader,
    roots: (reader: GraphReader, frames: StackReader) => Roots,
    visit?: (object: StObject) => void,
  ): Roots {
    const reader = new GraphReader(this.vm, input, this, this.table);
    const frames = new StackReader(reader, this);
    const result = roots(reader, frames);
    const weigh = (object: StObject): void => {
      this.totalWeight += weightOf(object);
      visit?.(object);
    };
    reader.finish(weigh);
    while (input.byte() === 1) {
      (reader.value() as ContextObject).frame = frames.frame();
      reader.finish(weigh);
    }
    return result;
  }
}
