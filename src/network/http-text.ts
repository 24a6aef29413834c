// The small languages of HTTP: request targets, header lists, form fields and multipart bodies.

import { byteOrderMarkOf, type Encoding, findEncoding, UTF8 } from '../io/encodings.js';
import { SmalltalkError } from '../runtime/primitive.js';

export const MAX_FIELDS = 10_000;

/** The path and the query, also of the absolute address that a request through a proxy carries. */
export function originForm(target: string): string {
  return target[0] === '/' ? target : target.replace(/^https?:\/\/[^/?]*\/?/i, '/');
}

export function percentDecoded(text: string): string | null {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return null;
  }
}

/** The decoded parts of the path, or null if it is malformed. */
export function segmentsOf(target: string): string[] | null {
  const queryStart = target.indexOf('?');
  const end = queryStart < 0 ? target.length : queryStart;
  const segments: string[] = [];
  for (let start = 0; start < end; ) {
    const slash = target.indexOf('/', start);
    const stop = slash < 0 || slash > end ? end : slash;
    if (stop > start) {
      const segment = percentDecoded(target.slice(start, stop));
      if (segment === null || segment.includes('\0')) return null;
      segments.push(segment);
    }
    start = stop + 1;
  }
  return segments;
}

export function isHeaderNamed(name: string, lowerCase: string): boolean {
  return name.length === lowerCase.length && name.toLowerCase() === lowerCase;
}

/** A header list holds names and values in turn. */
export function withoutHeader(headers: string[], lowerCase: string): string[] {
  for (let index = 0; index < headers.length; index += 2) {
    if (isHeaderNamed(headers[index], lowerCase)) return withoutHeader(headers.toSpliced(index, 2), lowerCase);
  }
  return headers;
}

/** Refuses whatever could end the header and start another, or a body. */
export function checkHeader(name: string, value: string): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    throw new SmalltalkError(`${JSON.stringify(name)} cannot be the name of a header`, 'InvalidArgument');
  }
  const unfit = /[^\t\x20-\x7e\xa0-\xff]/u.exec(value);
  if (unfit !== null) {
    const message = `the header ${name} cannot hold the character ${JSON.stringify(unfit[0])}; see Url class>>encode:`;
    throw new SmalltalkError(message, 'InvalidArgument');
  }
}

export function encodingOf(contentType: string): Encoding {
  const charset = /charset="?([\w-]+)/i.exec(contentType);
  return (charset && findEncoding(charset[1])) ?? UTF8;
}

export function decodeBody(body: Buffer, contentType: string): string {
  const mark = byteOrderMarkOf(body);
  return (mark?.encoding ?? encodingOf(contentType)).decode(body.subarray(mark?.length ?? 0));
}

/** Names and values in turn, or null if there are too many. */
export function fieldsOf(query: string): string[] | null {
  return query.split('&', MAX_FIELDS + 1).length > MAX_FIELDS ? null : [...new URLSearchParams(`?${query}`)].flat();
}

export interface Part {
  readonly name: string;
  /** Null unless the part is a file. */
  readonly fileName: string | null;
  readonly contentType: string;
  readonly content: Buffer;
}

const MAX_PART_HEAD = 16 * 1024;

function parsePart(part: Buffer): Part | null {
  const headEnd = part.subarray(0, MAX_PART_HEAD).indexOf('\r\n\r\n');
  if (headEnd < 0) return null;
  const head = UTF8.decode(part.subarray(0, headEnd));
  const disposition = /^content-disposition:(.*)$/im.exec(head)?.[1] ?? '';
  const parameter = (pattern: RegExp): string | null => {
    const match = pattern.exec(disposition);
    return match && (match[1] ?? match[2]);
  };
  const name = parameter(/; ?name=(?:"([^"]*)"|([^;\s]+))/i);
  if (name === null) return null;
  return {
    name,
    fileName: parameter(/; ?filename=(?:"([^"]*)"|([^;\s]+))/i),
    contentType: /^content-type:(.*)$/im.exec(head)?.[1].trim() ?? 'text/plain',
    content: part.subarray(headEnd + 4),
  };
}

/** The parts of a multipart/form-data body, or null if it is malformed or has too many. */
export function partsOf(body: Buffer, contentType: string): Part[] | null {
  const boundary = /boundary=(?:"([^"]{1,70})"|([^;\s]{1,70}))/i.exec(contentType);
  if (boundary === null) return null;
  const delimiter = Buffer.from(`\r\n--${boundary[1] ?? boundary[2]}`, 'latin1');
  const first = body.indexOf(delimiter.subarray(2));
  if (first < 0) return null;
  const parts: Part[] = [];
  for (let start = first + delimiter.length - 2; body.toString('latin1', start, start + 2) !== '--'; ) {
    const end = body.indexOf(delimiter, start);
    const part = end < 0 || parts.length === MAX_FIELDS ? null : parsePart(body.subarray(start, end));
    if (part === null) return null;
    parts.push(part);
    start = end + delimiter.length;
  }
  return parts;
}
