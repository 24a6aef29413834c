// Walking syntax trees, and the limit on their depth that lets the compiler recurse over them without care.

import type { Range, Source, Statement } from './ast.js';
import { SourceError } from './diagnostic.js';

/** Each bracket is a level, and so is each message of a chain such as `1 + 2 + 3`. */
export const MAX_DEPTH = 1000;

export function tooDeep(source: Source, range: Range): SourceError {
  const message = `this code is nested more than ${MAX_DEPTH} levels deep`;
  return new SourceError(message, source, range, 'move a part into a variable or a method');
}

/** The nodes directly inside, in the order of the source. */
export function childrenOf(node: Statement): readonly Statement[] {
  switch (node.kind) {
    case 'literal':
    case 'variable':
      return [];
    case 'assignment':
      return [node.variable, node.value];
    case 'return':
      return [node.value];
    case 'send':
      return [node.receiver, ...node.args];
    case 'cascade':
      return [node.receiver, ...node.parts.flat().flatMap((message) => message.args)];
    case 'brace':
      return node.elements;
    case 'block':
      return node.statements;
  }
}

export function checkDepth(source: Source, statement: Statement): void {
  // Every level takes at least a character.
  if (statement.end - statement.start <= MAX_DEPTH) return;
  const pending: [Statement, number][] = [[statement, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const node = next[0];
    const chain = node.kind === 'cascade' ? node.parts.reduce((most, part) => Math.max(most, part.length), 0) : 0;
    const depth = next[1] + chain;
    if (depth > MAX_DEPTH) throw tooDeep(source, node);
    for (const child of childrenOf(node)) pending.push([child, depth + 1]);
  }
}
