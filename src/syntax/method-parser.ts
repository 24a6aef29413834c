// Methods: a selector pattern, then pragmas, temporaries and statements, with or without brackets around them.

import type { Literal, MethodNode, Pragma, VariableNode } from './ast.js';
import { ExpressionParser } from './expression-parser.js';
import { readArray, readLiteral } from './literals.js';

const C_CALLS = /^(cCall:|asyncCCall:|cdecl:|apicall:)/;

export interface Pattern {
  readonly selector: string;
  readonly parameters: VariableNode[];
  readonly start: number;
}

/** The method with a `<category: ...>` pragma, for formats that give the category outside the method. */
export function inCategory(method: MethodNode, category: string | undefined): MethodNode {
  if (category === undefined || method.pragmas.some((pragma) => pragma.selector === 'category:')) return method;
  const { start } = method;
  const pragma: Pragma = { selector: 'category:', args: [{ type: 'string', value: category }], start, end: start };
  return { ...method, pragmas: [...method.pragmas, pragma] };
}

/** Skein's own primitives are named by one string; any other form belongs to another system's virtual machine. */
function isForeignPrimitive({ selector, args }: Pragma): boolean {
  return selector.startsWith('primitive:') && (args.length > 1 || args[0].type !== 'string');
}

export class MethodParser extends ExpressionParser {
  /** `pattern [ body ]` */
  bracketMethod(): MethodNode {
    const pattern = this.pattern();
    if (!this.at('[')) throw this.expected(`'[' to start the body of #${pattern.selector}`);
    this.open();
    const method = this.methodBody(pattern);
    this.close(']');
    return { ...method, end: this.previousEnd };
  }

  /** `pattern body`, with any comments after it. */
  plainMethod(): MethodNode {
    const method = this.methodBody(this.pattern());
    const comments = this.source.text.slice(method.end, this.token.start).trimEnd();
    return { ...method, end: method.end + comments.length };
  }

  pattern(): Pattern {
    const { start, kind, text } = this.token;
    if (kind === 'name' || kind === 'operator') {
      this.take();
      return { selector: text, parameters: kind === 'name' ? [] : [this.declaredName()], start };
    }
    if (kind !== 'keyword') throw this.expected('the selector of a method');
    const parameters: VariableNode[] = [];
    let selector = '';
    while (this.at('keyword')) {
      selector += this.take().text;
      parameters.push(this.declaredName());
    }
    return { selector, parameters, start };
  }

  private methodBody({ selector, parameters, start }: Pattern): MethodNode {
    const written: Pragma[] = [];
    let temporaries: VariableNode[] = [];
    while (this.at('operator')) {
      if (this.token.text.startsWith('|')) temporaries = temporaries.concat(this.temporaries());
      else if (this.token.text === '<') written.push(this.pragma());
      else break;
    }

    const foreign = written.find(isForeignPrimitive);
    const errorCode = foreign?.selector.endsWith('error:') ? foreign.args.at(-1) : undefined;
    if (foreign !== undefined && errorCode?.type === 'symbol') {
      temporaries.push({ kind: 'variable', name: errorCode.value, start: foreign.start, end: foreign.end });
    }
    const statements = this.statementsIn({ parameters, temporaries });
    if (foreign !== undefined && statements.length === 0) {
      const message = `#${selector} needs a primitive of another Smalltalk and has no code to fall back on`;
      throw this.error(message, foreign, 'add statements that do its work');
    }
    const pragmas = written.filter((pragma) => !isForeignPrimitive(pragma));
    return { kind: 'method', selector, parameters, temporaries, pragmas, statements, start, end: this.previousEnd };
  }

  /** `<name>` or `<keyword: literal ...>` */
  pragma(): Pragma {
    const { start } = this.take();
    if (C_CALLS.test(this.token.text)) {
      throw this.error('a call to a C function cannot be loaded', this.token, 'write this method in Smalltalk');
    }
    const args: Literal[] = [];
    let selector = this.at('name') ? this.take().text : '';
    if (selector === '') {
      do {
        selector += this.expect('keyword', 'the selector of a pragma').text;
        args.push(this.pragmaArgument());
      } while (this.at('keyword'));
      // Smalltalk/X lists details after the last argument: <resource: #keyboard (#Return)>.
      if (this.at('(')) readArray(this);
    }
    if (!this.acceptOperator('>')) throw this.expected("'>' to end the pragma");
    return { selector, args, start, end: this.previousEnd };
  }

  private pragmaArgument(): Literal {
    const literal = readLiteral(this);
    if (literal === null) return { type: 'symbol', value: this.qualifiedName('a literal').name };
    if (literal.type !== 'string') return literal;
    let { value } = literal;
    while (this.accept('operator', ',')) {
      const next = this.token.literal;
      if (next?.type !== 'string') throw this.expected('a string');
      value += next.value;
      this.take();
    }
    return { type: 'string', value };
  }
}
