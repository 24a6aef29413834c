// The Transcript's way to the machine's standard output.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isString, type Value } from '../../runtime/values.js';

export function transcriptPrimitives(vm: Machine): Primitives {
  return {
    write(self: Value, string: Value) {
      if (!isString(string)) return FAIL;
      vm.output.write(textOf(string));
      return self;
    },

    flush(self: Value) {
      vm.output.flush();
      return self;
    },
  };
}
