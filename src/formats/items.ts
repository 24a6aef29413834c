// What a file of any format comes down to: a list of things to do, in order. The loader knows only these.

import type { Body, ClassNode, Expression, Literal, Range, Source, Statement, VariableNode } from '../syntax/ast.js';
import { send } from '../syntax/expression-parser.js';

interface Placed {
  readonly source: Source;
  /** The `Namespace current: Name [...]` blocks around it, outermost first. */
  readonly namespace: readonly string[];
}

/** Makes or extends a class. Its pragmas and the values of its class variables follow as evaluations. */
export interface Definition extends Placed {
  readonly kind: 'definition';
  readonly node: ClassNode;
  /** Of its methods, from Smalltalk/X's `privateMethodsFor:` and `protectedMethodsFor:`. */
  readonly privacy?: 'private' | 'protected';
  /** Unless this is true when its turn comes, the definition is passed over. */
  readonly condition?: Expression;
  /** The class in whose body this extension stands, which must inherit from the one extended. */
  readonly heir?: VariableNode;
  /** The methods that the class had before are dropped. */
  readonly replacesMethods?: boolean;
}

/** `| a b |` at the top level. A variable that exists keeps its value, unless this starts a `fresh` chunk. */
export interface Declaration extends Placed {
  readonly kind: 'declaration';
  readonly names: readonly string[];
  readonly fresh: boolean;
}

export interface Evaluation extends Placed {
  readonly kind: 'evaluation';
  readonly body: Body;
  /** The class that is `self`, and whose class variables are in scope. */
  readonly receiver?: VariableNode;
  /** `setup` completes a class before any of its code runs; `initialization` then gives it its first values. */
  readonly role: 'statement' | 'setup' | 'initialization';
}

export type Item = Definition | Declaration | Evaluation;

/** Items that share their top-level variables. */
export type Program = readonly Item[];

export function bodyOf(statement: Statement): Body {
  return { parameters: [], temporaries: [], statements: [statement], start: statement.start, end: statement.end };
}

export function literalAt({ start, end }: Range, literal: Literal): Expression {
  return { kind: 'literal', literal, start, end };
}

/** A send that the source implies without spelling it out. Its errors point at `range`. */
export function sendAt(
  range: Range,
  receiver: Expression | string,
  selector: string,
  args: readonly Expression[] = [],
): Expression {
  const { start, end } = range;
  const node: Expression = typeof receiver === 'string' ? { kind: 'variable', name: receiver, start, end } : receiver;
  return send(node, { selector, args, selectorRange: { start, end } }, start, end);
}

/** Such a send to `self`, as a statement. */
export function impliedSend(range: Range, selector: string, args: readonly Expression[] = []): Body {
  return bodyOf(sendAt(range, 'self', selector, args));
}

/** The names in `Super subclass: #Name ...` and its variants, if that is what the statement is. */
export function subclassMessage(statement: Statement): { name: string; superclass: string } | null {
  if (statement.kind !== 'send' || !/^\w*[sS]ubclass:/.test(statement.selector)) return null;
  const { receiver, args } = statement;
  const name = args[0].kind === 'literal' ? args[0].literal : null;
  if (name?.type !== 'symbol' && name?.type !== 'string') return null;
  return { name: name.value, superclass: receiver.kind === 'variable' ? receiver.name : 'nil' };
}
