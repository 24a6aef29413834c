// Guesses why a message was not understood, from the receiver's methods and from the code that sent it.

import { nodesOf } from '../reflection/methods.js';
import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import { type Frame, pointOf, variablesOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import type { Value } from '../runtime/values.js';
import type { SendNode } from '../syntax/ast.js';
import { nearest } from './spelling.js';

function* selectorsOf(start: ClassInfo): Iterable<string> {
  for (let info: ClassInfo | null = start; info !== null; info = info.superclass) {
    for (const selector of info.methods.keys()) if (!selector.startsWith('private')) yield selector;
  }
}

function sendAt(frame: Frame): SendNode | undefined {
  const { code, range } = pointOf(frame);
  return nodesOf(code.method.node).find(
    (node): node is SendNode => node.kind === 'send' && node.selectorRange.start === range.start,
  );
}

/** The names that the code in a frame can use, nearest scope first. */
function namesInScope(frame: Frame): string[] {
  const { code } = pointOf(frame);
  const { holder, variables, environment }: Method = code.method;
  const names = [...variablesOf(frame), ...code.captures, ...holder.fields].map((each) => each.name);
  names.push(...(variables?.names() ?? []));
  for (let info: ClassInfo | null = holder.instanceSide; info !== null; info = info.superclass) {
    for (const table of [info.classVariables, ...info.pools]) names.push(...table.names());
  }
  for (let table = environment ?? holder.instanceSide.environment; ; table = table.parent) {
    names.push(...table.names());
    if (table.parent === null) return names;
  }
}

function aboutNil(frame: Frame, send: SendNode | undefined): string | null {
  if (send?.receiver.kind === 'send') return `#${send.receiver.selector} answered nil`;
  if (send?.receiver.kind !== 'variable' || send.receiver.name === 'self') return null;
  const { name } = send.receiver;
  const names = namesInScope(frame);
  if (names.includes(name)) return `${name} is nil`;
  const meant = nearest(name, names);
  return `${name} is not defined${meant === null ? '' : `; did you mean ${meant} ?`}`;
}

/** A statement without its period runs into the next, whose first word then reads as a selector. */
function aboutPeriod(frame: Frame, send: SendNode | undefined): string | null {
  if (send === undefined) return null;
  const gap = pointOf(frame).code.method.source.text.slice(send.receiver.end, send.selectorRange.start);
  const isName = send.selector === 'self' || namesInScope(frame).includes(send.selector);
  return isName && /[\n\r]/.test(gap) ? 'is a period missing before this?' : null;
}

/** `a includes: b ifTrue: c` is one message. */
function aboutKeywords(info: ClassInfo, selector: string): string | null {
  const keywords = selector.match(/[^:]+:/g) ?? [];
  for (let count = keywords.length - 1; count > 0; count--) {
    const first = keywords.slice(0, count).join('');
    const rest = keywords.slice(count).join('');
    if (info.lookup(first)) return `if #${first} and #${rest} are two messages, add parentheses or a period`;
  }
  return null;
}

function aboutSide(info: ClassInfo, receiver: Value, selector: string): string | null {
  if (infoOf(receiver)?.lookup(selector)) return `instances understand #${selector}, but this is the class`;
  const method = info.soleInstance === null ? info.meta.lookup(selector) : undefined;
  return method?.holder.soleInstance && !method.isKernel
    ? `the class understands #${selector}, but this is an instance`
    : null;
}

/** `frame` sent the message. In the kernel's code the fault is an argument's, and nothing can be said. */
export function adviceOn(vm: Machine, frame: Frame, receiver: Value, selector: string): string | null {
  if (pointOf(frame).code.method.isKernel) return null;
  const { info } = vm.shapeOf(receiver);
  const found = sendAt(frame);
  const send = found?.selector === selector ? found : undefined;
  const meant = nearest(selector, selectorsOf(info));
  return (
    aboutPeriod(frame, send) ??
    (receiver === null ? aboutNil(frame, send) : null) ??
    aboutSide(info, receiver, selector) ??
    (meant === null ? aboutKeywords(info, selector) : `did you mean #${meant} ?`)
  );
}
