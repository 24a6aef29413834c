// The chunk format of file-outs: pieces of text that end in `!`, where a header such as `!Point methodsFor: 'x'!`
// says that the next pieces are methods. Squeak and Smalltalk/X double every other `!`; GNU Smalltalk does not. A
// file of the first kind is turned into the second before it is read, which leaves its lines where they were.

import type { ClassNode, Expression, Message, Range, Source, VariableNode } from '../syntax/ast.js';
import { draftClass } from '../syntax/class-parser.js';
import { KEYWORD } from '../syntax/expression-parser.js';
import { inCategory } from '../syntax/method-parser.js';
import { impliedSend, literalAt, sendAt } from './items.js';
import type { ScriptReader } from './script-reader.js';

const METHODS_HEADER = /^((public|private|protected|ignored)M|m)ethods(For:?)?$/;
const C_HEADER = /^primitive(Definitions|Functions|Variables)$/;
/** Their chunk only sorts methods into categories. */
const ORGANIZATION_HEADER = /^(reorganize|categoriesFor:|categoriesForClass)$/;
/** Chunks that Cuis writes for its own tools. */
const CUIS_NOTE = /^(provides|requires|classDefinition):$/;

const HAS_SECTIONS = /(ethodsFor|commentStamp): *'[^\n!]*!|^\s*'From (Squeak|Pharo|Cuis|Smalltalk|VisualWorks)/;
const RAW_CHUNK = /[^!]*(?:!![^!]*)*/y;
/** A class comment; then all in which a `!` is no terminator: a character, a string, a line comment, a comment. */
const QUOTED = /(commentStamp:[^!]*![^!]*(?:!![^!]*)*!)|\$!!|\$[\s\S]|'[^']*'|"\/[^"\n]*\n|"[^"]*"|_/g;

/** The file as GNU Smalltalk would have written it, if it is a file-out that differs from that. */
export function withoutChunkEscapes(source: Source): Source | null {
  const { text } = source;
  if (!HAS_SECTIONS.test(text)) return null;
  const quoted = [...text.matchAll(QUOTED)].filter((match) => match[1] === undefined);
  const doubles = quoted.every((match) => !match[0].replaceAll('!!', '').includes('!'));
  // Where `_` assigns, old Squeak code also writes `count_0`.
  const hasOldArrows =
    text.includes(' stamp: ') &&
    quoted.some((match) => match[0] === '_' && /^\s_\s$/.test(text.slice(match.index - 1, match.index + 2)));
  const plain = text.replace(QUOTED, (piece, classComment) => {
    if (piece === '_') return hasOldArrows ? '←' : piece;
    return doubles && classComment === undefined ? piece.replaceAll('!!', '!') : piece;
  });
  return plain === text ? null : { ...source, text: plain };
}

/** Takes a header and the chunks that belong to it, if one starts here. */
export function readChunkSection(reader: ScriptReader): boolean {
  if (reader.at('keyword') && CUIS_NOTE.test(reader.token.text) && reader.source.text[reader.previousEnd - 1] === '!') {
    rawChunk(reader);
    return true;
  }
  if (!reader.at('name')) return false;
  const before = reader.previousEnd;
  const name = reader.qualifiedName('a class name');
  const isMeta = reader.accept('name', 'class') || reader.accept('name', 'classSide');
  const { text, kind } = reader.token;
  const isKnown = [METHODS_HEADER, C_HEADER, ORGANIZATION_HEADER, /^commentStamp:$/].some((each) => each.test(text));
  // `Point methods` on its own is an ordinary statement.
  const header =
    isKnown && (kind === 'keyword' || reader.source.text[before - 1] === '!') ? reader.message(KEYWORD) : null;
  if (header === null || !reader.accept('!')) {
    reader.seek(before);
    return false;
  }

  if (C_HEADER.test(text))
    throw reader.error('inline C code cannot be loaded', header.selectorRange, 'remove this section');
  if (text === 'commentStamp:') readClassComment(reader, name);
  else if (text === 'ignoredMethodsFor:') while (rawChunk(reader).text.trim() !== '');
  else if (ORGANIZATION_HEADER.test(text)) rawChunk(reader);
  else {
    const privacy = (['private', 'protected'] as const).find((each) => text === `${each}MethodsFor:`);
    reader.define(readMethods(reader, name, isMeta, categoryIn(header)), { privacy, condition: conditionIn(header) });
  }
  return true;
}

function categoryIn({ args: [first] }: Message): string | undefined {
  const literal = first?.kind === 'literal' ? first.literal : undefined;
  return literal?.type === 'string' || literal?.type === 'symbol' ? literal.value : undefined;
}

function conditionIn({ selector, args }: Message): Expression | undefined {
  if (selector.endsWith(':ifFeatures:')) return sendAt(args[1], 'Smalltalk', 'hasFeatures:', [args[1]]);
  return selector.endsWith(':ifTrue:') ? args[1] : undefined;
}

function readMethods(
  reader: ScriptReader,
  name: VariableNode,
  isMeta: boolean,
  category: string | undefined,
): ClassNode {
  const draft = draftClass(name);
  const side = isMeta ? draft.classSide : draft.instanceSide;
  while (!reader.accept('!') && !reader.at('end')) {
    side.methods.push(inCategory(reader.plainMethod(), category));
    if (!reader.at('end')) reader.expect('!', "'!' to end the method");
    skipTextStyle(reader);
  }
  return draft;
}

function readClassComment(reader: ScriptReader, name: VariableNode): void {
  const chunk = rawChunk(reader);
  const comment = literalAt(chunk, { type: 'string', value: chunk.text.trim() });
  reader.evaluate(impliedSend(name, 'comment:', [comment]), 'setup', name);
  skipTextStyle(reader);
}

/** Squeak puts the fonts and colours of a chunk in another that follows it. */
function skipTextStyle(reader: ScriptReader): void {
  if (reader.at(']') && reader.source.text.startsWith(']style[', reader.token.start)) rawChunk(reader);
}

/** A chunk that is not code. */
function rawChunk(reader: ScriptReader): Range & { text: string } {
  const start = reader.previousEnd;
  RAW_CHUNK.lastIndex = start;
  const written = RAW_CHUNK.exec(reader.source.text)?.[0] ?? '';
  const end = start + written.length;
  reader.seek(Math.min(end + 1, reader.source.text.length));
  return { start, end, text: written.replaceAll('!!', '!') };
}
