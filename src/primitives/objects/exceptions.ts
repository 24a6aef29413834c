// Searching the stack on behalf of an exception, and describing it. A search starts below a context, or with nil at
// the top of the running stack. See kernel/exceptions/Exception.st for the kinds of frame.

import { Session } from '../../debugging/session.js';
import { adviceOn } from '../../reporting/advice.js';
import { userLocation } from '../../reporting/backtrace.js';
import { describePlace, signallerOf } from '../../reporting/place.js';
import { type ContextObject, Contexts } from '../../runtime/contexts.js';
import { compiledFrame, FIRST_REGISTER, type Frame, type Stack } from '../../runtime/frame.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { Answer, Value } from '../../runtime/values.js';
import { asText, asTextOrNull, stringOrNil } from './operands.js';

function nextHandler(from: Frame | null): Frame | null {
  for (let frame = from; frame !== null; frame = frame[1]) {
    const { frameKind } = frame[0];
    if (frameKind === 'handler') return frame;
    // A running handler sees only the handlers outside its own `on:do:`, whose marker lies directly under it.
    if (frameKind === 'handling') frame = (frame[FIRST_REGISTER + 1] as ContextObject).marker ?? frame;
  }
  return null;
}

export function exceptionPrimitives(vm: Machine): Primitives {
  const contexts = vm.service(Contexts);

  function search(context: Value, find: (from: Frame | null, stack: Stack) => Value): Answer {
    if (contexts.is(context)) return context.marker && find(context.marker, context.stack as Stack);
    return vm.withStack((stack) => {
      stack.value = find(stack.top, stack);
    });
  }

  const describe = (exception: Value, text: (signaller: Frame) => string | null): Answer =>
    search(null, (top) => {
      const signaller = signallerOf(vm, exception, top);
      return stringOrNil(vm, signaller && text(signaller));
    });

  return {
    nextHandler: (_self: Value, context: Value) =>
      search(context, (from, stack) => contexts.of(stack, nextHandler(from))),
    findFrame: (self: Value, kind: Value, context: Value) =>
      search(context, (from, stack) => {
        const wanted = asText(kind);
        let frame = from;
        while (frame !== null && (frame[0].frameKind !== wanted || frame[FIRST_REGISTER] !== self)) frame = frame[1];
        return contexts.of(stack, frame);
      }),
    signaller: (self: Value) => search(null, (top, stack) => contexts.of(stack, signallerOf(vm, self, top))),
    place: (self: Value, hint: Value, processLine: Value) =>
      describe(self, (signaller) => describePlace(vm, signaller, asTextOrNull(hint), asTextOrNull(processLine))),
    reportPlainly: (self: Value) =>
      search(null, (top) => {
        const place = describePlace(vm, signallerOf(vm, self, top) ?? (compiledFrame(top) as Frame), null, null);
        vm.output.writeError(`error: ${vm.shapeOf(self).info.name} (and its report failed)\n${place}`);
        return self;
      }),
    location: (self: Value) => describe(self, userLocation),
    advice: (self: Value, selector: Value, receiver: Value) =>
      describe(self, (signaller) => adviceOn(vm, signaller, receiver, asText(selector))),
    stopInDebugger: (self: Value, kind: Value) => {
      const session = vm.startedService(Session);
      return session === undefined ? false : session.stopAt(asText(kind) === 'halt' ? 'halt' : 'error', self);
    },
    classOf: (_self: Value, object: Value) => vm.shapeOf(object).info.object,
    writeError: (self: Value, text: Value) => {
      vm.output.writeError(asText(text));
      return self;
    },
  };
}
