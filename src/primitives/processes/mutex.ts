// Mutex.

import type { Process } from '../../processes/process.js';
import { Processes } from '../../processes/processes.js';
import { mutexOf } from '../../processes/waits.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import type { Value } from '../../runtime/values.js';
import { interleaved } from './interleaving.js';

const STEPS = { acquire: 'privateAcquire', tryAcquire: 'privateTryAcquire' };

export function mutexPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  return interleaved(processes, 'Mutex', STEPS, {
    acquire: (self: Value) =>
      mutexOf(processes, self).acquire() ? self : processes.program.checkForCycle(vm, processes.active, self),
    tryAcquire: (self: Value) => mutexOf(processes, self).tryAcquire(),
    release(self: Value) {
      const mutex = mutexOf(processes, self);
      if (mutex.holder !== processes.active) return FAIL;
      mutex.release();
      return processes.answer(self);
    },
    depth(self: Value) {
      const mutex = mutexOf(processes, self);
      return mutex.holder === processes.active ? mutex.depth : 0;
    },
    isOwned: (self: Value) => mutexOf(processes, self).holder !== null,
    holder: (self: Value) => mutexOf(processes, self).holder as Process | null,
    waiters: (self: Value) => vm.newArray([...mutexOf(processes, self)] as Process[]),
  });
}
