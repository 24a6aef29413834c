// The variables outside a piece of code that it names: instance variables, globals, class variables and a script's own.

import type { NamedField } from '../runtime/class-info.js';
import type { Method } from '../runtime/method.js';
import { resolveName } from '../runtime/names.js';
import type { Binding } from '../runtime/values.js';
import type { Body, Statement } from '../syntax/ast.js';
import { childrenOf } from '../syntax/tree.js';

const PSEUDO_VARIABLES = new Set(['self', 'super', 'thisContext']);

type Use = 'read' | 'any';

/** `body` is the method's own or one of its blocks; nested blocks are included. */
function variablesNamedIn(method: Method, body: Body, use: Use): Map<string, NamedField | Binding> {
  const { scopes } = method.unit;
  const variables = new Map<string, NamedField | Binding>();
  const pending: Statement[] = [...body.statements];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === 'assignment' && use === 'read') pending.push(node.value);
    else for (const child of childrenOf(node)) pending.push(child);
    if (node.kind !== 'variable' || PSEUDO_VARIABLES.has(node.name) || scopes.variable(node) !== undefined) continue;
    const [name] = node.name.split('.');
    variables.set(name, resolveName(method, name, scopes.assignedNames.has(name)));
  }
  return variables;
}

export function bindingsNamedIn(method: Method, body: Body, use: Use): Map<string, Binding> {
  const variables = [...variablesNamedIn(method, body, use)];
  return new Map(variables.filter((entry): entry is [string, Binding] => !('property' in entry[1])));
}

export function namesInstanceVariable(method: Method): boolean {
  return [...variablesNamedIn(method, method.node, 'any').values()].some((variable) => 'property' in variable);
}
