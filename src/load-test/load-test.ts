// `skein load-test`: runs a workload under measurement, reports on it, and holds it to thresholds.

import { closeSync, writeFileSync } from 'node:fs';
import { UsageError } from '../cli/faults.js';
import type { OptionValues } from '../cli/feature.js';
import { createReportFile } from '../cli/report-file.js';
import { readOperands } from '../cli/run.js';
import { startMachine } from '../cli/start.js';
import { runPrograms } from '../loader/loader.js';
import { Processes } from '../processes/processes.js';
import { FAILURE } from '../processes/program.js';
import type { Machine } from '../runtime/machine.js';
import { StandardOutput } from '../runtime/output.js';
import { Measurement, type Results } from './measurement.js';
import { DEFAULTS, type Kind, type LoadTestOptions } from './options.js';
import { formatPage } from './page.js';
import { formatTable } from './table.js';

const SELECTORS: Record<Kind, string> = { cpu: 'compute', yield: 'cooperate', sleep: 'doze', lock: 'contend' };

interface Workload {
  readonly name: string;
  readonly seconds: number;
  /** Answers the exit status, when the program has ended. */
  run(): Promise<number>;
}

/** The processes are dealt out to the priorities in turn, and within each priority to the kinds. */
function builtInWorkload(vm: Machine, options: LoadTestOptions): Workload {
  const { processes: count = DEFAULTS.processes, priorities = DEFAULTS.priorities, mix = DEFAULTS.mix } = options;
  const processes = vm.service(Processes);
  const load = vm.classes.named('SchedulerLoad').shape.create();
  load._lock = vm.classes.named('Mutex').shape.create();
  return {
    name: `${count} processes (${mix.join(', ')})`,
    seconds: options.duration ?? DEFAULTS.seconds,
    run() {
      for (let index = 0; index < count; index++) {
        const kind = mix[Math.floor(index / priorities.length) % mix.length];
        const priority = priorities[index % priorities.length];
        processes.start(load, SELECTORS[kind], [], { priority, name: `${kind} ${index + 1}` });
      }
      return processes.program.drain();
    },
  };
}

function programWorkload(vm: Machine, paths: readonly string[], options: LoadTestOptions): Workload {
  const idle = (['processes', 'priorities', 'mix'] as const).find((name) => options[name] !== undefined);
  if (idle !== undefined)
    throw new UsageError(`--${idle} shapes the built-in workload; a program forks its own processes`);
  const programs = readOperands(vm, paths);
  return {
    name: paths.join(' ') || '-e',
    seconds: options.duration ?? DEFAULTS.programSeconds,
    run: () => runPrograms(vm, programs),
  };
}

function violationsOf({ fairness, priorities }: Results, { minFairness, maxP99 }: LoadTestOptions): string[] {
  const violations: string[] = [];
  if (minFairness !== undefined && (fairness ?? 0) < minFairness) {
    violations.push(`Jain's index is ${(fairness ?? 0).toFixed(4)}, below --min-fairness ${minFairness}`);
  }
  for (const { priority, latencyMs } of priorities) {
    if (maxP99 === undefined || latencyMs === null || latencyMs.p99 <= maxP99) continue;
    violations.push(
      `the p99 wake-up latency at priority ${priority} is ${latencyMs.p99} ms, above --max-p99 ${maxP99}`,
    );
  }
  return violations;
}

export async function loadTest(paths: readonly string[], values: OptionValues): Promise<number> {
  const options = values as LoadTestOptions;
  const terminal = new StandardOutput();
  const vm = await startMachine(values, (machine) => {
    if (!options.json) return;
    const toError = (text: string): void => terminal.writeError(text);
    machine.output = { write: toError, writeError: toError, flush: () => {} };
  });
  const { scheduler, program } = vm.service(Processes);
  const hasProgram = paths.length > 0 || values.evaluate !== undefined;
  const workload = hasProgram ? programWorkload(vm, paths, options) : builtInWorkload(vm, options);
  const page = options.html === undefined ? null : createReportFile(options.html);

  const measurement = new Measurement(scheduler, workload.seconds * 1000);
  const timer = setTimeout(() => program.end(program.failures > 0 ? FAILURE : 0), workload.seconds * 1000);
  const status = await workload.run().finally(() => clearTimeout(timer));
  const { results, series } = measurement.finish(workload.name);

  const violations = violationsOf(results, options);
  terminal.write(options.json ? `${JSON.stringify({ ...results, violations }, null, 2)}\n` : formatTable(results));
  terminal.flush();
  if (page !== null) {
    writeFileSync(page, formatPage(results, series, violations));
    closeSync(page);
  }
  for (const violation of violations) terminal.writeError(`failed: ${violation}\n`);
  return status || (violations.length > 0 ? FAILURE : 0);
}
