// Each participant of each scenario is terminated, timed out, interrupted and suspended at each step in turn. A step is
// a poll of that participant, or a switch between any two processes, so it is also caught while it waits and while it
// holds a grant that it has not consumed. The invariants are in fixtures/scenarios.st.

import { beforeAll, describe, expect, test } from 'vitest';
import { Load } from '../../src/loader/load.js';
import { Reading } from '../../src/loader/loader.js';
import { primitiveGroups } from '../../src/primitives/index.js';
import { Processes } from '../../src/processes/processes.js';
import { Machine } from '../../src/runtime/machine.js';
import { textOf } from '../../src/runtime/strings.js';
import { readText } from '../support/files.js';

const source = { name: 'scenarios.st', text: readText('tests/processes/fixtures/scenarios.st') };
const scenarios = [...source.text.matchAll(/^\w+ subclass: (\w+)/gm)].map((match) => match[1]).slice(1);

const vm = new Machine(primitiveGroups);
const processes = vm.service(Processes);
const { scheduler, termination, interrupts, program } = processes;
let errors = '';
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

beforeAll(async () => {
  vm.output = { write() {}, writeError: (text) => (errors += text), flush() {} };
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
  const pause = { name: 'pause.st', text: 'Smalltalk at: #Pause put: [Processor yield]' };
  await processes.evaluate(new Load(vm, [source, pause].map(vm.service(Reading).source)).newLoader(), 'run');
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
  return { faults: textOf(faults) + errors, finished, count, wasReached: steps > step };
}

describe.each(scenarios)('%s', (scenario) => {
  const kinds = scenario === 'KilledHolders' ? ['killed'] : ['terminated', 'timed out', 'interrupted', 'suspended'];

  test.each(kinds)('keeps its invariants wherever a participant is %s', async (kind) => {
    const isHarmless = kind === 'interrupted' || kind === 'suspended';
    const layouts = [[40, 40, 40], ...(isHarmless ? [] : [[50, 40, 30], [30, 40, 50]])];
    let cutShort = 0;
    errors = '';
    for (const priorities of layouts) {
      const calm = await run(scenario, priorities, 1, Infinity);
      expect(calm.faults).toBe('');
      for (let participant = 1; participant <= calm.count; participant++) {
        for (let step = 0; ; step++) {
          const { faults, finished, wasReached } = await run(scenario, priorities, participant, step, DISTURBANCES[kind]);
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
