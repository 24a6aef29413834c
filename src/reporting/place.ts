// Says where an exception was signalled: an excerpt of the program's own code, the process, and a backtrace.

import { infoOf } from '../runtime/class-info.js';
import { compiledFrame, FIRST_REGISTER, type Frame, pointOf, receiverOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Value } from '../runtime/values.js';
import { formatExcerpt } from '../syntax/diagnostic.js';
import { backtraceLines, userFrame } from './backtrace.js';

/** Kernel methods that do nothing but signal for their senders. */
const SIGNALS_FOR_SENDER =
  /^(?:error|halt|assert:|raise|signal|checkIndexableBounds|private(?:StackOverflow|Cannot|Signal|Wrong|Refuse)|(?:subclassResponsibility|shouldNotImplement|notYetImplemented|primitiveFailed|mustBeBoolean)$)/;

function isMachinery(vm: Machine, frame: Frame, exception: Value): boolean {
  const { method } = pointOf(frame).code;
  const receiver = receiverOf(frame) ?? null;
  if (method.isKernel && SIGNALS_FOR_SENDER.test(method.selector)) return true;
  if (receiver === exception || method.selector === 'doesNotUnderstand:') return true;
  const { info } = vm.shapeOf(exception);
  return infoOf(receiver) === info;
}

/** The frame that caused the latest signal of the exception from `top` down, or null if it is not being signalled. */
export function signallerOf(vm: Machine, exception: Value, top: Frame | null): Frame | null {
  let frame = top;
  const isSignal = (each: Frame): boolean =>
    each[0].frameKind === 'signalling' &&
    each[FIRST_REGISTER] === exception &&
    pointOf(each).code.method.selector === 'signal';
  while (frame !== null && !isSignal(frame)) frame = frame[1];
  while (frame !== null && isMachinery(vm, frame, exception)) {
    const sender = compiledFrame(frame[1]);
    if (sender === null) break;
    frame = sender;
  }
  return frame;
}

/** All of a report but its first line. */
export function describePlace(vm: Machine, frame: Frame, hint: string | null, processLine: string | null): string {
  const { code, range } = pointOf(userFrame(frame) ?? frame);
  const lines = [
    ...(processLine === null ? [] : [processLine]),
    ...backtraceLines(vm, frame).map((line) => `  ${line}`),
  ];
  return formatExcerpt(code.method.source, range, hint ?? undefined) + lines.map((line) => `  ${line}\n`).join('');
}
