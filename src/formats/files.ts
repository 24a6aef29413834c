// Reads source files and finds them in folders.

import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Source } from '../syntax/ast.js';
import { decodeSource } from './encoding.js';

const MEGABYTE = 2 ** 20;
export const MAX_SOURCE_BYTES = 64 * MEGABYTE;
const BLOCK = 1 << 16;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
};

export class UnreadableFile extends Error {
  constructor(path: string, reason: string) {
    super(`cannot read ${path}: ${reason}`);
  }
}

function reading<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === undefined ? error : new UnreadableFile(path, REASONS[code] ?? message);
  }
}

/** Throws UnreadableFile or SourceError. */
export function readSource(path: string): Source {
  return reading(path, () => {
    const descriptor = openSync(path, 'r');
    try {
      return decodeSource(path, readToEnd(path, descriptor));
    } finally {
      closeSync(descriptor);
    }
  });
}

export function readStandardInput(): Source {
  return reading('standard input', () => decodeSource('stdin', readToEnd('standard input', 0)));
}

/** Block by block, because a pipe or a device does not tell its size and may have no end. */
function readToEnd(name: string, descriptor: number): Buffer {
  const block = Buffer.allocUnsafe(BLOCK);
  const pieces: Buffer[] = [];
  let total = 0;
  for (let count = readBlock(descriptor, block); count > 0; count = readBlock(descriptor, block)) {
    pieces.push(Buffer.from(block.subarray(0, count)));
    total += count;
    if (total > MAX_SOURCE_BYTES) throw new UnreadableFile(name, `it is over ${MAX_SOURCE_BYTES / MEGABYTE} MB`);
  }
  return Buffer.concat(pieces);
}

function readBlock(descriptor: number, block: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, block);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      // An empty pipe that its writer has made non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

export function isFolder(path: string): boolean {
  return reading(path, () => statSync(path).isDirectory());
}

/** The `.st` files in a folder and below it, by name. Hidden entries and `node_modules` are left out. */
export function sourceFilesIn(folder: string, seen: Set<string> = new Set()): string[] {
  const entries = reading(folder, () => {
    const real = realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    return readdirSync(folder).sort();
  });
  return entries.flatMap((entry) => {
    if (entry.startsWith('.') || entry === 'node_modules') return [];
    const path = join(folder, entry);
    if (reading(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory()) return sourceFilesIn(path, seen);
    return /\.st$/i.test(entry) ? [path] : [];
  });
}
