// Semaphore.

import type { Process } from '../../processes/process.js';
import { Processes } from '../../processes/processes.js';
import { semaphoreOf } from '../../processes/waits.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';
import { interleaved } from './interleaving.js';

const STEPS = { wait: 'wait', signal: 'signal', broadcast: 'signalForAll', tryAcquire: 'tryAcquire', notify: 'notify' };

export function semaphorePrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  return interleaved(processes, 'Semaphore', STEPS, {
    wait: (self: Value) => (semaphoreOf(processes, self).acquire() ? self : vm.pause(self)),
    signal(self: Value) {
      semaphoreOf(processes, self).signal();
      return processes.answer(self);
    },
    notify(self: Value) {
      const semaphore = semaphoreOf(processes, self);
      if (semaphore.first !== null) semaphore.signal();
      return processes.answer(self);
    },
    broadcast(self: Value) {
      semaphoreOf(processes, self).broadcast();
      return processes.answer(self);
    },
    tryAcquire(self: Value) {
      const semaphore = semaphoreOf(processes, self);
      return semaphore.excess > 0 && semaphore.acquire();
    },
    excess: (self: Value) => semaphoreOf(processes, self).excess,
    setExcess(self: Value, count: Value) {
      const semaphore = semaphoreOf(processes, self);
      if (!isSmallInteger(count) || count < 0 || semaphore.first !== null) return FAIL;
      semaphore.excess = count;
      return self;
    },
    waiters: (self: Value) => vm.newArray([...semaphoreOf(processes, self)] as Process[]),
  });
}
