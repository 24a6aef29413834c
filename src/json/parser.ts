// Reads JSON (RFC 8259) straight into Smalltalk values.
//
// JSON.parse will not do: it rounds large integers, cannot tell 1.0 from 1, and reorders keys that look like numbers.
// Keys become Strings, never Symbols, so text from outside leaves nothing behind.

import { bufferOf, byteOrderMarkOf, endOfUtf8, UTF8, UTF16BE, UTF16LE } from '../io/encodings.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { integerOf, type Value } from '../runtime/values.js';

export const MAX_DEPTH = 1000;
export const MAX_DIGITS = 100_000;

export interface JsonBuilder {
  string(text: string): Value;
  float(double: number): Value;
  array(items: Value[]): Value;
  /** Takes keys and values in turn. */
  object(members: Value[]): Value;
}

const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

function errorAfter(before: string, complaint: string): SmalltalkError {
  const lines = before.split(/\r\n|\r|\n/);
  const column = [...lines[lines.length - 1]].length + 1;
  return new SmalltalkError(`invalid JSON at line ${lines.length}, column ${column}: ${complaint}`, 'JsonError');
}

/** The text of a document in UTF-8 or UTF-16. Its first character is ASCII, which tells UTF-16 without a mark. */
export function decodeJson(data: Uint8Array): string {
  const mark = byteOrderMarkOf(data);
  const bytes = bufferOf(data).subarray(mark?.length ?? 0);
  const encoding = mark?.encoding ?? (bytes[0] === 0 ? UTF16BE : bytes[1] === 0 ? UTF16LE : UTF8);
  const end = encoding === UTF8 ? endOfUtf8(bytes) : bytes.length;
  if (end < bytes.length) {
    const complaint = `the byte 16r${bytes[end].toString(16).toUpperCase()} is not UTF-8; save the text as UTF-8`;
    throw errorAfter(bytes.toString('utf8', 0, end), complaint);
  }
  return encoding.decode(bytes);
}

export function parseJson(text: string, builder: JsonBuilder): Value {
  return new Parser(text.startsWith('\ufeff') ? text.slice(1) : text, builder).document();
}

class Parser {
  private index = 0;

  constructor(
    private readonly text: string,
    private readonly builder: JsonBuilder,
  ) {}

  document(): Value {
    const value = this.value(0);
    if (this.peek() !== undefined) throw this.expected('the end of the text');
    return value;
  }

  private value(depth: number): Value {
    switch (this.peek()) {
      case '{':
        return this.builder.object(this.elements('}', depth + 1));
      case '[':
        return this.builder.array(this.elements(']', depth + 1));
      case '"':
        return this.string();
      case 't':
        return this.word('true', true);
      case 'f':
        return this.word('false', false);
      case 'n':
        return this.word('null', null);
      default:
        return this.number();
    }
  }

  private elements(closer: '}' | ']', depth: number): Value[] {
    if (depth > MAX_DEPTH) throw this.error(`nested more than ${MAX_DEPTH} deep`);
    this.index++;
    const elements: Value[] = [];
    if (this.accept(closer)) return elements;
    do {
      if (closer === '}') elements.push(this.key());
      elements.push(this.value(depth));
    } while (this.accept(','));
    if (!this.accept(closer)) throw this.expected(`',' or '${closer}'`);
    return elements;
  }

  private key(): Value {
    if (this.peek() !== '"') throw this.expected('a key in double quotes');
    const key = this.string();
    if (!this.accept(':')) throw this.expected("':'");
    return key;
  }

  private string(): Value {
    const text = this.text;
    const start = this.index++;
    let hasEscapes = false;
    for (let code = text.charCodeAt(this.index); code !== QUOTE; code = text.charCodeAt(this.index)) {
      if (code === BACKSLASH) {
        if (this.match(ESCAPE) === null) throw this.error('unknown escape; a backslash is written \\\\');
        hasEscapes = true;
      } else if (code >= 0x20) {
        this.index++;
      } else {
        throw this.expected('a closing double quote');
      }
    }
    const end = this.index++;
    return this.builder.string(hasEscapes ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end));
  }

  private number(): Value {
    const start = this.index;
    const match = this.match(NUMBER);
    if (match === null) throw this.expected('a value');
    const [digits, fraction, exponent] = match;
    if (fraction === undefined && exponent === undefined) {
      if (digits.length > MAX_DIGITS) throw this.error(`an integer of more than ${MAX_DIGITS} digits`, start);
      // Adding zero turns -0 into 0.
      return digits.length < 16 ? Number(digits) + 0 : integerOf(BigInt(digits));
    }
    if (!Number.isFinite(Number(digits))) throw this.error('a number too large for a Float', start);
    return this.builder.float(Number(digits));
  }

  private word(word: string, value: Value): Value {
    if (!this.text.startsWith(word, this.index)) throw this.expected('a value');
    this.index += word.length;
    return value;
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    let next = this.text[this.index];
    while (next === ' ' || next === '\n' || next === '\r' || next === '\t') next = this.text[++this.index];
    return next;
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.index++;
    return true;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match !== null) this.index = pattern.lastIndex;
    return match;
  }

  private expected(what: string): SmalltalkError {
    const code = this.text.codePointAt(this.index);
    if (code === undefined) return this.error(`expected ${what} but the text ends`);
    const isVisible = code > 0x20 && code < 0x7f;
    const found = isVisible ? `'${this.text[this.index]}'` : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    return this.error(`expected ${what} but found ${found}`);
  }

  private error(complaint: string, index: number = this.index): SmalltalkError {
    return errorAfter(this.text.slice(0, index), complaint);
  }
}
