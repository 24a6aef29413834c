// Matching for Regex, by JavaScript's engine. A Regex holds no host state, so it can be stored and shared like any
// object; the compiled forms are cached here.

import { lazyRequire } from '../../runtime/lazy-require.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { sizeOf, textFromCodePoints, textOf } from '../../runtime/strings.js';
import { isString, type StringObject, type Value } from '../../runtime/values.js';
import { rangeLength } from './bounds.js';
import { translateRegex } from './regex-syntax.js';

const CACHED_PATTERNS = 500;
const NEEDS_UNICODE = /[\ud800-\udfff]|\\[pPu]\{/;

/** Where a match may lie: anywhere, only at the start of the range, or across the whole of it. */
const MODES = new Map([
  ['first', { flag: 'g', suffix: '' }],
  ['all', { flag: 'g', suffix: '' }],
  ['prefix', { flag: 'y', suffix: '' }],
  ['whole', { flag: 'y', suffix: '$' }],
]);

/** The subject as JavaScript text, and the way between its offsets and code points. */
class Subject {
  readonly text: string;
  readonly isWide: boolean;
  private offset = 0;
  private count = 0;

  constructor(string: StringObject, size: number) {
    const { codes } = string;
    const whole = textOf(string);
    this.isWide = codes !== null && whole.length !== codes.length;
    if (size === sizeOf(string)) this.text = whole;
    else this.text = this.isWide ? textFromCodePoints((codes as number[]).slice(0, size)) : whole.slice(0, size);
  }

  widthAt(offset: number): number {
    return (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }

  offsetOf(count: number): number {
    if (!this.isWide) return count;
    let offset = 0;
    for (let passed = 0; passed < count; passed++) offset += this.widthAt(offset);
    return offset;
  }

  /** The code points before an offset. It walks on from the last one asked for, which is never far. */
  countAt(offset: number): number {
    if (!this.isWide) return offset;
    for (; this.offset < offset; this.count++) this.offset += this.widthAt(this.offset);
    for (; this.offset > offset; this.count--) this.offset -= this.widthAt(this.offset - 2);
    return this.count;
  }
}

export function regexPrimitives(vm: Machine): Primitives {
  const cache = new Map<string, RegExp>();
  // A match cannot be preempted. With this, V8 finishes in linear time most matches that would backtrack for ages.
  lazyRequire<typeof import('node:v8')>('node:v8').setFlagsFromString(
    '--enable-experimental-regexp-engine-on-excessive-backtracks',
  );

  function build(pattern: string, ignoresCase: boolean, extraFlags: string, suffix: string): RegExp {
    try {
      const { source, flags } = translateRegex(pattern, ignoresCase);
      const unicode = NEEDS_UNICODE.test(source) && !extraFlags.includes('u') ? 'u' : '';
      const regex = new RegExp(source, flags + extraFlags + unicode);
      if (suffix === '') return regex;
      return new RegExp(`(?:${source})${regex.multiline ? '(?![^])' : suffix}`, regex.flags);
    } catch (error) {
      const cause = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
      throw new SmalltalkError(`invalid regular expression '${pattern}': ${cause}`, 'RegexSyntaxError');
    }
  }

  function compile(pattern: string, ignoresCase: boolean, extraFlags: string, suffix: string): RegExp {
    const key = `${ignoresCase ? 'i' : ''}${extraFlags}${suffix}/${pattern}`;
    let regex = cache.get(key);
    if (regex === undefined) {
      if (cache.size >= CACHED_PATTERNS) cache.clear();
      regex = build(pattern, ignoresCase, extraFlags, suffix);
      cache.set(key, regex);
    }
    return regex;
  }

  /** Calls `visit` for the matches that the mode asks for. Answers false if an operand is unfit. */
  function scan(operands: Value[], flags: string, visit: (match: RegExpExecArray, subject: Subject) => void): boolean {
    const [pattern, ignoresCase, string, start, stop, modeName] = operands;
    if (!isString(pattern) || !isString(string) || !isString(modeName)) return false;
    const mode = MODES.get(textOf(modeName));
    if (mode === undefined || rangeLength(start, stop, sizeOf(string)) < 0) return false;
    vm.charge(rangeLength(start, stop, sizeOf(string)));
    const subject = new Subject(string, stop as number);
    const allFlags = flags + mode.flag + (subject.isWide ? 'u' : '');
    const regex = compile(textOf(pattern), ignoresCase === true, allFlags, mode.suffix);
    regex.lastIndex = subject.offsetOf((start as number) - 1);
    let previousEnd = -1;
    for (let match = regex.exec(subject.text); match !== null; match = regex.exec(subject.text)) {
      // An empty match that touches the one before it does not count.
      if (regex.lastIndex !== previousEnd) visit(match, subject);
      previousEnd = regex.lastIndex;
      if (textOf(modeName) !== 'all') break;
      if (match[0] === '') regex.lastIndex += subject.widthAt(regex.lastIndex);
    }
    return true;
  }

  return {
    check(self: Value, pattern: Value) {
      if (!isString(pattern)) return FAIL;
      compile(textOf(pattern), false, 'g', '');
      return self;
    },

    /** For each match, its first index and then the text of the whole and of each group. */
    match(_: Value, ...operands: Value[]) {
      const matches: Value[] = [];
      const fits = scan(operands, '', (match, subject) => {
        const texts = match.map((text) => (text === undefined ? null : vm.newString(text)));
        matches.push(vm.newArray([subject.countAt(match.index) + 1, ...texts]));
      });
      return fits ? vm.newArray(matches) : FAIL;
    },

    /** The first index of each group of one match. Few ask, and asking keeps V8 from its linear engine. */
    groupStarts(_: Value, ...operands: Value[]) {
      let starts: Value[] = [];
      const fits = scan(operands, 'd', (match, subject) => {
        starts = (match.indices ?? []).slice(1).map((range) => (range ? subject.countAt(range[0]) + 1 : null));
      });
      return fits ? vm.newArray(starts) : FAIL;
    },
  };
}
