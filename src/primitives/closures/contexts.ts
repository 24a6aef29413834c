// Looking at the stack and transferring control along it. Exceptions are built from these, in Smalltalk.

import { compileInFrame, visibleVariables } from '../../reflection/evaluation.js';
import { outerFrame } from '../../reflection/homes.js';
import { methodObject } from '../../reflection/methods.js';
import { backtraceLines, describeFrame } from '../../reporting/backtrace.js';
import { type ContextObject, Contexts } from '../../runtime/contexts.js';
import {
  argumentsOf,
  closureOf,
  FIRST_REGISTER,
  type Frame,
  findFrame,
  pointOf,
  receiverOf,
  type Stack,
} from '../../runtime/frame.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { type Answer, isBlock, isSmallInteger, isString, type Value } from '../../runtime/values.js';
import { positionOf } from '../../syntax/diagnostic.js';
import { compiled } from '../objects/methods.js';

type Result = Answer | typeof FAIL;

export function contextPrimitives(vm: Machine): Primitives {
  const contexts = vm.service(Contexts);

  /** Answers what `read` makes of the activation's present frame, or of its last one if it has ended. */
  function inspect(self: Value, read: (frame: Frame, context: ContextObject) => Value): Result {
    if (!contexts.is(self)) return FAIL;
    if (self.marker === null || contexts.isCurrent(self)) return read(self.frame, self);
    return vm.withStack((running) => {
      running.value = read(contexts.frameOf(self) ?? self.frame, self);
    });
  }

  /** Answers the context that `find` picks from the frames below, or nil if the activation has ended. */
  function below(self: Value, find: (marker: Frame) => Frame | null): Result {
    if (!contexts.is(self)) return FAIL;
    return self.marker && contexts.of(self.stack as Stack, find(self.marker));
  }

  /** Fails unless the activation is alive in the running process. */
  function transfer(self: Value, act: (stack: Stack, frame: Frame) => void): Result {
    if (!contexts.is(self) || self.stack !== vm.stack) return FAIL;
    return vm.withStack((stack) => {
      const frame = contexts.frameOf(self);
      if (frame === null) throw new SmalltalkError('the context has already returned', 'BadReturn');
      act(stack, frame);
    });
  }

  /** Drops what is above `target`, with or without its cleanups. */
  function leave(stack: Stack, target: Frame | null, cleanUp: Value, value: Value, next: Frame | null = null): void {
    if (cleanUp !== true) vm.cutTo(stack, target);
    vm.unwindTo(stack, target, value, next);
  }

  /** The context in which a closure was made; with `home`, that of its method. */
  function outerContext(closure: Value, home: Value, from: Value): Result {
    if (!isBlock(closure)) return FAIL;
    return vm.withStack((running) => {
      const stack = (contexts.is(from) && from.stack) || running;
      const top = (contexts.is(from) && from.marker) || stack.top;
      const { frame, isLive } = outerFrame(vm, closure, home === true, top);
      running.value = isLive
        ? contexts.of(stack, frame)
        : Object.assign(vm.classes.named('Context').shape.create(), { frame });
    });
  }

  const strings = (texts: readonly string[]): Value => vm.newArray(texts.map((text) => vm.newString(text)));

  return {
    current: () =>
      vm.withStack((stack) => {
        stack.value = contexts.of(stack, stack.top);
      }),
    sender: (self: Value) => below(self, (marker) => marker),
    find: (self: Value, ...kinds: Value[]) =>
      kinds.every(isString) ? below(self, (marker) => findFrame(marker, ...kinds.map(textOf))) : FAIL,
    outer: outerContext,
    isDead: (self: Value) => !contexts.is(self) || self.marker === null,
    receiver: (self: Value) => (contexts.is(self) ? receiverOf(self.frame) : FAIL),
    closure: (self: Value) => (contexts.is(self) ? closureOf(self.frame) : FAIL),
    method: (self: Value) => (contexts.is(self) ? methodObject(vm, pointOf(self.frame).code.method) : FAIL),
    arguments: (self: Value) => (contexts.is(self) ? vm.newArray(argumentsOf(self.frame)) : FAIL),
    argumentAt: (self: Value, index: Value) => {
      if (!contexts.is(self) || !isSmallInteger(index)) return FAIL;
      return index >= 1 && index <= pointOf(self.frame).code.arity
        ? (self.frame[FIRST_REGISTER + index] as Value)
        : FAIL;
    },
    line: (self: Value) =>
      inspect(self, (frame) => positionOf(pointOf(frame).code.method.source, pointOf(frame).range.start).line),
    describe: (self: Value) => inspect(self, (frame) => vm.newString(describeFrame(vm, frame))),
    backtrace: (self: Value) => inspect(self, (frame) => strings(backtraceLines(vm, frame))),
    variableNames: (self: Value) => inspect(self, (frame) => strings(visibleVariables(frame).map(({ name }) => name))),
    variableValues: (self: Value) =>
      inspect(self, (frame) => vm.newArray(visibleVariables(frame).map(({ get }) => get()))),
    setVariable: (self: Value, index: Value, value: Value) =>
      inspect(self, (frame) => {
        const variable = isSmallInteger(index) ? visibleVariables(frame)[index - 1] : undefined;
        if (variable === undefined) throw new SmalltalkError('no such temporary', 'IndexOutOfRange');
        variable.set(value);
        return value;
      }),
    compile: (self: Value, text: Value) =>
      inspect(self, (frame) => compiled(vm, text, (source) => compileInFrame(vm, source, frame))),
    return: (self: Value, value: Value, cleanUp: Value) =>
      transfer(self, (stack, frame) => leave(stack, frame[1], cleanUp, value)),
    unwind: (self: Value, value: Value) => transfer(self, (stack, frame) => vm.unwindTo(stack, frame[1], value)),
    resume: (self: Value, value: Value) => transfer(self, (stack, frame) => vm.unwindTo(stack, frame, value)),
    restart: (self: Value, cleanUp: Value) =>
      transfer(self, (stack, frame) => {
        const start = pointOf(frame).code.routine.points[0];
        leave(stack, frame[1], cleanUp, null, [start, null, frame[FIRST_REGISTER], ...argumentsOf(frame)]);
      }),
    replace: (self: Value, block: Value, cleanUp: Value) =>
      transfer(self, (stack, frame) =>
        leave(stack, frame[1]?.[1] ?? null, cleanUp, null, [vm.sendPoint, null, block, 'value', []]),
      ),
  };
}
