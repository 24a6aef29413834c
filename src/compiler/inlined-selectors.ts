// Which sends the compiler turns into branches and loops.

import type { BlockNode, Expression, SendNode } from '../syntax/ast.js';

/** Defining one of these anywhere outside the kernel stops them all from being inlined. */
export const NIL_TESTS: ReadonlySet<string> = new Set(['ifNil:', 'ifNotNil:', 'ifNil:ifNotNil:', 'ifNotNil:ifNil:']);

function isBlockOf(node: Expression, fewest: number, most: number = fewest): node is BlockNode {
  return node.kind === 'block' && node.parameters.length >= fewest && node.parameters.length <= most;
}

/** The sign of a literal step, or 0 if it is not a literal number. */
export function directionOf(step: Expression): number {
  if (step.kind !== 'literal') return 0;
  const { literal } = step;
  return literal.type === 'integer' || literal.type === 'float' ? Math.sign(Number(literal.value)) : 0;
}

/** The literal blocks of a send that is inlined, or null for a real send. */
export function inlinedBlocks(send: SendNode, nilTests: boolean): readonly Expression[] | null {
  const { receiver, args, selector } = send;
  if (receiver.kind === 'variable' && receiver.name === 'super') return null;
  switch (selector) {
    case 'ifTrue:':
    case 'ifFalse:':
    case 'ifTrue:ifFalse:':
    case 'ifFalse:ifTrue:':
    case 'and:':
    case 'or:':
    case 'timesRepeat:':
      return args.every((arg) => isBlockOf(arg, 0)) ? args : null;
    case 'whileTrue:':
    case 'whileFalse:':
    case 'whileTrue':
    case 'whileFalse':
    case 'repeat': {
      const blocks = [receiver, ...args];
      return blocks.every((each) => isBlockOf(each, 0)) ? blocks : null;
    }
    case 'to:do:':
      return isBlockOf(args[1], 1) ? [args[1]] : null;
    case 'to:by:do:':
      return directionOf(args[1]) !== 0 && isBlockOf(args[2], 1) ? [args[2]] : null;
    default: {
      if (!nilTests || !NIL_TESTS.has(selector)) return null;
      const keywords = selector.split(':');
      return args.every((arg, index) => isBlockOf(arg, 0, keywords[index] === 'ifNil' ? 0 : 1)) ? args : null;
    }
  }
}
