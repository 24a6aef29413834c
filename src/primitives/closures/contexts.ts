// Looking at the stack and transferring control along it. Exceptions are built from these, in Smalltalk.

import type { Code } from '../../runtime/code.js';
import { type ContextObject, Contexts } from '../../runtime/contexts.js';
import {
  argumentsOf,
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
import { type Answer, isArray, isSmallInteger, isString, type Value } from '../../runtime/values.js';

export function contextPrimitives(vm: Machine): Primitives {
  const contexts = vm.service(Contexts);

  /** Answers what `read` makes of the present frame, or nil if the activation has ended. */
  function look(self: Value, read: (stack: Stack, frame: Frame) => Value): Answer | typeof FAIL {
    if (!contexts.is(self)) return FAIL;
    if (contexts.isCurrent(self)) return read(self.stack as Stack, self.frame);
    if (self.marker === null) return null;
    return vm.withStack((running) => {
      const frame = contexts.frameOf(self);
      running.value = frame && read(self.stack as Stack, frame);
    });
  }

  /** Fails unless the activation is alive in the running process. */
  function transfer(self: Value, act: (stack: Stack, frame: Frame) => void): Answer | typeof FAIL {
    if (!contexts.is(self) || self.stack !== vm.stack) return FAIL;
    return vm.withStack((stack) => {
      const frame = contexts.frameOf(self);
      if (frame === null) throw new SmalltalkError('the context has already returned');
      act(stack, frame);
    });
  }

  const codeOf = (context: ContextObject): Code => pointOf(context.frame).code;

  return {
    current: () =>
      vm.withStack((stack) => {
        stack.value = contexts.of(stack, stack.top);
      }),
    sender: (self: Value) => look(self, (stack, frame) => contexts.of(stack, frame[1])),
    find: (self: Value, ...kinds: Value[]) => {
      if (!kinds.every(isString)) return FAIL;
      return look(self, (stack, frame) => contexts.of(stack, findFrame(frame[1], ...kinds.map(textOf))));
    },
    kind: (self: Value) => {
      if (!contexts.is(self)) return FAIL;
      const { frameKind } = codeOf(self);
      return frameKind === null ? null : vm.symbol(frameKind);
    },
    isDead: (self: Value) => !contexts.is(self) || self.marker === null,
    receiver: (self: Value) => (contexts.is(self) ? receiverOf(self.frame) : FAIL),
    argumentAt: (self: Value, index: Value) => {
      if (!contexts.is(self) || !isSmallInteger(index) || index < 1 || index > codeOf(self).arity) return FAIL;
      return self.frame[FIRST_REGISTER + index] as Value;
    },
    return: (self: Value, value: Value) => transfer(self, (stack, frame) => vm.unwindTo(stack, frame[1], value)),
    resume: (self: Value, value: Value) => transfer(self, (stack, frame) => vm.unwindTo(stack, frame, value)),
    restart: (self: Value) =>
      transfer(self, (stack, frame) => {
        const start = pointOf(frame).code.routine.points[0];
        vm.unwindTo(stack, frame[1], null, [start, null, frame[FIRST_REGISTER], ...argumentsOf(frame)]);
      }),
    replace: (self: Value, block: Value) =>
      transfer(self, (stack, frame) =>
        vm.unwindTo(stack, frame[1]?.[1] ?? null, null, [vm.sendPoint, null, block, 'value', []]),
      ),
    restartWith: (self: Value, receiver: Value, args: Value) => {
      if (!contexts.is(self) || !isArray(args)) return FAIL;
      const code = codeOf(self);
      if (code.isBlock || code.arity !== args.items.length) return FAIL;
      const start: Frame = [vm.callPoint, null, receiver, code.method, args.items.slice()];
      return transfer(self, (stack, frame) => vm.unwindTo(stack, frame[1]?.[1] ?? null, null, start));
    },
  };
}
