// What Smalltalk has to do with `--offload auto`.

import { GuestHouse } from '../../offload/guest-house.js';
import { Mover } from '../../offload/mover.js';
import { isProcess } from '../../processes/process.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';

export function offloadPrimitives(vm: Machine): Primitives {
  return {
    beLocal(self: Value) {
      if (!isProcess(self)) return FAIL;
      vm.service(Mover).beLocal(self);
      return self;
    },

    isLocal: (self: Value) => (isProcess(self) ? vm.service(Mover).isLocal(self) : FAIL),

    host(_self: Value, trip: Value) {
      if (!isSmallInteger(trip)) return FAIL;
      // The guest's time is spent in this primitive, where no fuel is counted.
      vm.fuel = 0;
      return vm.startedService(GuestHouse)?.host(trip) ?? false;
    },
  };
}
