// Turns a range of source text into the part of a message that says where: file, line, column and an underlined
// excerpt. Syntax errors and runtime error reports share it, so both look the same.

import type { Range, Source } from './ast.js';

/** Both count from 1; the column counts code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A longer line is cut down to a window around the place. */
const EXCERPT_WIDTH = 120;
const TAB = '    ';

/** Text that cannot be read. `hint` goes beside the underline and says what to do. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly source: Source,
    readonly range: Range,
    readonly hint?: string,
  ) {
    super(message);
  }

  /** The whole report, ending in a line break. */
  report(): string {
    return `error: ${this.message}\n${formatExcerpt(this.source, this.range, this.hint)}`;
  }
}

function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

export function positionOf(source: Source, offset: number): Position {
  const { text } = source;
  const end = Math.min(offset, text.length);
  let line = source.firstLine ?? 1;
  let column = 1;
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === 10 || (code === 13 && text.charCodeAt(index + 1) !== 10)) {
      line++;
      column = 1;
    } else if (code < 0xdc00 || code > 0xdfff) column++;
  }
  return { line, column };
}

/** `bank.st:14` */
export function formatLine(source: Source, offset: number): string {
  return `${source.name}:${positionOf(source, offset).line}`;
}

/** Text that lines up on a terminal and cannot send it commands. */
function printable(text: string): string {
  return text.replaceAll('\t', TAB).replace(/\p{Cc}/gu, (control) => (control === '\f' ? ' ' : '\ufffd'));
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (/[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(character)) width += 2;
    else if (!/\p{M}/u.test(character)) width++;
  }
  return width;
}

/**
 * Four lines, each ending in a line break. Only the first line of the range is underlined.
 *
 *       bank.st:14:9
 *          |
 *       14 | account depositt: 10.
 *          |         ^^^^^^^^^ did you mean #deposit: ?
 */
export function formatExcerpt(source: Source, range: Range, hint?: string): string {
  const { text } = source;
  const start = Math.min(range.start, text.length);
  const { line, column } = positionOf(source, start);
  const first = lineStart(text, start);
  const last = lineEnd(text, start);
  const from = last - first > EXCERPT_WIDTH ? Math.max(first, start - EXCERPT_WIDTH / 2) : first;
  const to = Math.min(last, from + EXCERPT_WIDTH);
  const end = Math.max(start, Math.min(range.end, to));

  const before = (from > first ? '...' : '') + printable(text.slice(from, start));
  const marked = printable(text.slice(start, end));
  const after = printable(text.slice(end, to)) + (to < last ? '...' : '');
  const gutter = ' '.repeat(String(line).length);
  const underline = ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked)));
  const lines = [
    `${source.name}:${line}:${column}`,
    `${gutter} |`,
    `${line} | ${before}${marked}${after}`,
    `${gutter} | ${underline} ${hint ?? ''}`,
  ];
  return lines.map((each) => `  ${each.trimEnd()}\n`).join('');
}

/** Text that stops too early: more of it could make it right, which is how the prompt knows to keep reading. */
export class IncompleteSource extends SourceError {}
