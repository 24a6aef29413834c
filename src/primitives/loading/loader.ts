// What a SourceLoader asks of its Load.

import { cleanText } from '../../formats/encoding.js';
import { UnreadableFile } from '../../formats/files.js';
import type { Program } from '../../formats/items.js';
import { Load, type LoaderObject } from '../../loader/load.js';
import { Reading } from '../../loader/loader.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { type Answer, isObject, isString, type Value } from '../../runtime/values.js';
import { formatExcerpt, SourceError } from '../../syntax/diagnostic.js';

function loadOf(value: Value): Load | undefined {
  const load = isObject(value) ? (value as LoaderObject).load : undefined;
  return load instanceof Load ? load : undefined;
}

export function loaderPrimitives(vm: Machine): Primitives {
  function newLoader(loaderClass: Value, read: (reading: Reading) => Program): Answer {
    try {
      const reading = vm.service(Reading);
      return new Load(vm, [read(reading)], reading.variables).newLoader();
    } catch (error) {
      if (error instanceof UnreadableFile) throw new SmalltalkError(error.message, 'FileError');
      if (!(error instanceof SourceError)) throw error;
      const place = formatExcerpt(error.source, error.range, error.hint);
      return vm.tailSend(loaderClass, 'privateSyntaxError:at:', [vm.newString(error.message), vm.newString(place)]);
    }
  }

  return {
    onPath: (self: Value, path: Value) =>
      isString(path) ? newLoader(self, (reading) => reading.path(textOf(path))) : FAIL,
    onText: (self: Value, text: Value, name: Value) =>
      isString(text) && isString(name)
        ? newLoader(self, (reading) => reading.source({ name: textOf(name), text: cleanText(textOf(text)) }))
        : FAIL,
    atEnd: (self: Value) => loadOf(self)?.atEnd ?? FAIL,
    step: (self: Value) => (loadOf(self)?.atEnd === false ? loadOf(self)?.step(self as LoaderObject) : FAIL),
    finish(self: Value) {
      loadOf(self)?.finish();
      return self;
    },
    noteFailure(self: Value) {
      const load = loadOf(self);
      if (load === undefined) return FAIL;
      load.failures++;
      return null;
    },
  };
}
