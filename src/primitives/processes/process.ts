// Process.

import { realTime } from '../../../scheduler/clock.js';
import {
  DEAD,
  FOREGROUND,
  HIGHEST_PRIORITY,
  INTERRUPTIBLE,
  LOWEST_PRIORITY,
  ownPriorityOf,
  STOPPED,
  SUSPENDED,
  stateOf,
  TIME_SLICED,
} from '../../../scheduler/task.js';
import { isDead, isProcess, LIMITED, type Process } from '../../processes/process.js';
import { Processes } from '../../processes/processes.js';
import { describeProcess, describeWait, introduceProcess, stateName } from '../../processes/report.js';
import { Stepping, type WatchKind } from '../../processes/stepping.js';
import { OccasionLatch } from '../../processes/waits.js';
import { Contexts } from '../../runtime/contexts.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { type Answer, type Block, isBlock, isSmallInteger, isString, type Value } from '../../runtime/values.js';

function processOf(value: Value): Process {
  if (isProcess(value)) return value;
  throw new SmalltalkError('this process has nothing to run: make one with #newProcess or Process for:priority:');
}

function isPriority(value: Value): value is number {
  return isSmallInteger(value) && value >= LOWEST_PRIORITY && value <= HIGHEST_PRIORITY;
}

function watchKindOf(value: Value): WatchKind {
  const kind = (['once', 'step', 'trace'] as const).find((each) => isString(value) && each === textOf(value));
  if (kind === undefined) throw new SmalltalkError('expected #once, #step or #trace');
  return kind;
}

function isBody(value: Value): value is Block {
  return isBlock(value) && value.code.arity === 0;
}

export function processPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  return { ...lifePrimitives(processes), ...endPrimitives(processes), ...attributePrimitives(processes) };
}

function lifePrimitives(processes: Processes): Primitives {
  const { vm, scheduler, interrupts } = processes;
  const processClass = vm.classes.named('Process').object;

  function fork(block: Block, priority: number): Answer {
    const process = processes.blank();
    processes.setUp(process, block, priority);
    scheduler.wake(process);
    return processes.answer(process);
  }

  function suspend(process: Process, state: number): Answer {
    processes.suspend(process, state);
    return process === processes.active ? vm.pause(process) : processes.answer(process);
  }

  function interrupt(process: Process, action: Value, resumes: boolean): Answer {
    interrupts.addAction(process, action, resumes);
    if (process !== processes.active) return processes.answer(process);
    process.flags |= INTERRUPTIBLE;
    return vm.pause(process);
  }

  function awaitSuspension(process: Process): Answer {
    if ([SUSPENDED, STOPPED, DEAD].includes(stateOf(process))) return process;
    const details = processes.detailsOf(process);
    details.suspensionWaiters ??= new OccasionLatch(processes, {
      describe: () => `the suspension of ${describeProcess(process)}`,
      agent: () => null,
      await: () => awaitSuspension(process),
    });
    details.suspensionWaiters.join();
    return vm.pause(process);
  }

  return {
    fork: (block: Value) => (isBody(block) ? fork(block, ownPriorityOf(processes.active)) : FAIL),
    forkAt: (block: Value, priority: Value) => (isBody(block) && isPriority(priority) ? fork(block, priority) : FAIL),
    blank: (self: Value) => (self === processClass ? processes.blank() : FAIL),
    setUp(self: Value, block: Value, priority: Value) {
      const isBlank = (self as Process)?.ledger === null && !(self as Process).id;
      if (!isBlank || !isBody(block) || !isPriority(priority)) return FAIL;
      processes.setUp(self as Process, block, priority);
      return self;
    },
    resume(self: Value) {
      if (isDead(processOf(self))) return FAIL;
      processes.resume(processOf(self));
      return processes.answer(self);
    },
    suspend: (self: Value) => suspend(processOf(self), SUSPENDED),
    stop: (self: Value) => suspend(processOf(self), STOPPED),
    interrupt: (self: Value, action: Value) => interrupt(processOf(self), action, true),
    queueInterrupt: (self: Value, action: Value) => interrupt(processOf(self), action, false),
    awaitSuspension: (self: Value) => awaitSuspension(processOf(self)),
    isWatched: (self: Value, kind: Value) => vm.service(Stepping).has(processOf(self), watchKindOf(kind)),
    setWatched(self: Value, kind: Value, isOn: Value) {
      if (typeof isOn !== 'boolean') return FAIL;
      vm.service(Stepping).set(processOf(self), watchKindOf(kind), isOn);
      return self;
    },
    priority: (self: Value) => ownPriorityOf(processOf(self)),
    effectivePriority: (self: Value) => processOf(self).priority,
    setPriority(self: Value, priority: Value) {
      if (!isPriority(priority)) return FAIL;
      scheduler.setPriority(processOf(self), priority);
      return processes.answer(self);
    },
  };
}

function endPrimitives(processes: Processes): Primitives {
  const { vm, termination, program } = processes;

  function awaitEnd(process: Process): Answer {
    if (isDead(process)) return process;
    const details = processes.detailsOf(process);
    details.endWaiters ??= new OccasionLatch(processes, {
      describe: () => `the end of ${describeProcess(process)}`,
      agent: () => process,
      await: () => awaitEnd(process),
    });
    details.endWaiters.join();
    return vm.pause(process);
  }

  return {
    requestTermination(self: Value) {
      termination.request(processOf(self));
      return processes.answer(self);
    },
    terminate(self: Value) {
      if (self === processes.active) return vm.withStack(() => termination.requestOwn(processOf(self)));
      termination.request(processOf(self));
      return termination.awaitAnswer(processOf(self));
    },
    awaitAnswer: (self: Value) => termination.awaitAnswer(processOf(self)),
    kill(self: Value) {
      const process = processOf(self);
      if (process === processes.active) return vm.withStack(() => termination.kill(process));
      termination.kill(process);
      return termination.awaitAnswer(process);
    },
    unwind: () => vm.withStack(() => termination.unwind(processes.active)),
    fail: (_self: Value, exception: Value) => program.fail(processes, exception),
    awaitEnd: (self: Value) => awaitEnd(processOf(self)),
    addExitAction(self: Value, action: Value) {
      if (isDead(processOf(self))) return FAIL;
      const details = processes.detailsOf(processOf(self));
      details.exitActions ??= [];
      details.exitActions.push(action);
      return self;
    },
    revive(self: Value) {
      const process = processOf(self);
      if (!isDead(process) || process.block === null) return FAIL;
      termination.revive(process);
      return self;
    },
  };
}

function attributePrimitives(processes: Processes): Primitives {
  const { vm, scheduler } = processes;
  const textOrNil = (text: string | null | undefined): Value => (typeof text === 'string' ? vm.newString(text) : null);

  /** Answers what `read` does, once the process's stack is in frames. */
  function withFrames(process: Process, read: (process: Process) => Value): Answer {
    if (process !== processes.active) {
      if (process.wait?.looksReady) processes.dismiss(process);
      return read(process);
    }
    return vm.withStack((stack) => {
      stack.value = read(process);
    });
  }

  return {
    id: (self: Value) => processOf(self).id,
    state: (self: Value) => vm.symbol(stateName(processOf(self))),
    waitDescription: (self: Value) => textOrNil(describeWait(processOf(self))),
    block: (self: Value) => processOf(self).block,
    name: (self: Value) => textOrNil(processOf(self).ledger?.name),
    setName(self: Value, name: Value) {
      if (name !== null && !isString(name)) return FAIL;
      processes.detailsOf(processOf(self)).name = name && textOf(name);
      return self;
    },
    setOrigin(self: Value, block: Value) {
      if (isBlock(block)) processes.detailsOf(processOf(self)).origin = block;
      return self;
    },
    reportLine: (self: Value) =>
      self === processes.program.main ? null : vm.newString(`in ${introduceProcess(processOf(self))}`),
    properties: (self: Value) => processOf(self).ledger?.properties ?? null,
    setProperties(self: Value, properties: Value) {
      const details = processes.detailsOf(processOf(self));
      details.properties ??= properties;
      return details.properties;
    },
    heritage: (self: Value) => processOf(self).ledger?.heritage ?? null,
    setHeritage(self: Value, heritage: Value) {
      processes.detailsOf(processOf(self)).heritage = heritage;
      return self;
    },
    isDaemon: (self: Value) => (processOf(self).flags & FOREGROUND) === 0,
    setDaemon(self: Value, daemon: Value) {
      if (typeof daemon !== 'boolean') return FAIL;
      scheduler.setDaemon(processOf(self), daemon);
      return self;
    },
    isTimeSliced: (self: Value) => scheduler.policy.slices(processOf(self)),
    setTimeSliced(self: Value, sliced: Value) {
      if (typeof sliced !== 'boolean') return FAIL;
      const process = processOf(self);
      process.flags = sliced ? process.flags | TIME_SLICED : process.flags & ~TIME_SLICED;
      return self;
    },
    switches: (self: Value) => processOf(self).switches,
    cpuMicroseconds(self: Value) {
      const process = processOf(self);
      if (process === processes.active) scheduler.quantum.charge(process, realTime());
      return Math.round((process.ledger?.cpuTime ?? 0) * 1000);
    },
    context: (self: Value) => withFrames(processOf(self), (process) => vm.service(Contexts).of(process, process.top)),
    depth: (self: Value) => withFrames(processOf(self), (process) => process.depth),
    deepest: (self: Value) =>
      withFrames(processOf(self), (process) => {
        const details = processes.detailsOf(process);
        details.deepest = Math.max(details.deepest, process.depth);
        return details.deepest;
      }),
    stackLimit(self: Value) {
      const process = processOf(self);
      return (process.flags & LIMITED) === 0 ? processes.usualStackLimit : processes.detailsOf(process).stackLimit;
    },
    setStackLimit(self: Value, frames: Value) {
      if (!isSmallInteger(frames) || frames < 1) return FAIL;
      const process = processOf(self);
      processes.detailsOf(process).stackLimit = frames;
      process.flags |= LIMITED;
      // A limit is put in force when its process is given the processor.
      return process === processes.active ? vm.pause(self) : self;
    },
  };
}
