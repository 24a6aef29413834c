// Captured stacks, for a machine that runs the same program in the same release: a frame goes as its code, the number
// of its point and its registers. So stacks never go into files.

import { type ContextObject, Contexts } from '../runtime/contexts.js';
import { FIRST_REGISTER, type Frame, type Stack } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import type { Point } from '../runtime/point.js';
import type { Value } from '../runtime/values.js';
import { DamagedData } from './bytes.js';
import type { GraphReader } from './graph-reader.js';
import type { GraphWriter } from './graph-writer.js';

const FrameTag = { compiled: 0, send: 1, call: 2, overflow: 4, unwind: 5, marker: 6, foreign: 7 } as const;

export interface FrameWritePolicy {
  nameMethod(method: Method): string;
  /** A native frame that belongs to some other part of Skein stays where it is, and only a number goes. */
  numberForeign(frame: Frame): number;
}

export interface FrameReadPolicy {
  methodNamed(name: string): Method;
  foreignNumbered(number: number): Frame;
}

function framesOf(stack: Stack): Frame[] {
  const frames: Frame[] = [];
  for (let frame = stack.top; frame !== null; frame = frame[1]) frames.push(frame);
  return frames.reverse();
}

export class StackWriter {
  private readonly vm: Machine;

  constructor(
    vm: Machine,
    private readonly writer: GraphWriter,
    private readonly policy: FrameWritePolicy,
  ) {
    this.vm = vm;
  }

  /** From the bottom up. The writer's `finish` must follow. */
  stack(stack: Stack): void {
    const frames = framesOf(stack);
    this.writer.out.count(frames.length);
    for (const frame of frames) this.frame(frame, frames);
    this.writer.value(stack.value);
  }

  /** One frame without its caller. `stack` holds those that it may refer to. */
  frame(frame: Frame, stack: readonly Frame[] = []): void {
    const { vm, writer, policy } = this;
    const { out } = writer;
    const [point, , first, second, third] = frame;
    if (point.code !== null) {
      out.byte(FrameTag.compiled);
      writer.code(point.code);
      out.count((point as Point).index * 2 + Number((point as Point).routine.open));
      this.values(frame.slice(FIRST_REGISTER));
    } else if (point === vm.sendPoint || point === vm.callPoint) {
      out.byte(point === vm.sendPoint ? FrameTag.send : FrameTag.call);
      out.text(point === vm.sendPoint ? (second as string) : policy.nameMethod(second as Method));
      this.values([first, ...(third as Value[])]);
    } else if (point === vm.service(Contexts).markerPoint) {
      out.byte(FrameTag.marker);
      writer.value(first as Value);
    } else if (point === vm.unwindPoint) {
      out.byte(FrameTag.unwind);
      out.count(stack.indexOf(first as Frame) + 1);
      writer.value(second as Value);
      out.byte(third === null ? 0 : 1);
      if (third !== null) this.frame(third as Frame);
    } else if (point === vm.overflowPoint) {
      out.byte(FrameTag.overflow);
    } else {
      out.byte(FrameTag.foreign);
      out.count(policy.numberForeign(frame));
    }
  }

  private values(values: readonly unknown[]): void {
    this.writer.out.count(values.length);
    for (const value of values) this.writer.value((value ?? null) as Value);
  }
}

export class StackReader {
  private readonly vm: Machine;

  constructor(
    private readonly reader: GraphReader,
    private readonly policy: FrameReadPolicy,
  ) {
    this.vm = reader.vm;
  }

  /** Replaces the frames of `stack`. Its contexts stand for the new frames if those mark them, and are dead if not. */
  stack(stack: Stack): void {
    const { markerPoint } = this.vm.service(Contexts);
    for (const frame of framesOf(stack)) if (frame[0] === markerPoint) markerPoint.drop?.(frame);
    const frames: Frame[] = [];
    for (let count = this.reader.input.size(); count > 0; count--) {
      const frame = this.frame(frames);
      const caller = frames.at(-1) ?? null;
      frame[1] = caller;
      if (caller?.[0] === markerPoint) {
        Object.assign(caller[FIRST_REGISTER] as ContextObject, { marker: caller, stack, frame });
      }
      frames.push(frame);
    }
    stack.top = frames.at(-1) ?? null;
    stack.depth = frames.length;
    stack.value = this.reader.value();
  }

  frame(stack: readonly Frame[] = []): Frame {
    const { vm, reader, policy } = this;
    const { input } = reader;
    const tag = input.byte();
    switch (tag) {
      case FrameTag.compiled: {
        const code = reader.code();
        const place = input.count();
        return [code.routineFor(place % 2 === 1).points[place >> 1], null, ...this.values()];
      }
      case FrameTag.send:
      case FrameTag.call: {
        const name = input.text();
        const [receiver, ...args] = this.values();
        if (tag === FrameTag.send) return [vm.sendPoint, null, receiver, name, args];
        return [vm.callPoint, null, receiver, policy.methodNamed(name), args];
      }
      case FrameTag.marker:
        return [vm.service(Contexts).markerPoint, null, reader.value()];
      case FrameTag.unwind: {
        const target = stack[input.count() - 1] ?? null;
        return [vm.unwindPoint, null, target, reader.value(), input.byte() === 0 ? null : this.frame()];
      }
      case FrameTag.overflow:
        return [vm.overflowPoint, null];
      case FrameTag.foreign:
        return policy.foreignNumbered(input.count());
      default:
        throw new DamagedData(`${tag} is not a known kind of frame`);
    }
  }

  private values(): Value[] {
    const values: Value[] = [];
    for (let count = this.reader.input.size(); count > 0; count--) values.push(this.reader.value());
    return values;
  }
}
