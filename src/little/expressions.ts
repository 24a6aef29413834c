// Little Smalltalk's expressions, as the ordinary trees that mean the same, so that the compiler need not know them.

import { literalAt, sendAt } from '../formats/items.js';
import type { Expression, Message, VariableNode } from '../syntax/ast.js';
import { BINARY, UNARY } from '../syntax/expression-parser.js';
import { MethodParser } from '../syntax/method-parser.js';

/** The numbers of the primitives that `smalltalk doPrimitive:withArguments:` knows. */
const PRIMITIVES = { first: 10n, last: 19n };

/** What stands in for the selectors that are inlined, are no operators, or must keep their meaning in the kernel. */
const RENAMED = new Map([
  ['==', 'privateIsSame:'],
  ['~~', 'privateIsNotSame:'],
  [',', 'privateJoinWith:'],
  ['indexOfSubCollection:startingAt:', 'privateIndexOf:startingAt:'],
  ['^', 'raisedTo:'],
  ['|^', 'raisedTo:'],
  ['↑', 'raisedTo:'],
]);

function renamed(selector: string): string {
  return RENAMED.get(selector) ?? selector;
}

/** The selector under which a method is defined. Object forwards the other stand-ins to their originals. */
export function definedSelector(selector: string): string {
  return selector === ',' || selector.endsWith(':') ? selector : renamed(selector);
}

export class LittleExpressionParser extends MethodParser {
  protected readsCommands = true;

  /** A bar at the start of a line, or on a line of its own, separates two methods. */
  protected atMethodSeparator(): boolean {
    if (!this.at('operator') || !this.token.text.startsWith('|')) return false;
    const { text } = this.source;
    const { start, end } = this.token;
    if (text[start - 1] === '\n') return true;
    return this.atStartOfLine() && /^[ \t]*\n/.test(text.slice(end, end + 200));
  }

  protected atStartOfLine(): boolean {
    return /(?<!\\)\n/.test(this.source.text.slice(this.previousEnd, this.token.start));
  }

  /** Outside all brackets a command ends with its line, unless the next one can only be more of it. */
  protected atEndOfCommand(): boolean {
    if (!this.readsCommands || this.isNested || !this.atStartOfLine()) return false;
    return !this.at('keyword') && !this.at(';') && (!this.at('operator') || /^[-+<|]$/.test(this.token.text));
  }

  override temporaries(): VariableNode[] {
    return this.atMethodSeparator() ? [] : this.variableList();
  }

  protected override atEndOfStatements(): boolean {
    return super.atEndOfStatements() || this.atMethodSeparator();
  }

  /** Arguments are ordinary variables here. */
  protected override isArgument(): boolean {
    return false;
  }

  /** Each part after a `;` goes to the value of all that is before the first, and that value is the result. */
  protected override cascade(receiver: Expression, start: number): Expression {
    const parts = this.cascadedParts();
    const end = this.previousEnd;
    parts.push([{ selector: 'yourself', args: [], selectorRange: { start, end } }]);
    return { kind: 'cascade', receiver, parts, start, end };
  }

  override message(loosest: number): Message | null {
    if (this.atMethodSeparator() || this.atEndOfCommand()) return null;
    if (this.at('^') && loosest >= BINARY && !this.atStartOfLine()) {
      const { start, end } = this.take();
      const operand = this.token.start;
      const args = [this.messagesTo(this.primary(), operand, UNARY)];
      return { selector: renamed('^'), args, selectorRange: { start, end } };
    }
    const message = super.message(loosest);
    return message && { ...message, selector: renamed(message.selector) };
  }

  protected override primary(): Expression {
    const { token } = this;
    if (this.accept('name', 'selfProcess')) return sendAt(token, 'smalltalk', 'privateActiveProcess');
    if (this.at('operator', '<') && this.after().text === 'primitive') return this.primitive();
    if (this.at('operator', '+') && this.after().kind === 'number') this.take();
    return super.primary();
  }

  private primitive(): Expression {
    const { start } = this.open();
    this.take();
    const number = this.expect('number', 'the number of a primitive');
    const { literal } = number;
    if (literal?.type !== 'integer' || literal.value < PRIMITIVES.first || literal.value > PRIMITIVES.last) {
      const hint = `only ${PRIMITIVES.first} to ${PRIMITIVES.last} are; send a message instead`;
      throw this.error(`primitive ${number.text} is not supported`, { start, end: number.end }, hint);
    }
    const elements: Expression[] = [];
    while (!this.acceptOperator('>')) elements.push(this.primary());
    this.leave();
    const range = { start, end: this.previousEnd };
    const args = [literalAt(number, literal), { kind: 'brace', elements, ...range } as const];
    return sendAt(range, 'smalltalk', 'doPrimitive:withArguments:', args);
  }
}
