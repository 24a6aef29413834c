// Translates the regular expressions of other Smalltalks into JavaScript's. They differ in a few places only: POSIX
// classes, a `]` that opens a set, the anchors `\< \> \A \z`, leading flags such as `(?i)`, and needless escapes.

const POSIX_CLASSES = new Map([
  ['alpha', 'A-Za-z'],
  ['digit', '0-9'],
  ['alnum', '0-9A-Za-z'],
  ['upper', 'A-Z'],
  ['lower', 'a-z'],
  ['space', '\\s'],
  ['blank', ' \\t'],
  ['punct', '!-\\/:-@\\[-`\\{-~'],
  ['xdigit', '0-9A-Fa-f'],
  ['cntrl', '\\x00-\\x1f\\x7f'],
  ['graph', '!-~'],
  ['print', ' -~'],
  ['word', '\\w'],
]);

const ANCHORS = new Map([
  ['<', '\\b(?=\\w)'],
  ['>', '\\b(?<=\\w)'],
  ['A', '(?<![^])'],
  ['z', '(?![^])'],
  ['Z', '(?=\\n?(?![^]))'],
]);

/** An escape, a set, a repeat count, or a bracket that is none of these. */
const TOKEN = /\\[pPu]\{[^}]*\}|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gsu;
const SET_TOKEN = /\[:(\w+):\]|\\(.)|^\]/gsu;
const MEANINGFUL_ESCAPE = /[\dA-Za-z^$\\.*+?()[\]{}|/]/;
const LEADING_FLAGS = /^\(\?([ims]+)\)/;

export interface Translation {
  readonly source: string;
  readonly flags: string;
}

function translateSet(set: string): string {
  const opening = set.startsWith('[^') ? '[^' : '[';
  const members = set.slice(opening.length, -1).replace(SET_TOKEN, (token, name?: string, escaped?: string) => {
    if (escaped !== undefined) return escaped === '-' || MEANINGFUL_ESCAPE.test(escaped) ? token : escaped;
    if (name === undefined) return '\\]';
    const members = POSIX_CLASSES.get(name);
    if (members === undefined) throw new SyntaxError(`there is no character class ${token}`);
    return members;
  });
  return `${opening}${members}]`;
}

function translateToken(token: string): string {
  if (token.length === 1) return `\\${token}`;
  if (token[0] === '[') return translateSet(token);
  if (token[0] === '{') return token;
  const escaped = token.slice(1);
  return ANCHORS.get(escaped) ?? (MEANINGFUL_ESCAPE.test(escaped) ? token : escaped);
}

export function translateRegex(pattern: string, ignoresCase: boolean): Translation {
  const leading = LEADING_FLAGS.exec(pattern);
  const flags = new Set([...(leading?.[1] ?? ''), ...(ignoresCase ? 'i' : '')]);
  return { source: pattern.slice(leading?.[0].length).replace(TOKEN, translateToken), flags: [...flags].join('') };
}
