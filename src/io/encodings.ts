// The text encodings that an external stream can read and write.
//
// Decoding never fails and never drops a byte: one that is not part of well-formed UTF-8 is read as Latin-1.

import { isUtf8 } from 'node:buffer';
import { SmalltalkError } from '../runtime/primitive.js';

export interface Encoding {
  readonly name: string;
  /** Characters start at multiples of this many bytes. */
  readonly unit: number;
  /** The code unit at an index. */
  unitAt(bytes: Buffer, index: number): number;
  /** The length of the character at `start`. It reaches past `end` when more bytes are needed to tell. */
  lengthAt(bytes: Buffer, start: number, end: number): number;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

function utf8LengthAt(bytes: Buffer, start: number, end: number): number {
  const lead = bytes[start];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = start + 1; index < start + length; index++) {
    if (index === end) return length;
    if ((bytes[index] & 0xc0) !== 0x80) return 1;
  }
  return length === 2 || isUtf8(bytes.subarray(start, start + length)) ? length : 1;
}

/** The offset of the first byte that is not part of well-formed UTF-8, or the length. */
export function endOfUtf8(bytes: Buffer, start = 0): number {
  let index = start;
  while (index < bytes.length) {
    const length = utf8LengthAt(bytes, index, bytes.length);
    if (index + length > bytes.length || (length === 1 && bytes[index] >= 0x80)) break;
    index += length;
  }
  return index;
}

function decodeUtf8(bytes: Buffer): string {
  const decoded = bytes.toString('utf8');
  if (!decoded.includes('\ufffd')) return decoded;
  let text = '';
  for (let start = 0; start < bytes.length; ) {
    const end = endOfUtf8(bytes, start);
    text += bytes.toString('utf8', start, end) + bytes.toString('latin1', end, end + 1);
    start = end + 1;
  }
  return text;
}

export const UTF8: Encoding = {
  name: 'utf-8',
  unit: 1,
  unitAt: (bytes, index) => bytes[index],
  lengthAt: utf8LengthAt,
  decode: decodeUtf8,
  encode: (text) => Buffer.from(text, 'utf8'),
};

const LATIN1: Encoding = {
  name: 'latin-1',
  unit: 1,
  unitAt: (bytes, index) => bytes[index],
  lengthAt: () => 1,
  decode: (bytes) => bytes.toString('latin1'),
  encode(text) {
    const foreign = /[\u{100}-\u{10ffff}]/u.exec(text);
    if (foreign) throw new SmalltalkError(`latin-1 has no character ${foreign[0]}`, 'IOError');
    return Buffer.from(text, 'latin1');
  },
};

function utf16(name: string, bigEndian: boolean): Encoding {
  const isSurrogate = (bytes: Buffer, at: number, kind: number): boolean =>
    (bytes[bigEndian ? at : at + 1] & 0xfc) === kind;
  return {
    name,
    unit: 2,
    unitAt: (bytes, index) => (bigEndian ? bytes.readUInt16BE(index) : bytes.readUInt16LE(index)),
    lengthAt(bytes, start, end) {
      if (end - start < 2 || !isSurrogate(bytes, start, 0xd8)) return 2;
      return end - start < 4 || isSurrogate(bytes, start + 2, 0xdc) ? 4 : 2;
    },
    decode(bytes) {
      const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
      const text = (bigEndian ? Buffer.from(whole).swap16() : whole).toString('utf16le');
      return text + bytes.toString('latin1', whole.length);
    },
    encode(text) {
      const bytes = Buffer.from(text, 'utf16le');
      return bigEndian ? bytes.swap16() : bytes;
    },
  };
}

export const UTF16LE: Encoding = /* @__PURE__ */ utf16('utf-16le', false);
export const UTF16BE: Encoding = /* @__PURE__ */ utf16('utf-16be', true);

export function findEncoding(name: string): Encoding | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  if (plain(name) === 'iso88591') return LATIN1;
  return [UTF8, LATIN1, UTF16LE, UTF16BE].find((encoding) => plain(encoding.name) === plain(name));
}

export interface ByteOrderMark {
  readonly encoding: Encoding;
  readonly length: number;
}

export function byteOrderMarkOf(bytes: Uint8Array): ByteOrderMark | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: UTF8, length: 3 };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: UTF16LE, length: 2 };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: UTF16BE, length: 2 };
  return undefined;
}

/** A Buffer on the same memory. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
