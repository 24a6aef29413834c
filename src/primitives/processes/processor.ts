// Processor: the scheduler as a whole.

import { POLICY_NAMES } from '../../../scheduler/policies/policy.js';
import { ATOMIC, ownPriorityOf } from '../../../scheduler/task.js';
import { Processes } from '../../processes/processes.js';
import { inquiryReport } from '../../processes/report.js';
import { semaphoreOf, signalSemaphore } from '../../processes/waits.js';
import { lazyRequire } from '../../runtime/lazy-require.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isSmallInteger, isString, type StObject, type Value } from '../../runtime/values.js';
import { millisecondsOf } from './time.js';

/** These cannot be caught, or leave Node in no state to run a listener. */
const OUT_OF_REACH = ['SIGKILL', 'SIGSTOP', 'SIGBUS', 'SIGFPE', 'SIGSEGV', 'SIGILL'];

function signalNamed(signal: Value): NodeJS.Signals {
  const { signals } = lazyRequire<typeof import('node:os')>('node:os').constants;
  const wanted = isString(signal) ? textOf(signal) : signal;
  const name = Object.entries(signals).find((entry) => entry.includes(wanted as string | number))?.[0];
  if (name !== undefined && !OUT_OF_REACH.includes(name)) return name as NodeJS.Signals;
  const fault = name === undefined ? 'expected the number or name of a signal' : `${name} cannot be caught`;
  throw new SmalltalkError(`${fault}; try one such as #SIGUSR2`);
}

export function processorPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  const { scheduler } = processes;

  function enterAtomic(self: Value, change: 1 | -1): Value {
    const process = processes.active;
    const details = processes.detailsOf(process);
    details.atomicDepth = Math.max(0, details.atomicDepth + change);
    process.flags = details.atomicDepth > 0 ? process.flags | ATOMIC : process.flags & ~ATOMIC;
    return self;
  }

  return {
    active: () => processes.active,
    activePriority: () => ownPriorityOf(processes.active),
    yield: (self: Value) => (scheduler.yield() ? vm.pause(self) : self),
    all: () => vm.newArray(processes.all()),
    count: () => scheduler.live,
    limit: () => processes.limit,
    setLimit(self: Value, count: Value) {
      if (!isSmallInteger(count) || count < 1) return FAIL;
      processes.limit = count;
      return self;
    },
    switches: () => scheduler.countSwitches(),
    policy: () => vm.symbol(scheduler.policy.name),
    setPolicy(self: Value, name: Value) {
      const policy = POLICY_NAMES.find((each) => isString(name) && each === textOf(name));
      if (policy === undefined) return FAIL;
      scheduler.usePolicy(policy);
      return processes.answer(self);
    },
    slice: () => scheduler.quantum.slice,
    setSlice(self: Value, time: Value) {
      const milliseconds = millisecondsOf(time);
      if (!(milliseconds > 0 && Number.isFinite(milliseconds))) return FAIL;
      scheduler.quantum.slice = milliseconds;
      return self;
    },
    isVirtual: () => scheduler.clock.isVirtual,
    beginAtomic: (self: Value) => enterAtomic(self, 1),
    endAtomic: (self: Value) => enterAtomic(self, -1),
    report: () =>
      vm.withStack((stack) => {
        stack.value = vm.newString(inquiryReport(scheduler));
      }),
    signalOnInterrupt(self: Value, semaphore: Value, signal: Value) {
      const state = semaphoreOf(processes, semaphore);
      processes.program.signals.listen(signalNamed(signal), () => signalSemaphore(processes, semaphore as StObject));
      scheduler.loop.hold(() => state.hasForegroundWaiter());
      return self;
    },
  };
}
