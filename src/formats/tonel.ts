// Tonel, the format in which Pharo keeps code in git: a comment, `Class { #name : ... }`, then methods in brackets,
// each after a `{ #category : ... }`. The parts in braces are STON, of which this reads as much as Tonel uses.

import type { AssignmentNode, Pragma, Range, VariableNode } from '../syntax/ast.js';
import { isLetter, isNamePart, skipWhile } from '../syntax/characters.js';
import { type ClassDraft, draftClass } from '../syntax/class-parser.js';
import type { SourceError } from '../syntax/diagnostic.js';
import { inCategory } from '../syntax/method-parser.js';
import type { TokenReader } from '../syntax/token-reader.js';
import { literalAt } from './items.js';
import type { ScriptReader } from './script-reader.js';

/** A symbol, a string or a word, or a list of them. */
interface Datum extends Range {
  readonly text: string;
  readonly elements: readonly Datum[];
}

type Fields = ReadonlyMap<string, Datum>;

const SHAPES = new Map([
  ['variable', 'pointer'],
  ['weak', 'pointer'],
  ['bytes', 'byte'],
  ['words', 'word'],
]);

export function traitError(reader: TokenReader, range: Range): SourceError {
  return reader.error('a trait cannot be loaded', range, 'move its methods into the class or a superclass');
}

/** Takes the Tonel definition or method that starts here, if one does. */
export function readTonel(reader: ScriptReader): boolean {
  const { token } = reader;
  if (token.kind === '{' && startsFields(reader)) readMethod(reader);
  else if (token.kind !== 'name' || !/^(Class|Extension|Package|Trait)$/.test(token.text)) return false;
  else if (reader.after().kind !== '{') return false;
  else if (token.text === 'Trait') throw traitError(reader, token);
  else {
    const comment = /^\s*"(.*)"\s*$/s.exec(reader.source.text.slice(reader.previousEnd, token.start))?.[1];
    reader.take();
    const fields = readFields(reader);
    if (token.text === 'Class') readClass(reader, token, fields, comment?.replaceAll('""', '"').trim());
  }
  return true;
}

function startsFields(reader: ScriptReader): boolean {
  const key = reader.after();
  if (key.literal?.type !== 'symbol') return false;
  const next = reader.after(key);
  return next.kind === ':' || (key.text.startsWith('#category:') && next.kind !== '.' && next.kind !== '}');
}

function readFields(reader: ScriptReader): Fields {
  const fields = new Map<string, Datum>();
  reader.open();
  while (!reader.at('}') && !reader.at('end')) {
    const key = /^#?'?(\w+)'?/.exec(reader.token.text);
    if (key === null) throw reader.expected('a key such as #name');
    reader.seek(reader.token.start + key[0].length);
    reader.expect(':', `':' after #${key[1]}`);
    fields.set(key[1], readDatum(reader));
    if (!reader.acceptOperator(',')) break;
  }
  reader.close('}');
  return fields;
}

function readDatum(reader: ScriptReader): Datum {
  const { start } = reader.token;
  const elements: Datum[] = [];
  let text = '';
  if (reader.at('[')) {
    reader.open();
    while (!reader.at(']') && !reader.at('end')) {
      elements.push(readDatum(reader));
      if (!reader.acceptOperator(',')) break;
    }
    reader.close(']');
  } else {
    // STON's quotes escape with a backslash, and its symbols may hold a hyphen, a dot or a slash.
    const pattern = /#?'((?:[^'\\]|\\.|'')*)'|#?([\p{L}\p{N}\p{M}_./-]+)/uy;
    pattern.lastIndex = start;
    const match = pattern.exec(reader.source.text);
    if (match === null) throw reader.expected('a symbol, a string or a list');
    text = match[2] ?? match[1].replace(/\\(.)|'(')/g, '$1$2');
    reader.seek(pattern.lastIndex);
  }
  return { text, elements, start, end: reader.previousEnd };
}

function readClass(reader: ScriptReader, heading: Range, fields: Fields, comment: string | undefined): void {
  const traits = [fields.get('traits'), fields.get('classTraits')].find((each) => each && each.text !== '{}');
  if (traits !== undefined) throw traitError(reader, traits);
  const required = (key: string): VariableNode => {
    const datum = fields.get(key);
    if (datum === undefined) throw reader.error(`this class has no #${key}`, heading);
    return variableFrom(reader, datum);
  };
  const variables = (key: string): VariableNode[] =>
    (fields.get(key)?.elements ?? []).map((each) => variableFrom(reader, each));

  const draft = draftClass(required('name'), required('superclass'));
  draft.instanceSide.variables = variables('instVars');
  draft.classSide.variables = variables('classInstVars');
  reader.checkDistinct(draft.instanceSide.variables);
  reader.checkDistinct(draft.classSide.variables);
  draft.classVariables.push(...variables('classVars').map(withoutValue));
  for (const pool of variables('pools')) addPragma(draft, pool, 'import:', 'symbol', pool.name);
  const category = fields.get('category') ?? fields.get('package');
  if (category !== undefined) addPragma(draft, category, 'category:', 'string', category.text);
  if (comment !== undefined) addPragma(draft, heading, 'comment:', 'string', comment);
  const type = fields.get('type');
  if (type !== undefined && type.text !== 'normal') {
    const shape = SHAPES.get(type.text);
    if (shape === undefined) throw reader.error(`a class of type #${type.text} cannot be loaded`, type);
    addPragma(draft, type, 'shape:', 'symbol', shape);
  }
  reader.define(draft);
}

function variableFrom(reader: ScriptReader, { text, start, end }: Datum): VariableNode {
  if (isLetter(text.codePointAt(0) ?? 0) && skipWhile(text, 0, isNamePart) === text.length) {
    return { kind: 'variable', name: text, start, end };
  }
  const message = text.includes('=>') ? 'a slot cannot be loaded' : `'${text}' is not a valid name`;
  throw reader.error(message, { start, end }, 'write a plain name');
}

function withoutValue(variable: VariableNode): AssignmentNode {
  const { start } = variable;
  return { kind: 'assignment', variable, value: literalAt(variable, { type: 'nil' }), start, end: start };
}

function addPragma(draft: ClassDraft, range: Range, selector: string, type: 'string' | 'symbol', value: string): void {
  const pragma: Pragma = { selector, args: [{ type, value }], start: range.start, end: range.end };
  draft.pragmas.push(pragma);
}

function readMethod(reader: ScriptReader): void {
  const category = readFields(reader).get('category')?.text;
  const draft = draftClass(reader.qualifiedName('the class of the method'));
  const isMeta = reader.accept('name', 'class') || reader.accept('name', 'classSide');
  if (!reader.acceptOperator('>>')) throw reader.expected("'>>'");
  const method = inCategory(reader.bracketMethod(), category);
  (isMeta ? draft.classSide : draft.instanceSide).methods.push(method);
  reader.define(draft);
  if (isMeta && method.selector === 'initialize') reader.initializeLater(draft.name);
}
