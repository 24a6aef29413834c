// From the bytes that an editor saved to text. This is the one place that knows about encodings and line endings.

import { isUtf8 } from 'node:buffer';
import type { Source } from '../syntax/ast.js';
import { SourceError } from '../syntax/diagnostic.js';

/** What Windows-1252 puts at 0x80 to 0x9F, where Latin-1 has control codes that no text uses. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeSource(name: string, bytes: Buffer): Source {
  return { name, text: cleanText(decode(name, bytes)) };
}

/** Drops a byte-order mark, and makes every line end in a line feed. */
export function cleanText(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r*\n|\r/g, '\n') : unmarked;
}

function decode(name: string, bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return decodeWide(name, bytes, 4, mark === 'fffe0000');
  if (mark.startsWith('fffe') || mark.startsWith('feff')) return decodeWide(name, bytes, 2, mark.startsWith('ff'));
  // Source text has no NULs, and its first characters are nearly always ASCII.
  if (/^(..00){2}$/.test(mark) && bytes[2] !== 0) return decodeWide(name, bytes, 2, true);
  if (/^(00..){2}$/.test(mark) && bytes[3] !== 0) return decodeWide(name, bytes, 2, false);
  if (isUtf8(bytes)) return bytes.toString('utf8');

  const damaged = bytes.toString('utf8');
  if (!/[^\0-\x7f\ufffd]/.test(damaged) || !looksLikeUtf8(damaged)) {
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  }
  const text = cleanText(damaged);
  const start = text.indexOf('\ufffd');
  const message = 'this file mixes UTF-8 with another encoding';
  throw new SourceError(message, { name, text }, { start, end: start + 1 }, 'retype this character and save as UTF-8');
}

/** Latin-1 text now and then holds a pair that happens to be valid UTF-8, but never many. */
function looksLikeUtf8(damaged: string): boolean {
  const invalid = damaged.split('\ufffd').length - 1;
  const valid = damaged.replace(/[\0-\x7f\ufffd]+/g, '').length;
  return damaged.startsWith('\ufeff') || valid * 10 >= invalid;
}

function decodeWide(name: string, bytes: Buffer, width: 2 | 4, isLittleEndian: boolean): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % width)));
  if (!isLittleEndian) width === 2 ? whole.swap16() : whole.swap32();
  let text = width === 2 ? whole.toString('utf16le') : '';
  for (let offset = 0; width === 4 && offset < whole.length; offset += 4) {
    const code = whole.readUInt32LE(offset);
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  if (whole.length === bytes.length) return text;
  const range = { start: text.length, end: text.length };
  throw new SourceError(`this UTF-${width * 8} file ends in the middle of a character`, { name, text }, range);
}
