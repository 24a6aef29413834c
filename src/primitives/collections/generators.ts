// A Generator is a coroutine on its reader's stack. To yield, it takes its frames off that stack, down to the frame
// that its reader marked; to go on, it puts them back. So its exceptions reach the reader's handlers, and one that is
// dropped is plain garbage.

import type { ContextObject } from '../../runtime/contexts.js';
import { type Frame, findFrame, receiverOf, type Stack } from '../../runtime/frame.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { isObject, type StObject, type Value } from '../../runtime/values.js';

interface GeneratorObject extends StObject {
  /** The innermost frame, while the generator waits for its reader. */
  frames: Frame | null;
}

function readerOf(generator: GeneratorObject, stack: Stack): Frame {
  let frame = findFrame(stack.top, 'generator');
  while (frame !== null && receiverOf(frame) !== generator) frame = findFrame(frame[1], 'generator');
  if (frame === null)
    throw new SmalltalkError('#yield: works only inside the block of its Generator, in the process that reads it');
  return frame;
}

function detach(generator: GeneratorObject, stack: Stack): void {
  const reader = readerOf(generator, stack);
  generator.frames = stack.top;
  for (let frame = stack.top as Frame; frame !== reader; frame = stack.top as Frame) {
    stack.top = frame[1];
    stack.depth--;
    if (stack.top === reader) frame[1] = null;
  }
}

function attach(generator: GeneratorObject, stack: Stack): void {
  const reader = stack.top;
  stack.top = generator.frames;
  generator.frames = null;
  for (let frame = stack.top as Frame; frame !== reader; frame = frame[1] as Frame) {
    // The reader may be another process than last time.
    if (frame[0].kind === 'context') (frame[2] as ContextObject).stack = stack;
    frame[1] ??= reader;
    stack.depth++;
  }
}

export function generatorPrimitives(vm: Machine): Primitives {
  const isGenerator = (value: Value): value is GeneratorObject => isObject(value) && 'frames' in value;

  return {
    detach: (self: Value) => (isGenerator(self) ? vm.withStack((stack) => detach(self, stack)) : FAIL),
    attach: (self: Value) =>
      isGenerator(self) && self.frames !== null ? vm.withStack((stack) => attach(self, stack)) : FAIL,
  };
}
