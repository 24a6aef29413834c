// Statements and expressions, by recursive descent. It also keeps the names that each block declares, so that
// assigning to an argument is found with the other syntax errors, before any of a file runs.

import type {
  AssignmentNode,
  BlockNode,
  Body,
  BraceNode,
  Expression,
  Message,
  SendNode,
  Statement,
  VariableNode,
} from './ast.js';
import { readLiteral } from './literals.js';
import { TokenReader } from './token-reader.js';
import { checkDepth } from './tree.js';

const RESERVED = new Set(['self', 'super', 'thisContext', 'nil', 'true', 'false']);

/** How loosely a message binds. An argument is made of messages that bind tighter than its own. */
export const UNARY = 1;
export const BINARY = 2;
export const KEYWORD = 3;

type Scope = Pick<Body, 'parameters' | 'temporaries'>;

export function send(receiver: Expression, message: Message, start: number, end: number): SendNode {
  const { selector, args, selectorRange } = message;
  return { kind: 'send', receiver, selector, args, selectorRange, start, end };
}

export class ExpressionParser extends TokenReader {
  private readonly scopes: Scope[] = [];

  /** Temporaries and statements, up to a closing bracket, a `!` or the end. */
  body(): Body {
    const { start } = this.token;
    const temporaries = this.temporaries();
    const statements = this.statementsIn({ parameters: [], temporaries });
    return { parameters: [], temporaries, statements, start, end: Math.max(start, this.previousEnd) };
  }

  /** Any lists such as `| a b |` that come next. */
  temporaries(): VariableNode[] {
    let names: VariableNode[] = [];
    while (this.at('operator') && this.token.text.startsWith('|')) names = names.concat(this.variableList());
    return names;
  }

  /** One list only: in a class, the `|` that follows may be the selector of a method. */
  variableList(): VariableNode[] {
    const names: VariableNode[] = [];
    if (!this.acceptOperator('|')) return names;
    while (this.at('name')) names.push(this.declaredName());
    if (!this.acceptOperator('|')) throw this.expected("a variable name or '|'");
    return names;
  }

  declaredName(): VariableNode {
    const token = this.expect('name', 'a variable name');
    if (RESERVED.has(token.text) || token.text.includes(':')) {
      throw this.error(`${token.text} cannot be the name of a variable`, token);
    }
    return { kind: 'variable', name: token.text, start: token.start, end: token.end };
  }

  checkDistinct(variables: readonly VariableNode[]): void {
    if (variables.length < 2) return;
    const seen = new Set<string>();
    for (const variable of variables) {
      if (seen.has(variable.name)) throw this.error(`${variable.name} is declared twice`, variable);
      seen.add(variable.name);
    }
  }

  statementsIn(scope: Scope): Statement[] {
    this.checkDistinct([...scope.parameters, ...scope.temporaries]);
    this.scopes.push(scope);
    const statements: Statement[] = [];
    while (!this.atEndOfStatements()) {
      if (this.accept('.')) continue;
      statements.push(this.statement());
      this.checkEndOfStatement();
    }
    this.scopes.pop();
    return statements;
  }

  protected atEndOfStatements(): boolean {
    const { kind } = this.token;
    return kind === ']' || kind === 'end' || kind === '!' || kind === ')' || kind === '}';
  }

  checkEndOfStatement(): void {
    if (this.at('.') || this.atEndOfStatements()) return;
    const hint = this.at(':=') ? "only a variable can be assigned; is a '.' missing before it?" : undefined;
    throw this.expected("a message or '.'", hint);
  }

  statement(): Statement {
    const { start } = this.token;
    const statement: Statement = this.accept('^')
      ? { kind: 'return', value: this.expression(), start, end: this.previousEnd }
      : this.expression();
    if (this.scopes.length <= 1) checkDepth(this.source, statement);
    return statement;
  }

  expression(): Expression {
    const { start, kind } = this.token;
    const primary = this.primary();
    if (kind === 'name' && this.at(':=')) return this.assignment(primary);
    const expression = this.messagesTo(primary, start, KEYWORD);
    return this.at(';') ? this.cascade(expression, start) : expression;
  }

  private assignment(variable: Expression): AssignmentNode {
    if (variable.kind !== 'variable' || RESERVED.has(variable.name)) {
      throw this.error(`cannot assign to ${this.source.text.slice(variable.start, variable.end)}`, variable);
    }
    if (this.isArgument(variable.name)) {
      throw this.error(`cannot assign to the argument ${variable.name}`, variable, 'copy it into a temporary');
    }
    this.open();
    const value = this.expression();
    this.leave();
    return { kind: 'assignment', variable, value, start: variable.start, end: this.previousEnd };
  }

  protected isArgument(name: string): boolean {
    const declares = (variables: readonly VariableNode[]): boolean => variables.some((each) => each.name === name);
    const scope = this.scopes.findLast((each) => declares(each.parameters) || declares(each.temporaries));
    return scope !== undefined && declares(scope.parameters);
  }

  protected cascade(first: Expression, start: number): Expression {
    if (first.kind !== 'send') throw this.error("a ';' must follow a message");
    const { receiver, selector, args, selectorRange } = first;
    const parts = [[{ selector, args, selectorRange }], ...this.cascadedParts()];
    return { kind: 'cascade', receiver, parts, start, end: this.previousEnd };
  }

  protected cascadedParts(): Message[][] {
    const parts: Message[][] = [];
    while (this.accept(';')) {
      const part: Message[] = [];
      for (let message = this.message(KEYWORD); message !== null; message = this.message(KEYWORD)) part.push(message);
      if (part.length === 0) throw this.expected("a message after ';'");
      parts.push(part);
    }
    return parts;
  }

  protected messagesTo(receiver: Expression, start: number, loosest: number): Expression {
    let result = receiver;
    for (let message = this.message(loosest); message !== null; message = this.message(loosest)) {
      result = send(result, message, start, this.previousEnd);
    }
    return result;
  }

  /** The next message, unless it binds more loosely than allowed. Its arguments take all tighter ones after it. */
  message(loosest: number): Message | null {
    const { kind, text, start, end } = this.token;
    if (kind === 'name') {
      this.take();
      return { selector: text, args: [], selectorRange: { start, end } };
    }
    if (kind === 'operator' && loosest >= BINARY) {
      this.take();
      const operand = this.token.start;
      return { selector: text, args: [this.messagesTo(this.primary(), operand, UNARY)], selectorRange: { start, end } };
    }
    if (kind !== 'keyword' || loosest < KEYWORD) return null;
    const args: Expression[] = [];
    let selector = '';
    let last = end;
    while (this.at('keyword')) {
      selector += this.token.text;
      last = this.take().end;
      const operand = this.token.start;
      args.push(this.messagesTo(this.primary(), operand, BINARY));
    }
    return { selector, args, selectorRange: { start, end: last } };
  }

  protected primary(): Expression {
    const { kind, start } = this.token;
    const literal = readLiteral(this);
    if (literal !== null) return { kind: 'literal', literal, start, end: this.previousEnd };
    switch (kind) {
      case 'name':
        return this.qualifiedName('a name');
      case '[':
        return this.block();
      case '{':
        return this.brace();
      case '##(':
        return this.compileTimeConstant();
      case '(': {
        this.open();
        const inner = this.expression();
        this.close(')');
        return inner;
      }
      default:
        throw this.expected('an expression');
    }
  }

  private block(): BlockNode {
    const { start } = this.open();
    const parameters: VariableNode[] = [];
    while (this.accept(':')) parameters.push(this.declaredName());
    if (parameters.length > 0 && !this.acceptOperator('|') && !this.at(']')) {
      throw this.expected("'|' after the arguments of the block");
    }
    const temporaries = this.temporaries();
    const statements = this.statementsIn({ parameters, temporaries });
    this.close(']');
    return { kind: 'block', parameters, temporaries, statements, start, end: this.previousEnd };
  }

  private brace(): BraceNode {
    const { start } = this.open();
    const elements: Expression[] = [];
    while (!this.atEndOfStatements()) {
      if (this.accept('.')) continue;
      elements.push(this.expression());
      this.checkEndOfStatement();
    }
    this.close('}');
    return { kind: 'brace', elements, start, end: this.previousEnd };
  }

  /** GNU Smalltalk's `##(...)`, read as `[...] value`. */
  private compileTimeConstant(): Expression {
    const opener = this.open();
    const body = this.body();
    this.close(')');
    const { start } = opener;
    const end = this.previousEnd;
    const message = { selector: 'value', args: [], selectorRange: { start, end: opener.end } };
    return send({ kind: 'block', ...body, start, end }, message, start, end);
  }
}
