// Cuts source text into tokens. It keeps no position of its own: the parser asks for the token at an offset, so it
// can look ahead, go back, or start in the middle of a file at no cost.

import type { Literal, Range, Source } from './ast.js';
import { isBlank, isDigit, isLetter, isNamePart, isOperator, skipWhile } from './characters.js';
import { IncompleteSource, SourceError } from './diagnostic.js';
import { scanNumber } from './numbers.js';

type Punctuation = '(' | ')' | '[' | ']' | '{' | '}' | '.' | ';' | ':' | '^' | '!' | ':=' | '#(' | '#[' | '#{' | '##(';
export type TokenKind = 'name' | 'keyword' | 'operator' | 'number' | 'literal' | 'end' | Punctuation;

export interface Token extends Range {
  readonly kind: TokenKind;
  /** As written. */
  readonly text: string;
  /** The value of a `number` or `literal`. */
  readonly literal: Literal | null;
}

const SINGLE_PUNCTUATION = '()[]{}.;^!';
const CHARACTER_BY_CODE = /\$<(\d+(?:r[0-9A-F]+)?)>/y;
const ACCENTED = /.\p{M}+/uy;

export class Scanner {
  protected readonly text: string;

  constructor(
    readonly source: Source,
    /** Where the text to scan stops. */
    limit: number = source.text.length,
  ) {
    this.text = source.text.slice(0, limit);
  }

  /** The first token at or after the offset. */
  tokenAt(offset: number): Token {
    const { text } = this;
    const start = this.skipBlanks(offset);
    if (start >= text.length) return this.token('end', text.length, text.length);
    const code = text.codePointAt(start) as number;
    if (isLetter(code)) return this.word(start);
    if (isDigit(code)) {
      const { literal, end } = scanNumber(this.source, start);
      return this.token('number', start, end, literal);
    }

    const first = text[start];
    if (SINGLE_PUNCTUATION.includes(first)) return this.token(first as Punctuation, start, start + 1);
    if (first === ':')
      return text[start + 1] === '=' ? this.token(':=', start, start + 2) : this.token(':', start, start + 1);
    if (first === "'") return this.quoted('string', start, start);
    if (first === '#') return this.hashed(start);
    if (first === '$') return this.character(start);
    if (first === '%' && text[start + 1] === '{' && text.includes('%}', start)) {
      const hint = 'write this method in Smalltalk';
      throw new SourceError('inline C code cannot be loaded', this.source, { start, end: start + 2 }, hint);
    }
    if (isOperator(code)) return this.token('operator', start, this.operatorEnd(start));
    if (first === '←') return this.token(':=', start, start + 1);
    if (first === '↑') return this.token('^', start, start + 1);
    throw this.strayCharacter(start, code);
  }

  /** The offset of the next character that is neither blank nor in a comment. */
  skipBlanks(offset: number): number {
    let index = skipWhile(this.text, offset, isBlank);
    while (this.text[index] === '"') index = skipWhile(this.text, this.commentEnd(index), isBlank);
    return index;
  }

  protected token(kind: TokenKind, start: number, end: number, literal: Literal | null = null): Token {
    return { kind, start, end, text: this.text.slice(start, end), literal };
  }

  private commentEnd(start: number): number {
    const { text } = this;
    if (text[start + 1] === '/' && this.source.lineComments !== false) {
      const end = skipWhile(text, start, (code) => code !== 10 && code !== 13);
      if (this.source.lineComments || !closesOnItsLine(text.slice(start + 2, end))) return end;
    }
    const close = text.indexOf('"', start + 1);
    if (close >= 0) return close + 1;
    throw new IncompleteSource('this comment never ends', this.source, { start, end: start + 1 }, 'close it with "');
  }

  private word(start: number): Token {
    const { text } = this;
    let end = skipWhile(text, start, isNamePart);
    if (end === start + 1 && text[start] === '_') return this.token(':=', start, end);
    while (text.startsWith('::', end) && isLetter(text.codePointAt(end + 2) ?? 0)) {
      end = skipWhile(text, end + 2, isNamePart);
    }
    const isKeyword = text[end] === ':' && text[end + 1] !== '=';
    return isKeyword ? this.token('keyword', start, end + 1) : this.token('name', start, end);
  }

  /** In `3@-2` the minus belongs to the number. */
  private operatorEnd(start: number): number {
    const end = skipWhile(this.text, start, isOperator);
    return end > start + 1 && this.text[end - 1] === '-' && isDigit(this.text.charCodeAt(end)) ? end - 1 : end;
  }

  private quoted(type: 'string' | 'symbol', start: number, quote: number): Token {
    const { text } = this;
    let close = text.indexOf("'", quote + 1);
    while (close >= 0 && text[close + 1] === "'") close = text.indexOf("'", close + 2);
    if (close < 0) {
      throw new IncompleteSource(`this ${type} never ends`, this.source, { start, end: quote + 1 }, "close it with '");
    }
    return this.token('literal', start, close + 1, { type, value: text.slice(quote + 1, close).replaceAll("''", "'") });
  }

  private character(start: number): Token {
    const code = this.text.codePointAt(start + 1);
    if (code === undefined) throw new SourceError('a character must follow $', this.source, { start, end: start + 1 });
    CHARACTER_BY_CODE.lastIndex = start;
    if (!CHARACTER_BY_CODE.test(this.text)) {
      // Some systems save `$é` as an `e` and a combining accent.
      ACCENTED.lastIndex = start + 1;
      const written = (this.text.charCodeAt(start + 2) >= 0x300 && ACCENTED.exec(this.text)?.[0]) || '';
      const [composed, rest] = written.normalize();
      const isOne = composed !== undefined && rest === undefined;
      const value = isOne ? (composed.codePointAt(0) as number) : code;
      return this.token('literal', start, start + 1 + (isOne ? written : String.fromCodePoint(code)).length, {
        type: 'character',
        value,
      });
    }
    const end = CHARACTER_BY_CODE.lastIndex;
    const { literal } = scanNumber(this.source, start + 2);
    if (literal.type !== 'integer' || literal.value > 0x10ffffn) {
      throw new SourceError('no character has this code', this.source, { start, end });
    }
    return this.token('literal', start, end, { type: 'character', value: Number(literal.value) });
  }

  private hashed(start: number): Token {
    const { text } = this;
    if (text.startsWith('##(', start)) return this.token('##(', start, start + 3);
    const body = skipWhile(text, start, (code) => code === 35 || code === 32);
    const first = text[body];
    if (first === '(' || first === '[' || first === '{') return this.token(`#${first}`, start, body + 1);
    if (first === "'") return this.quoted('symbol', start, body);
    const code = text.codePointAt(body) ?? 0;
    const end = isLetter(code) ? this.selectorEnd(body) : skipWhile(text, body, isOperator);
    if (end === body) {
      throw new SourceError('a symbol or an array must follow #', this.source, { start, end: start + 1 });
    }
    return this.token('literal', start, end, { type: 'symbol', value: text.slice(body, end) });
  }

  /** The end of `name` or `at:put:`. */
  selectorEnd(start: number): number {
    return skipWhile(this.text, start, (code) => code === 58 || isNamePart(code));
  }

  private strayCharacter(start: number, code: number): SourceError {
    const character = String.fromCodePoint(code);
    const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /\p{C}/u.test(character) ? name : `${character} (${name})`;
    const hint = '‘’“”`'.includes(character) ? `write strings in ' and comments in "` : undefined;
    return new SourceError(
      `unexpected character ${shown}`,
      this.source,
      { start, end: start + character.length },
      hint,
    );
  }
}

/** Whether the text after `"/` reads as the rest of an ordinary comment, as in `"/ is division"`. */
function closesOnItsLine(rest: string): boolean {
  const pieces = rest.split('"');
  return pieces.length % 2 === 0 && (pieces[0].trim() !== '' || pieces[0] === '');
}
