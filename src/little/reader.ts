// Reads a Little Smalltalk file: class descriptions, and commands and directives as they are typed at its prompt.

import { bodyOf, type Item, literalAt, type Program, sendAt } from '../formats/items.js';
import type { Body, Expression, MethodNode, Source, Statement, VariableNode } from '../syntax/ast.js';
import { isCapitalized } from '../syntax/characters.js';
import { draftClass } from '../syntax/class-parser.js';
import { childrenOf } from '../syntax/tree.js';
import { definedSelector, LittleExpressionParser } from './expressions.js';
import { LittleScanner } from './scanner.js';

/** What `smalltalk` is sent for each directive. */
const DIRECTIVES = new Map([
  ['i', 'privateRead:'],
  ['r', 'privateRead:'],
  ['e', 'privateEdit:'],
  ['s', 'privateSave:'],
  ['l', 'privateLoad:'],
  ['!', 'sh:'],
]);

/** The display levels from which the value of an expression, and of an assignment, is shown. */
const [EXPRESSIONS, ASSIGNMENTS] = [1n, 2n];

export function readLittle(source: Source): Program {
  return new LittleReader(source).program();
}

/** The text of one method, as stored apart from its class. */
export function parseLittleMethod(source: Source): MethodNode {
  return new LittleReader(source).wholeMethod();
}

/** The text of some statements, such as one block. */
export function parseLittleBody(source: Source): Body {
  return new LittleReader(source).body();
}

class LittleReader extends LittleExpressionParser {
  private readonly items: Item[] = [];

  constructor(source: Source) {
    super(
      new LittleScanner({ ...source, lineComments: false, dialect: 'little' }),
      /^#!.*/.exec(source.text)?.[0].length,
    );
  }

  program(): Program {
    while (!this.at('end')) {
      if (this.at(')')) this.directive();
      else if (this.atClassDescription()) this.classDescription();
      else if (!this.accept('.')) this.command();
    }
    return this.items;
  }

  wholeMethod(): MethodNode {
    this.readsCommands = false;
    const method = this.method();
    this.expect('end', 'the end of the method');
    return method;
  }

  private evaluate(statement: Statement): void {
    const { source } = this;
    this.items.push({ kind: 'evaluation', body: bodyOf(statement), role: 'statement', source, namespace: [] });
  }

  private directive(): void {
    const { start } = this.token;
    const lineEnd = this.source.text.indexOf('\n', start);
    const range = { start, end: lineEnd < 0 ? this.source.text.length : lineEnd };
    const line = this.source.text.slice(start, range.end);
    const [, letter, operand = ''] = /^\)(!|\w*)(.*)$/s.exec(line) as RegExpExecArray;
    const selector = DIRECTIVES.get(letter);
    if (selector === undefined) throw this.error('unknown directive', range, 'use )i )r )e )s )l or )!');
    if (operand.trim() === '')
      throw this.error(`)${letter} needs ${letter === '!' ? 'a command' : 'a file name'}`, range);
    this.seek(range.end);
    this.evaluate(sendAt(range, 'smalltalk', selector, [literalAt(range, { type: 'string', value: operand.trim() })]));
  }

  private command(): void {
    if (this.at('operator', '|')) {
      const names = this.variableList().map((each) => each.name);
      this.items.push({ kind: 'declaration', names, fresh: false, source: this.source, namespace: [] });
      return;
    }
    const statement = this.statement();
    if (!this.at('.') && !this.at('end') && !this.atStartOfLine())
      throw this.expected('a message or the end of the line');
    if (
      statement.kind === 'return' ||
      (statement.kind === 'send' && /^print(Nl|NoReturn|At:)?$/.test(statement.selector))
    ) {
      this.evaluate(statement);
      return;
    }
    const level = literalAt(statement, {
      type: 'integer',
      value: statement.kind === 'assignment' ? ASSIGNMENTS : EXPRESSIONS,
    });
    this.evaluate(sendAt(statement, 'smalltalk', 'privateShow:fromLevel:', [statement, level]));
  }

  private atClassDescription(): boolean {
    if (!this.at('name', 'Class')) return false;
    const next = this.after();
    return (next.kind === 'name' || next.kind === 'keyword') && isCapitalized(next.text);
  }

  private classDescription(): void {
    this.take();
    // `Name: Super` and `Name:Super` scan as a keyword.
    const { start, text } = this.token;
    const name: VariableNode = {
      kind: 'variable',
      name: text.replace(':', ''),
      start,
      end: start + text.replace(':', '').length,
    };
    this.seek(name.end);
    const superclass = this.accept(':') ? this.declaredName() : { ...name, name: 'Object' };
    const draft = draftClass(name, superclass);
    draft.instanceSide.variables = this.variableList();
    this.checkDistinct(draft.instanceSide.variables);
    draft.pragmas.push({
      selector: 'category:',
      args: [{ type: 'string', value: this.source.name }],
      start,
      end: start,
    });

    if (!this.at('[')) throw this.expected(`'[' to start the methods of ${name.name}`);
    this.open();
    while (!this.at(']') && !this.at('end')) {
      draft.instanceSide.methods.push(this.method());
      if (this.atMethodSeparator()) this.acceptOperator('|');
      else break;
    }
    this.close(']');
    this.items.push({ kind: 'definition', node: draft, replacesMethods: true, source: this.source, namespace: [] });
  }

  private method(): MethodNode {
    const { start } = this.token;
    const pattern = this.at('^') ? { selector: this.take().text, parameters: [this.declaredName()] } : this.pattern();
    const { parameters } = pattern;
    const selector = definedSelector(pattern.selector);
    const temporaries = this.temporaries();
    const statements = this.statementsIn({ parameters, temporaries });
    // An instance is set up by each of its classes in turn, from the top.
    if ((selector === 'new' || selector === 'new:') && !statements.some(passesNewOn)) {
      statements.unshift(sendAt({ start, end: start + selector.length }, 'super', 'new'));
    }
    return { kind: 'method', selector, parameters, temporaries, pragmas: [], statements, start, end: this.previousEnd };
  }
}

function passesNewOn(node: Statement): boolean {
  const isOwn = (receiver: Expression): boolean => receiver.kind === 'variable' && /^(self|super)$/.test(receiver.name);
  return (
    (node.kind === 'send' && /^new:?$/.test(node.selector) && isOwn(node.receiver)) ||
    childrenOf(node).some(passesNewOn)
  );
}
