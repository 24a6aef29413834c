// Opens a path as the kind of port that suits what is there: a disk file, a named pipe or a terminal.

import { closeSync, constants, fstatSync, openSync, statSync } from 'node:fs';
import { lazyRequire } from '../runtime/lazy-require.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { codeOf, failure } from './errors.js';
import { type FileAccess, FilePort } from './file-port.js';
import { NOT_YET, type Port } from './port.js';
import { StreamPort } from './stream-port.js';

function parseMode(mode: string): FileAccess & { flags: number } {
  if (!/^[rwa][+bx]*$/.test(mode)) {
    throw new SmalltalkError(`'${mode}' is no file mode; use r, w, a, r+, w+ or a+`, 'FileError');
  }
  const reads = mode[0] === 'r' || mode.includes('+');
  const writes = mode[0] !== 'r' || mode.includes('+');
  const appends = mode[0] === 'a';
  let flags = reads && writes ? constants.O_RDWR : reads ? constants.O_RDONLY : constants.O_WRONLY;
  if (mode[0] !== 'r') flags |= constants.O_CREAT | (appends ? constants.O_APPEND : constants.O_TRUNC);
  if (mode.includes('x')) flags |= constants.O_EXCL;
  // Without this, opening a named pipe stops the whole thread until its other end is opened.
  return { reads, writes, appends, flags: flags | (constants.O_NONBLOCK ?? 0) };
}

function portOn(fd: number, path: string, access: FileAccess): Port {
  const stats = fstatSync(fd);
  if (stats.isDirectory()) throw new SmalltalkError(`could not open ${path}: it is a directory`, 'FileError');
  if (stats.isFile()) return new FilePort(path, fd, access, true);
  const tty: typeof import('node:tty') = lazyRequire('node:tty');
  if (!stats.isFIFO() && !tty.isatty(fd)) return new FilePort(path, fd, access, false);
  const net: typeof import('node:net') = lazyRequire('node:net');
  const options = { fd, readable: access.reads, writable: access.writes };
  const stream = stats.isFIFO() ? new net.Socket(options) : new tty.ReadStream(fd, options);
  const port = new StreamPort(path, 'FileError');
  if (access.reads) port.readFrom(stream);
  if (access.writes) port.writeTo(stream.once('finish', () => stream.destroy()));
  return port;
}

/** Takes a mode as C's `fopen` does. NOT_YET means a named pipe that nobody reads so far. */
export function openFile(path: string, mode: string): Port | typeof NOT_YET {
  const access = parseMode(mode);
  let fd: number | undefined;
  try {
    fd = openSync(path, access.flags);
    return portOn(fd, path, access);
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    if (codeOf(error) === 'ENXIO' && statSync(path).isFIFO()) return NOT_YET;
    throw failure('FileError', `open ${path}`, error);
  }
}
