// The Smalltalk face of methods, and what can be learnt from their syntax trees without compiling them.

import type { Machine } from '../runtime/machine.js';
import { Method } from '../runtime/method.js';
import { isObject, type StObject, type Value } from '../runtime/values.js';
import type { Body, Message, Statement } from '../syntax/ast.js';
import { childrenOf } from '../syntax/tree.js';

interface MethodObject extends StObject {
  method: Method | null;
}

/** The one CompiledMethod that stands for a method. */
export function methodObject(vm: Machine, method: Method): StObject {
  method.object ??= Object.assign(vm.classes.named('CompiledMethod').shape.create(), { method });
  return method.object;
}

export function methodOf(value: Value): Method | undefined {
  const method = isObject(value) ? (value as MethodObject).method : undefined;
  return method instanceof Method ? method : undefined;
}

export function sourceOf({ source, node }: Method): string {
  return source.text.slice(node.start, node.end);
}

/** Every node under the statements, each before those inside it. */
export function nodesOf(body: Body): Statement[] {
  const nodes: Statement[] = [];
  const pending = body.statements.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return nodes;
}

export function messagesOf(body: Body): Message[] {
  return nodesOf(body).flatMap((node): readonly Message[] => {
    if (node.kind === 'cascade') return node.parts.flat();
    return node.kind === 'send' ? [node] : [];
  });
}

/** The names that a method reads and assigns, other than its own arguments and temporaries. */
export function outerNamesOf(method: Method): { read: Set<string>; assigned: Set<string> } {
  const { scopes } = method.unit;
  const nodes = nodesOf(method.node);
  const targets = new Set<Statement>(nodes.flatMap((node) => (node.kind === 'assignment' ? [node.variable] : [])));
  const read = new Set<string>();
  for (const node of nodes) {
    if (node.kind === 'variable' && !targets.has(node) && scopes.variable(node) === undefined) read.add(node.name);
  }
  return { read, assigned: scopes.assignedNames };
}

/** The first comment, if it comes before the first statement. */
export function commentOf({ source, node }: Method): string | null {
  const head = source.text.slice(node.start, node.statements[0]?.start ?? node.end);
  // A pragma's strings and characters may hold quotation marks.
  for (const [, comment] of head.matchAll(/'[^']*'|\$.|"([^"]*)"/gsu)) if (comment !== undefined) return comment;
  return null;
}
