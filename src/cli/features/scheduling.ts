// The options that choose how processes are scheduled, and the commands that test a schedule.

import { POLICY_NAMES, type PolicyName } from '../../../scheduler/policies/policy.js';
import { DEFAULT_SLICE } from '../../../scheduler/quantum.js';
import { LOAD_TEST_OPTIONS } from '../../load-test/options.js';
import { Processes } from '../../processes/processes.js';
import { UsageError } from '../faults.js';
import type { Feature } from '../feature.js';
import { timeIn, wholeBetween } from '../quantities.js';

const DEFAULT_RUNS = 1000;

export const schedulingFeature: Feature = {
  options: [
    { flags: '--scheduler <policy>', description: 'how processes share the processor', choices: POLICY_NAMES },
    {
      flags: '--slice <ms>',
      description: `the length of a time slice (default: ${DEFAULT_SLICE})`,
      parse: timeIn('ms'),
    },
    { flags: '--clock <clock>', description: 'virtual time jumps to the next timer', choices: ['real', 'virtual'] },
    {
      flags: '--seed <n>',
      description: 'a repeatable run, with preemption at seeded points and the virtual clock',
      parse: wholeBetween(0, 10 ** 15),
    },
    { flags: '--exit-with-main', description: 'end with the main script, whatever else could still run' },
    { flags: '--trace <file>', description: 'write who ran when, in the Trace Event format' },
  ],

  commands: [
    {
      usage: 'explore [files...]',
      description: 'search for a schedule in which a program fails or deadlocks',
      options: [
        {
          flags: '--runs <n>',
          description: `how many seeds to try, from --seed or 1 (default: ${DEFAULT_RUNS})`,
          parse: wholeBetween(1, 10 ** 9),
        },
        {
          flags: '--timeout <seconds>',
          description: 'a run that takes longer fails (default: 30)',
          parse: timeIn('s'),
        },
      ],
      async run(paths, values) {
        const { explorePrograms } = await import('../../explore/command.js');
        return explorePrograms(paths, values, (values.runs as number | undefined) ?? DEFAULT_RUNS);
      },
    },
    {
      usage: 'load-test [files...]',
      description: "measure the scheduler's fairness, with a built-in workload or a program",
      options: LOAD_TEST_OPTIONS,
      async run(paths, values) {
        const { loadTest } = await import('../../load-test/load-test.js');
        return loadTest(paths, values);
      },
    },
  ],

  async start(vm, values) {
    const processes = vm.service(Processes);
    const { scheduler } = processes;
    const isolate = (values.isolateId as number | undefined) ?? 0;
    // A seeded run simulates its isolates on the main thread's scheduler.
    if (processes.isGuest || (isolate !== 0 && values.seed !== undefined)) return;
    if (values.seed !== undefined) {
      if (values.clock === 'real') throw new UsageError('a seeded run needs the virtual clock: leave out --clock real');
      processes.useSeed(values.seed as number);
    } else if (values.clock === 'virtual') {
      scheduler.useVirtualClock();
    }
    if (values.scheduler !== undefined) scheduler.usePolicy(values.scheduler as PolicyName);
    if (values.slice !== undefined) scheduler.quantum.slice = values.slice as number;
    processes.program.exitsWithMain = values.exitWithMain === true;
    if (values.trace === undefined) return;
    const { Trace } = await import('../../processes/trace.js');
    new Trace(processes, values.trace as string, isolate);
  },
};
