// What a running test can ask of `skein test`.

import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { Value } from '../../runtime/values.js';
import { Watchdog } from '../../testing/watchdog.js';

export function testingPrimitives(vm: Machine): Primitives {
  return {
    setTimeLimit(self: Value, milliseconds: Value) {
      if (typeof milliseconds === 'number') vm.service(Watchdog).setLimit(milliseconds);
      return self;
    },
  };
}
