// Literals that take more than one token: negative numbers, arrays, byte arrays and bindings.

import type { Literal } from './ast.js';
import { negated } from './numbers.js';
import type { TokenReader } from './token-reader.js';

/** The value of `nil`, `true` or `false`. */
export function constantNamed(name: string): Literal | null {
  if (name === 'nil') return { type: 'nil' };
  return name === 'true' || name === 'false' ? { type: 'boolean', value: name === 'true' } : null;
}

/** Takes the literal that starts at the current token, if one does. */
export function readLiteral(reader: TokenReader): Literal | null {
  const { token } = reader;
  switch (token.kind) {
    case 'number':
    case 'literal':
      return reader.take().literal;
    case 'name': {
      const constant = constantNamed(token.text);
      if (constant !== null) reader.take();
      return constant;
    }
    case 'operator': {
      if (token.text !== '-') return null;
      const number = reader.after();
      if (number.kind !== 'number' || number.start !== token.end || number.text.includes('r-')) return null;
      reader.seek(number.end);
      return negated(number.literal as Literal);
    }
    case '#(':
      return readArray(reader);
    case '#[':
      return readBytes(reader);
    case '#{': {
      reader.open();
      const { name } = reader.qualifiedName('the name of a global');
      reader.close('}');
      return { type: 'binding', value: name };
    }
    default:
      return null;
  }
}

export function readArray(reader: TokenReader): Literal {
  const value: Literal[] = [];
  reader.open();
  while (!reader.at(')') && !reader.at('end')) value.push(readElement(reader));
  reader.close(')');
  return { type: 'array', value };
}

/** Inside an array the `#` is optional, and whatever is no other literal is a symbol. */
function readElement(reader: TokenReader): Literal {
  const literal = readLiteral(reader);
  if (literal !== null) return literal;
  if (reader.at('(')) return readArray(reader);
  if (reader.at('[') && startsBytes(reader)) return readBytes(reader);
  if (reader.at('##('))
    throw reader.error('a literal array cannot hold an expression', reader.token, 'use { } instead');
  const { kind, start, end } = reader.token;
  reader.seek(kind === 'keyword' ? reader.scanner.selectorEnd(start) : end);
  return { type: 'symbol', value: reader.source.text.slice(start, reader.previousEnd) };
}

function startsBytes(reader: TokenReader): boolean {
  let token = reader.after();
  while (token.kind === 'number') token = reader.after(token);
  return token.kind === ']';
}

export function readBytes(reader: TokenReader): Literal {
  const value: number[] = [];
  reader.open();
  while (!reader.at(']') && !reader.at('end')) {
    const { literal } = reader.token;
    if (literal?.type !== 'integer' || literal.value < 0n || literal.value > 255n) {
      throw reader.expected("an integer from 0 to 255 or ']'");
    }
    value.push(Number(literal.value));
    reader.take();
  }
  reader.close(']');
  return { type: 'bytes', value };
}
