// The primitives of File and FileStream.

import * as fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../io/errors.js';
import { FilePort } from '../../io/file-port.js';
import { openFile } from '../../io/open-file.js';
import { NOT_YET } from '../../io/port.js';
import { replaceFile, uniqueName } from '../../io/replace-file.js';
import { lazyRequire } from '../../runtime/lazy-require.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { StObject, Value } from '../../runtime/values.js';
import { count, newStrings, text, textOrBytes, texts } from './operands.js';
import { openStream, portOf } from './streams.js';

type PathOperation = 'isAbsolute' | 'resolve' | 'extname' | 'basename' | 'dirname' | 'relative';
type StatusField = 'size' | 'mode' | 'birthtimeMs' | 'atimeMs' | 'ctimeMs' | 'mtimeMs';

function touch(file: string): void {
  if (!fs.existsSync(file)) fs.closeSync(fs.openSync(file, 'a'));
  fs.utimesSync(file, new Date(), new Date());
}

/** What File>>operate:with: can do, each with the words that complete "could not ...". */
const OPERATIONS: Record<string, [verb: string, action: (file: string, operand: Value) => unknown]> = {
  realPath: ['find', (file) => fs.realpathSync.native(file)],
  list: ['list', (file) => fs.readdirSync(file).sort()],
  remove: ['remove', (file) => (fs.lstatSync(file).isDirectory() ? fs.rmdirSync(file) : fs.unlinkSync(file))],
  rename: ['rename', (file, target) => fs.renameSync(file, text(target))],
  copy: ['copy', (file, target) => fs.copyFileSync(file, text(target))],
  link: ['create the link', (file, target) => fs.symlinkSync(text(target), file)],
  chmod: ['change the mode of', (file, mode) => fs.chmodSync(file, count(mode))],
  touch: ['touch', touch],
  replace: ['write', (file, data) => replaceFile(file, textOrBytes(data))],
  createDirectory: ['create', (file) => fs.mkdirSync(file)],
  createDirectories: ['create', (file) => void fs.mkdirSync(file, { recursive: true })],
  enter: ['change to', (file) => process.chdir(file)],
};

function succeeds<Result>(action: () => Result): Result | null {
  try {
    return action();
  } catch {
    return null;
  }
}

export function filePrimitives(vm: Machine): Primitives {
  const pathOf = (file: Value): string => text((file as StObject)._path);
  return {
    path(_self: Value, operation: Value, operands: Value) {
      const result = (path[text(operation) as PathOperation] as (...paths: string[]) => string | boolean)(
        ...texts(operands),
      );
      return typeof result === 'string' ? vm.newString(result) : result;
    },

    wellKnown(_self: Value, name: Value) {
      if (text(name) === 'separator') return vm.newString(path.sep);
      const os: typeof import('node:os') = lazyRequire('node:os');
      return vm.newString(text(name) === 'home' ? os.homedir() : os.tmpdir());
    },

    createTemporary(_self: Value, prefix: Value, isDirectory: Value) {
      const name = uniqueName(text(prefix));
      attempt('FileError', `create ${name}`, () =>
        isDirectory ? fs.mkdirSync(name, 0o700) : fs.closeSync(fs.openSync(name, 'wx', 0o600)),
      );
      return vm.newString(name);
    },

    kind(self: Value, followsLinks: Value) {
      const file = pathOf(self);
      const stats = succeeds(() => (followsLinks ? fs.statSync : fs.lstatSync)(file, { throwIfNoEntry: false }));
      if (!stats) return null;
      if (stats.isSymbolicLink()) return vm.symbol('link');
      return vm.symbol(stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'other');
    },

    permits: (self: Value, access: Value) => succeeds(() => fs.accessSync(pathOf(self), count(access))) !== null,

    status(self: Value, field: Value) {
      const stats = attempt('FileError', `examine ${pathOf(self)}`, () => fs.statSync(pathOf(self)));
      return Math.floor(stats[text(field) as StatusField]);
    },

    operate(self: Value, name: Value, operand: Value) {
      const [verb, action] = OPERATIONS[text(name)];
      const result = attempt('FileError', `${verb} ${pathOf(self)}`, () => action(pathOf(self), operand));
      if (Array.isArray(result)) return newStrings(vm, result);
      return typeof result === 'string' ? vm.newString(result) : self;
    },
  };
}

export function fileStreamPrimitives(vm: Machine): Primitives {
  function seekable(stream: Value): FilePort {
    const port = portOf(vm, stream);
    if (port instanceof FilePort && port.isSeekable) return port;
    throw port.refusal('is not a disk file, so it has no position or size');
  }

  return {
    open(self: Value, file: Value, mode: Value) {
      const port = openFile(text(file), text(mode));
      if (port === NOT_YET) return false;
      port.name = path.resolve(port.name);
      openStream(vm, self, port);
      return true;
    },

    isSeekable(self: Value) {
      const port = portOf(vm, self);
      return port instanceof FilePort && port.isSeekable;
    },

    size: (self: Value) => seekable(self).size,
    position: (self: Value) => seekable(self).position,

    setPosition(self: Value, position: Value) {
      seekable(self).position = count(position);
      return self;
    },

    truncate(self: Value) {
      seekable(self).truncate();
      return self;
    },

    sync(self: Value) {
      seekable(self).sync();
      return self;
    },
  };
}
