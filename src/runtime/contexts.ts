// Gives activations an identity. A frame is replaced each time its activation is captured, so a Context holds a marker
// instead: a native frame slipped in directly under the activation. It stays put until the activation ends, and then
// marks the context dead. Code that asks for no context pays nothing.

import { compiledFrame, type Frame, insertBelow, NativePoint, type Stack } from './frame.js';
import type { Machine } from './machine.js';
import { isObject, type StObject, type Value } from './values.js';

export interface ContextObject extends StObject {
  /** Both null once the activation has ended. */
  marker: Frame | null;
  stack: Stack | null;
  /** The frame as it was last seen. It outlives the activation, which keeps receiver and arguments readable. */
  frame: Frame;
}

function bury(marker: Frame): void {
  const context = marker[2] as ContextObject;
  context.marker = null;
  context.stack = null;
}

export class Contexts {
  /** `[context, caller, contextObject]` */
  readonly markerPoint = new NativePoint(
    'context',
    (_depth, marker, value) => {
      bury(marker);
      return value;
    },
    bury,
  );
  private readonly info = this.vm.classes.named('Context');

  constructor(private readonly vm: Machine) {}

  is(value: Value): value is ContextObject {
    return isObject(value) && value.shape.info === this.info && (value as ContextObject).frame != null;
  }

  /** The context of the first compiled frame from this one down, on a stack that is wholly captured. */
  of(stack: Stack, from: Frame | null): ContextObject | null {
    const frame = compiledFrame(from);
    if (frame === null) return null;
    if (frame[1]?.[0] !== this.markerPoint) {
      const made = this.info.shape.create() as ContextObject;
      made.marker = [this.markerPoint, null, made];
      made.stack = stack;
      insertBelow(stack, frame, made.marker);
    }
    const context = (frame[1] as Frame)[2] as ContextObject;
    context.frame = frame;
    return context;
  }

  /** Whether `context.frame` is the activation's present frame, so that it can be used without capturing the stack. */
  isCurrent(context: ContextObject): boolean {
    return context.marker !== null && context.frame[1] === context.marker && !context.frame[0].staysPut;
  }

  /** The present frame, or null if the activation has ended. Unless `isCurrent`, its stack must be captured. */
  frameOf(context: ContextObject): Frame | null {
    if (this.isCurrent(context)) return context.frame;
    let frame = context.stack?.top ?? null;
    while (frame !== null && frame[1] !== context.marker) frame = frame[1];
    if (frame !== null) context.frame = frame;
    return frame;
  }
}
