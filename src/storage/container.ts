// The envelope of all stored data: what it is, its format's version, its length and a checksum. docs/saved-state.md
// describes the format, and any change to it needs a new version and a new fixture.

import { bufferOf } from '../io/encodings.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { SmalltalkError } from '../runtime/primitive.js';

export type Kind = 'snapshot' | 'dump';

export const VERSION = 1;
export const HEADER_SIZE = 24;

const MAGIC: Record<Kind, string> = { snapshot: 'SKEINIMG', dump: 'SKEINOBJ' };
const VERSION_AT = 8;
const LENGTH_AT = 12;
const CHECKSUM_AT = 16;

/** `complaint` follows the name of the data. */
export class UnreadableData extends SmalltalkError {
  constructor(readonly complaint: string) {
    super(`the stored data ${complaint}`, 'StorageError');
  }
}

export function damaged(how: string): UnreadableData {
  return new UnreadableData(`is damaged: ${how}`);
}

function checksumOf(header: Buffer, payload: Uint8Array): Buffer {
  const { createHash }: typeof import('node:crypto') = lazyRequire('node:crypto');
  const digest = createHash('sha256').update(header.subarray(0, CHECKSUM_AT)).update(payload).digest();
  return digest.subarray(0, HEADER_SIZE - CHECKSUM_AT);
}

export function seal(kind: Kind, payload: Uint8Array): Uint8Array {
  const whole = new Uint8Array(HEADER_SIZE + payload.length);
  const header = bufferOf(whole);
  header.write(MAGIC[kind], 'latin1');
  header.writeUInt32LE(VERSION, VERSION_AT);
  header.writeUInt32LE(payload.length, LENGTH_AT);
  whole.set(checksumOf(header, payload), CHECKSUM_AT);
  whole.set(payload, HEADER_SIZE);
  return whole;
}

/** The length of the payload that follows a header. */
export function payloadSize(kind: Kind, bytes: Uint8Array): number {
  const header = bufferOf(bytes);
  const magic = header.toString('latin1', 0, VERSION_AT);
  if (magic === '' || !MAGIC[kind].startsWith(magic)) {
    throw new UnreadableData(kind === 'snapshot' ? 'is not a Skein snapshot' : 'was not written by ObjectDumper');
  }
  if (header.length < HEADER_SIZE) throw damaged('it ends too early');
  const version = header.readUInt32LE(VERSION_AT);
  if (version > VERSION) {
    throw new UnreadableData(`has format ${version}, and this Skein reads up to format ${VERSION}: use a newer Skein`);
  }
  return header.readUInt32LE(LENGTH_AT);
}

export function unseal(kind: Kind, whole: Uint8Array): Uint8Array {
  const size = payloadSize(kind, whole);
  const payload = whole.subarray(HEADER_SIZE);
  if (payload.length !== size) throw damaged(payload.length < size ? 'it ends too early' : 'it goes on after its end');
  const header = bufferOf(whole);
  if (!checksumOf(header, payload).equals(header.subarray(CHECKSUM_AT, HEADER_SIZE))) {
    throw damaged('its checksum does not match');
  }
  return payload;
}
