// The open files behind Little Smalltalk's File. They are unbuffered, since that dialect has no way to close one.

import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isBytes, isObject, isSmallInteger, isString, type StObject, type Value } from '../../runtime/values.js';

const MODES = ['r', 'w', 'r+', 'w+', 'a'];

export function littleFilePrimitives(vm: Machine): Primitives {
  const files = new WeakMap<StObject, { descriptor: number; path: string }>();
  const closer = new FinalizationRegistry<number>(closeSync);

  function attempt<Result>(what: string, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const reason = code === 'EBADF' ? 'it is not open for that' : (/^\w+: ([^,]*)/.exec(message)?.[1] ?? message);
      throw new SmalltalkError(`cannot ${what}: ${reason}`, 'FileError');
    }
  }

  function withFile<Result>(self: Value, verb: string, action: (descriptor: number) => Result): Result {
    const file = isObject(self) ? files.get(self) : undefined;
    if (file === undefined) throw new SmalltalkError('the file is not open: send it #open: first', 'FileError');
    return attempt(`${verb} ${file.path}`, () => action(file.descriptor));
  }

  function close(self: Value): Value {
    if (!isObject(self) || !files.has(self)) return self;
    withFile(self, 'close', closeSync);
    files.delete(self);
    closer.unregister(self);
    return self;
  }

  return {
    close,
    open(self: Value, name: Value, mode: Value) {
      if (!isObject(self) || !isString(name) || !isString(mode) || !MODES.includes(textOf(mode))) return FAIL;
      close(self);
      const path = textOf(name);
      const descriptor = attempt(`open ${path}`, () => openSync(path, textOf(mode)));
      files.set(self, { descriptor, path });
      closer.register(self, descriptor, self);
      return self;
    },
    size: (self: Value) => withFile(self, 'measure', (descriptor) => fstatSync(descriptor).size),
    read(self: Value, count: Value, position: Value) {
      if (!isSmallInteger(count) || !isSmallInteger(position) || position < 0) return FAIL;
      const bytes = new Uint8Array(count);
      return vm.newBytes(
        bytes.slice(
          0,
          withFile(self, 'read', (each) => readSync(each, bytes, 0, count, position)),
        ),
      );
    },
    write(self: Value, bytes: Value, position: Value) {
      if (!isBytes(bytes) || !isSmallInteger(position) || position < 0) return FAIL;
      return withFile(self, 'write', (descriptor) => writeSync(descriptor, bytes.data, 0, bytes.data.length, position));
    },
  };
}
