// The classes of characters that Smalltalk's tokens are made of. ASCII is decided by comparison, so the Unicode
// tables are consulted only by programs that need them.

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  if (code >= 128) return /[\p{L}\p{Nl}]/u.test(String.fromCodePoint(code));
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

export function isNamePart(code: number): boolean {
  if (code >= 128) return /[\p{L}\p{Nl}\p{Nd}\p{M}]/u.test(String.fromCodePoint(code));
  return isLetter(code) || isDigit(code);
}

/** The arrows are left out: they are the oldest spellings of `:=` and `^`. */
export function isOperator(code: number): boolean {
  if (code >= 128) return /(?![←↑])[\p{Sm}·]/u.test(String.fromCodePoint(code));
  return code > 32 && '+-*/\\<>=~,@%&?|'.includes(String.fromCharCode(code));
}

/** Includes form feeds, no-break spaces, a stray byte-order mark, and the Ctrl-Z that ends some DOS files. */
export function isBlank(code: number): boolean {
  if (code >= 128) return /\s/.test(String.fromCodePoint(code));
  return code === 32 || (code >= 9 && code <= 13) || code === 26;
}

export function isCapitalized(name: string): boolean {
  const first = String.fromCodePoint(name.codePointAt(0) ?? 0);
  return first !== first.toLowerCase();
}

/** The offset of the first character from `start` on that fails the test. */
export function skipWhile(text: string, start: number, test: (code: number) => boolean): number {
  let index = start;
  while (index < text.length) {
    const code = text.codePointAt(index) as number;
    if (!test(code)) break;
    index += code > 0xffff ? 2 : 1;
  }
  return index;
}
