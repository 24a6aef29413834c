// Writes the tree that a JsonEncoder has made as JSON text.

import { SmalltalkError } from '../runtime/primitive.js';
import { textOf } from '../runtime/strings.js';
import { doubleOf, isArray, isFloat, isObject, isString, type Value } from '../runtime/values.js';
import { MAX_DEPTH } from './parser.js';

export function isMembers(tree: Value): boolean {
  return isArray(tree) && tree.shape.info.name === 'JsonMembers';
}

/** A Float keeps a fraction or an exponent, so that it is read back as a Float. */
function printFloat(double: number): string {
  const digits = Object.is(double, -0) ? '-0' : String(double);
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

/** With an `indent` of 0 there is no white space at all. */
export function printJson(tree: Value, indent: number, depth = 0): string {
  if (isString(tree)) return JSON.stringify(textOf(tree));
  if (isFloat(tree)) return printFloat(doubleOf(tree));
  if (!isObject(tree)) return String(tree);
  if (!isArray(tree) || depth > MAX_DEPTH) throw new SmalltalkError('not a tree of JSON values', 'JsonError');
  const { items } = tree;
  const hasKeys = isMembers(tree);
  const newline = (level: number): string => (indent > 0 && items.length > 0 ? `\n${' '.repeat(level * indent)}` : '');
  let text = '';
  for (let index = 0; index < items.length; index++) {
    if (hasKeys && index % 2 === 1) text += indent > 0 ? ': ' : ':';
    else text += (index > 0 ? ',' : '') + newline(depth + 1);
    text += printJson(items[index], indent, depth + 1);
  }
  return hasKeys ? `{${text}${newline(depth)}}` : `[${text}${newline(depth)}]`;
}
