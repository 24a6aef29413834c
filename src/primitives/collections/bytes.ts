// Element access, bulk moves, packed floats and UTF-8 for ByteArray.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { doubleOf, isBytes, isFloat, isSmallInteger, isString, type Value } from '../../runtime/values.js';
import { holds, isIndex, isWritable, rangeLength } from './bounds.js';

function isFloatWidth(width: Value): width is 4 | 8 {
  return width === 4 || width === 8;
}

export function bytesPrimitives(vm: Machine): Primitives {
  return {
    size: (self: Value) => (isBytes(self) ? self.data.length : FAIL),

    at: (self: Value, index: Value) =>
      isBytes(self) && isIndex(index, self.data.length) ? self.data[index - 1] : FAIL,

    atPut(self: Value, index: Value, value: Value) {
      if (!isBytes(self) || !isWritable(self) || !isIndex(index, self.data.length)) return FAIL;
      if (!isSmallInteger(value) || value < 0 || value > 255) return FAIL;
      self.data[index - 1] = value;
      return value;
    },

    replace(self: Value, start: Value, stop: Value, source: Value, sourceStart: Value) {
      if (!isBytes(self) || !isWritable(self) || !isBytes(source)) return FAIL;
      const count = rangeLength(start, stop, self.data.length);
      if (!holds(sourceStart, count, source.data.length)) return FAIL;
      vm.charge(count);
      self.data.set(source.data.subarray(sourceStart - 1, sourceStart - 1 + count), (start as number) - 1);
      return self;
    },

    /** `width` is 4 or 8 bytes, in little-endian order. */
    floatAt(self: Value, index: Value, width: Value) {
      if (!isBytes(self) || !isFloatWidth(width) || !holds(index, width, self.data.length)) return FAIL;
      const view = new DataView(self.data.buffer, self.data.byteOffset + index - 1, width);
      return vm.float(width === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true));
    },

    ofFloat(_: Value, float: Value, width: Value) {
      if (!isFloat(float) || !isFloatWidth(width)) return FAIL;
      const view = new DataView(new ArrayBuffer(width));
      if (width === 4) view.setFloat32(0, doubleOf(float), true);
      else view.setFloat64(0, doubleOf(float), true);
      return vm.newBytes(new Uint8Array(view.buffer));
    },

    encodeUtf8: (self: Value) => (isString(self) ? vm.newBytes(new TextEncoder().encode(textOf(self))) : FAIL),

    /** Answers nil for bytes that are not UTF-8. */
    decodeUtf8(self: Value) {
      if (!isBytes(self)) return FAIL;
      try {
        return vm.newString(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(self.data));
      } catch {
        return null;
      }
    },
  };
}
