// Each participant of each scenario is terminated, timed out, interrupted and suspended at each step in turn. A step is
// a poll of that participant, or a switch between any two processes, so it is also caught while it waits and while it
// holds a grant that it has not consumed. The invariants are in fixtures/scenarios.st.
// Waits that JavaScript ends are disturbed at the end of this file.

import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { textOf } from '../../src/runtime/strings.js';
import { readText } from '../support/files.js';
import { newMachine } from './machine.js';

const source = readText('tests/processes/fixtures/scenarios.st');
const scenarios = [...source.matchAll(/^\w+ subclass: (\w+)/gm)].map((match) => match[1]).slice(1);

const { vm, processes, text, load } = newMachine();
const { scheduler, termination, interrupts, program } = processes;
/** Called at each step, with the process that polls or with null between two. */
let onStep = (_polling) => {};

const DISTURBANCES = {
  terminated: (victim) => termination.request(victim),
  'timed out': (victim) => victim.ledger.deadlines?.[0]?.expire(),
  interrupted: (victim) => interrupts.addAction(victim, vm.globals.own('Pause')._value, true),
  suspended(victim) {
    if (victim === scheduler.current) return;
    processes.suspend(victim);
    processes.resume(victim);
  },
  killed: (victim) => victim !== scheduler.current && termination.kill(victim),
};

const [EQUAL, FALLING, RISING] = [
  [40, 40, 40],
  [50, 40, 30],
  [30, 40, 50],
];
const PRIORITIES = {
  terminated: [EQUAL, FALLING],
  'timed out': [EQUAL, RISING],
  interrupted: [FALLING],
  suspended: [RISING],
  killed: [EQUAL, RISING],
};

beforeAll(async () => {
  vm.optimizer.enabled = false;
  scheduler.useVirtualClock();
  vm.onPoll = () => {
    onStep(scheduler.current);
    const pauses = scheduler.poll();
    scheduler.quantum.hurry();
    return pauses;
  };
  const take = scheduler.policy.take.bind(scheduler.policy);
  scheduler.policy.take = () => {
    onStep(null);
    vm.fuel = 0;
    return take();
  };
  await load(`${source}\nSmalltalk at: #Pause put: [Processor yield]`);
});

/** Answers what the scenario does, and whether there was such a step. */
async function run(scenario, priorities, participant, step, disturb) {
  const name = `participant ${participant}`;
  let [victim, steps] = [null, 0];
  onStep = (polling) => {
    if (polling?.priority === 80) return;
    victim ??= scheduler.tasks().find((task) => task.ledger?.name === name);
    if (!victim || (victim.older === null && victim.newer === null)) return;
    if ((polling === null || polling === victim) && steps++ === step) disturb(victim);
  };
  const args = [vm.newArray([...priorities])];
  const options = { priority: 80, detectDeadlock: true };
  const outcome = await processes.evaluate(vm.globals.own(scenario)._value, 'runAt:', args, options);
  const [faults, finished, count] = outcome.value?.items ?? [vm.newString(outcome.kind)];
  return { faults: textOf(faults) + text.errors, finished, count, wasReached: steps > step };
}

describe.each(scenarios)('%s', (scenario) => {
  const kinds = scenario.startsWith('Killed') ? ['killed'] : ['terminated', 'timed out', 'interrupted', 'suspended'];

  test.each(kinds)('keeps its invariants wherever a participant is %s', async (kind) => {
    const isHarmless = kind === 'interrupted' || kind === 'suspended';
    let cutShort = 0;
    text.errors = '';
    for (const priorities of PRIORITIES[kind]) {
      const calm = await run(scenario, priorities, 1, Infinity);
      expect(calm.faults).toBe('');
      for (let participant = 1; participant <= calm.count; participant++) {
        for (let step = 0; ; step++) {
          const { faults, finished, wasReached } = await run(
            scenario,
            priorities,
            participant,
            step,
            DISTURBANCES[kind],
          );
          if (faults !== '') expect.fail(`participant ${participant} at ${priorities}, step ${step}: ${faults}`);
          if (finished < calm.finished) cutShort++;
          if (!wasReached) break;
        }
      }
    }
    if (!isHarmless) expect(cutShort, 'runs in which the disturbance took effect').toBeGreaterThan(10);
    expect([program.failures, scheduler.runnable, scheduler.expected, scheduler.timers.size]).toEqual([0, 0, 0, 0]);
  });
});

describe('a wait for something outside', () => {
  const waiters = [];
  const log = [];
  const outside = newMachine({
    test: (machine) => ({
      read: () =>
        outside.processes.waitFor('a test', (waiter) => {
          waiters.push(waiter);
          return () => log.push('cancelled');
        }),
      refuse: () => outside.processes.waitForPromise('a test', Promise.reject(new Error('refused'))),
      ready: () => outside.processes.waitFor('a test', (waiter) => void waiter.resolve(machine.symbol('now'))),
    }),
  });
  const turn = () => new Promise(setImmediate);
  const reader = async () => {
    const process = outside.processes.start(null, 'readAndPrint');
    while (waiters.length === 0) await turn();
    return [process, waiters.pop()];
  };

  beforeAll(() =>
    outside.load(`Object extend [
      read [ <primitive: 'test.read'> ] refuse [ <primitive: 'test.refuse'> ] ready [ <primitive: 'test.ready'> ]
      readAndPrint [ self read printNl ] ]`),
  );
  beforeEach(() => {
    log.length = 0;
    outside.text.out = '';
  });

  test('is cancelled by termination or a timeout, and refuses a late answer', async () => {
    const [process, waiter] = await reader();
    outside.processes.termination.request(process);
    await outside.load('([nil read] valueWithin: 1 onTimeout: [#late]) printNl');
    expect([waiter.resolve(1), waiters.pop().resolve(2)]).toEqual([false, false]);
    expect([log, outside.text.out]).toEqual([['cancelled', 'cancelled'], '#late\n']);
    expect(outside.processes.scheduler.loop.isStuck).toBe(true);
  });

  test('gives back an answer that its process does not live to receive', async () => {
    const [process, waiter] = await reader();
    waiter.resolve(1, () => log.push('given back'));
    outside.processes.termination.kill(process);
    await outside.processes.program.follow(process);
    expect([log, outside.text.out]).toEqual([['given back'], '']);
  });

  test('keeps an answer that arrives while its process is suspended', async () => {
    const [process, waiter] = await reader();
    outside.processes.suspend(process);
    waiter.resolve(7, () => log.push('given back'));
    await turn();
    expect(outside.text.out).toBe('');
    outside.processes.resume(process);
    await outside.processes.program.follow(process);
    expect([log, outside.text.out]).toEqual([[], '7\n']);
  });

  test('may be over at once, or fail', async () => {
    await outside.load('nil ready printNl. ([nil refuse] on: Error do: [:e | e messageText]) displayNl');
    expect(outside.text.out).toBe('#now\nrefused\n');
  });

  test('a busy process lets the event loop turn, so that it can be aborted', async () => {
    const outcome = await outside.load('[[true] whileTrue] ensure: [#cleaned printNl]', {
      signal: AbortSignal.timeout(20),
    });
    expect([outcome.kind, outside.text.out]).toEqual(['terminated', '#cleaned\n']);
  });

  test('an idle machine does not run', async () => {
    const { quantum } = outside.processes.scheduler;
    const bursts = vi.spyOn(quantum, 'begin');
    await outside.load('(Delay forMilliseconds: 200) wait');
    expect(bursts.mock.calls.length).toBeLessThan(20);
  });
});
