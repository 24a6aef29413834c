// The search for a failing schedule: the same work under one seed after another, each time in a new machine, so that
// a failure is repeated by its seed alone.

import { realTime } from '../../scheduler/clock.js';
import { UsageError } from '../cli/faults.js';
import type { OptionValues } from '../cli/feature.js';
import { startMachine } from '../cli/start.js';
import { Processes } from '../processes/processes.js';
import { DEADLOCK, FAILURE } from '../processes/program.js';
import { inquiryReport } from '../processes/report.js';
import type { Machine } from '../runtime/machine.js';
import { StandardOutput } from '../runtime/output.js';
import { Progress } from './progress.js';
import { Recording } from './recording.js';
import { SwitchLog } from './switch-log.js';

/** In seconds of real time. */
const RUN_LIMIT = 30;

export interface Exploration {
  readonly runs: number;
  /** For each machine. `seed` is the first seed, and `timeout` the most seconds for one run. */
  readonly values: OptionValues;
  /** The words after `skein` that repeat a run, given the same options. */
  readonly command: readonly string[];
  /** Does the work once, and answers its exit status. */
  run(vm: Machine): Promise<number>;
}

interface Run {
  /** Completes "seed 7 ...", or null if all went well. */
  readonly fault: string | null;
  readonly output: Recording;
  readonly switches: SwitchLog;
}

async function runOnce({ values, run }: Exploration, seed: number): Promise<Run> {
  const output = new Recording();
  const vm = await startMachine({ ...values, seed }, (machine) => {
    machine.output = output;
  });
  const { scheduler, program } = vm.service(Processes);
  const switches = new SwitchLog(scheduler);
  const limit = (values.timeout as number | undefined) ?? RUN_LIMIT;
  let isLate = false;
  program.handlesSignals = false;
  program.endsAtFirstFault = true;
  const timer = setTimeout(() => {
    isLate = true;
    output.writeError(inquiryReport(scheduler));
    program.end(FAILURE);
  }, limit * 1000);
  const status = await run(vm).finally(() => clearTimeout(timer));
  program.end(status);
  await program.whenEnded();
  // Until the event loop turns, V8 keeps whatever a WeakRef has been made for, and with it the whole machine.
  await new Promise(setImmediate);
  const isDeadlocked = status === DEADLOCK || program.cycles > 0;
  const fault = isLate ? `does not end within ${limit} s` : isDeadlocked ? 'deadlocks' : status !== 0 ? 'fails' : null;
  return { fault, output, switches };
}

function quote(word: string): string {
  return /^[\w./:=,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Has every option that bears on the schedule. */
function replayCommand({ command, values }: Exploration, seed: number): string {
  const options = ['scheduler', 'slice', 'dialect', 'workers', 'offload', 'image'].flatMap((name) =>
    values[name] === undefined ? [] : [`--${name}`, String(values[name])],
  );
  const code = ((values.evaluate as string[] | undefined) ?? []).flatMap((text) => ['-e', text]);
  const rest = (values.arguments as string[] | undefined) ?? [];
  const words = [...command, ...code, ...options, '--seed', String(seed), ...(rest.length > 0 ? ['--', ...rest] : [])];
  return `skein ${words.map(quote).join(' ')}`;
}

/** Answers the exit status: 1 if a run fails or deadlocks. Only that run's output is shown. */
export async function explore(exploration: Exploration): Promise<number> {
  const { runs, values } = exploration;
  if (values.clock === 'real') throw new UsageError('a seeded run needs the virtual clock: leave out --clock real');
  const terminal = new StandardOutput();
  const progress = new Progress(terminal, runs);
  const first = (values.seed as number | undefined) ?? 1;
  const schedules = new Set<number>();
  const start = realTime();
  for (let count = 1; count <= runs; count++) {
    const seed = first + count - 1;
    const { fault, output, switches } = await runOnce(exploration, seed).finally(() => progress.show(count));
    schedules.add(switches.fingerprint);
    if (fault === null) continue;
    progress.clear();
    output.replay(terminal);
    terminal.writeError(`\nRun ${count} of ${runs} ${fault}. ${switches.format()}\n`);
    terminal.writeError(`To repeat it: ${replayCommand(exploration, seed)}\n`);
    return FAILURE;
  }
  progress.clear();
  const seconds = ((realTime() - start) / 1000).toFixed(1);
  terminal.writeError(`No failure in ${runs} runs (${schedules.size} different schedules, ${seconds} s).\n`);
  return 0;
}
