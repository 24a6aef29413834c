// Clocks, sleeping and timeouts. Times are milliseconds unless a name says otherwise.

import { isProcess } from '../../processes/process.js';
import { Processes } from '../../processes/processes.js';
import { semaphoreOf, signalSemaphore, sleepUntil } from '../../processes/waits.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import {
  type Answer,
  doubleOf,
  isFloat,
  isObject,
  isSmallInteger,
  type StObject,
  type Value,
} from '../../runtime/values.js';

/** A SmallInteger or Float as a length of time, with a negative one as none; or NaN. */
export function millisecondsOf(value: Value): number {
  return isSmallInteger(value) || isFloat(value) ? Math.max(0, doubleOf(value)) : Number.NaN;
}

export function clockPrimitives(vm: Machine): Primitives {
  const { scheduler } = vm.service(Processes);

  function reading(milliseconds: number): number {
    scheduler.clock.noteReading();
    return Math.round(milliseconds * 1000);
  }

  return {
    monotonic: () => reading(scheduler.clock.now()),
    wall: () => reading(scheduler.clock.wallTime()),
    seed: () => scheduler.shuffler?.seed ?? null,
  };
}

export function timerPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  const { scheduler, deadlines } = processes;
  let signalsDue = 0;

  const limit = (onlyWaits: boolean) => (body: Value, time: Value, alternative: Value) => {
    const milliseconds = time === null ? Infinity : millisecondsOf(time);
    return Number.isNaN(milliseconds) ? FAIL : deadlines.evaluate(body, milliseconds, alternative, onlyWaits);
  };

  function sleep(self: Value, time: Value): Answer | typeof FAIL {
    const milliseconds = millisecondsOf(time);
    return Number.isFinite(milliseconds) ? sleepUntil(processes, scheduler.clock.now() + milliseconds, self) : FAIL;
  }

  return {
    sleep,
    wait: (self: Value) => (isObject(self) ? sleep(self, self._milliseconds ?? null) : FAIL),
    valueWithin: limit(false),
    waitWithin: limit(true),
    expire(process: Value, alternative: Value) {
      if (!isProcess(process)) return FAIL;
      deadlines.expire(process, alternative);
      return processes.answer(process);
    },
    signalAfter(self: Value, semaphore: Value, time: Value) {
      const state = semaphoreOf(processes, semaphore);
      const milliseconds = millisecondsOf(time);
      if (!Number.isFinite(milliseconds)) return FAIL;
      const release = scheduler.loop.hold(() => state.hasForegroundWaiter() || state.subject.shape.twin !== null);
      signalsDue++;
      scheduler.timers.call(scheduler.clock.now() + milliseconds, () => {
        signalsDue--;
        release();
        signalSemaphore(processes, semaphore as StObject);
      });
      return self;
    },
    hasSignalsDue: () => signalsDue > 0,
  };
}
