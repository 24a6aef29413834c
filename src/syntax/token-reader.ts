// The ground floor of every parser: the current token, ways to test and take it, and errors that point at it.

import type { Range, Source, VariableNode } from './ast.js';
import { isCapitalized } from './characters.js';
import { IncompleteSource, SourceError } from './diagnostic.js';
import type { Scanner, Token, TokenKind } from './scanner.js';
import { MAX_DEPTH, tooDeep } from './tree.js';

export class TokenReader {
  readonly source: Source;
  /** The end of the last token taken. */
  previousEnd: number;
  private current: Token | null = null;
  /** The brackets that are open, outermost first. */
  private readonly opened: Token[] = [];

  constructor(
    readonly scanner: Scanner,
    start = 0,
  ) {
    this.source = scanner.source;
    this.previousEnd = start;
  }

  /** Whether any bracket is open. */
  get isNested(): boolean {
    return this.opened.some((each) => each.kind !== ':=');
  }

  /** Scanned only when asked for, so nothing past the last token that a parser needs is ever looked at. */
  get token(): Token {
    this.current ??= this.scanner.tokenAt(this.previousEnd);
    return this.current;
  }

  /** The token after the given one. */
  after(token: Token = this.token): Token {
    return this.scanner.tokenAt(token.end);
  }

  seek(offset: number): void {
    this.previousEnd = offset;
    this.current = null;
  }

  take(): Token {
    const { token } = this;
    this.seek(token.end);
    return token;
  }

  at(kind: TokenKind, text?: string): boolean {
    return this.token.kind === kind && (text === undefined || this.token.text === text);
  }

  accept(kind: TokenKind, text?: string): boolean {
    const found = this.at(kind, text);
    if (found) this.take();
    return found;
  }

  /** Takes the start of an operator: the scanner reads the bars of `[:a||b|` as one token. */
  acceptOperator(prefix: string): boolean {
    const found = this.at('operator') && this.token.text.startsWith(prefix);
    if (found) this.seek(this.token.start + prefix.length);
    return found;
  }

  expect(kind: TokenKind, what: string): Token {
    if (!this.at(kind)) throw this.expected(what);
    return this.take();
  }

  /** Takes an opening bracket, or whatever else starts a level of nesting. */
  open(): Token {
    if (this.opened.length >= MAX_DEPTH) throw tooDeep(this.source, this.token);
    this.opened.push(this.token);
    return this.take();
  }

  /** Takes the bracket that ends the innermost level. */
  close(kind: ')' | ']' | '}'): void {
    if (!this.accept(kind)) {
      const opener = this.opened.at(-1) as Token;
      const isCutShort = this.at('!') || (kind === ')' && (this.at('.') || this.at(']')));
      if (!isCutShort) throw this.expected(`'${kind}'`);
      throw this.error(`this '${opener.text}' is never closed`, opener, `a '${kind}' is missing`);
    }
    this.leave();
  }

  /** Ends a level that has no closing bracket. */
  leave(): void {
    this.opened.pop();
  }

  /** A name, which may lead through namespaces: `Outer.Inner` or `Outer::Inner`. */
  qualifiedName(what: string): VariableNode {
    const { start, text } = this.expect('name', what);
    let name = text;
    while (this.source.text[this.previousEnd] === '.' && isCapitalized(name) && this.at('.')) {
      const next = this.after();
      if (next.kind !== 'name' || next.start !== this.token.end || !isCapitalized(next.text)) break;
      name += `.${next.text}`;
      this.seek(next.end);
    }
    return { kind: 'variable', name: name.replaceAll('::', '.'), start, end: this.previousEnd };
  }

  error(message: string, range: Range = this.token, hint?: string): SourceError {
    return new SourceError(message, this.source, { start: range.start, end: range.end }, hint);
  }

  expected(what: string, hint?: string): SourceError {
    const { token, source } = this;
    if (token.kind !== 'end') return this.error(`expected ${what}, found ${describe(token)}`, token, hint);
    const opener = this.opened.findLast((each) => each.kind !== ':=');
    if (opener !== undefined) return new IncompleteSource(`this '${opener.text}' is never closed`, source, opener);
    const end = this.previousEnd;
    return new IncompleteSource(`expected ${what}, but the text ends here`, source, { start: end, end });
  }
}

function describe(token: Token): string {
  if (token.literal === null) return `'${token.text.slice(0, 40)}'`;
  return token.kind === 'number' ? 'a number' : `a ${token.literal.type}`;
}
