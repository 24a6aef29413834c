// The interactive prompt. Each entry is read like a small file and runs in a process of its own, with variables that
// last for the session; so an error or Ctrl-C ends only that process, and all others run on between entries.

import { READY, stateOf } from '../../scheduler/task.js';
import { dismiss } from '../cli/dismissal.js';
import type { OptionValues } from '../cli/feature.js';
import { readOperands } from '../cli/run.js';
import { startMachine } from '../cli/start.js';
import { cleanText } from '../formats/encoding.js';
import type { Program } from '../formats/items.js';
import { Load } from '../loader/load.js';
import { Reading } from '../loader/loader.js';
import { attach } from '../primitives/servers/operands.js';
import { type Process, USER_PRIORITY } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { userFrame } from '../reporting/backtrace.js';
import { describePlace } from '../reporting/place.js';
import type { Machine } from '../runtime/machine.js';
import { VariableTable } from '../runtime/variable-table.js';
import { IncompleteSource, SourceError } from '../syntax/diagnostic.js';
import { Completion } from './completion.js';
import { InputPort } from './input-port.js';
import { CANCELLED, Terminal } from './terminal.js';

const PROMPT = 'skein> ';
const CONTINUATION = '  ...> ';
const HIGHEST_PRIORITY = 80;
/** These have shown their receiver already. */
const PRINTS = /^(print|display|store)(Nl|NL|CR)?$|^(inspect|examine)$/;

function hasResultToShow(program: Program): boolean {
  const last = program.at(-1);
  if (last?.kind !== 'evaluation' || last.role !== 'statement' || last.source.dialect !== undefined) return false;
  const statement = last.body.statements.at(-1);
  return statement !== undefined && !(statement.kind === 'send' && PRINTS.test(statement.selector));
}

class Prompt {
  private readonly processes: Processes;
  private readonly variables: VariableTable;
  private running: Process | null = null;
  private linesRead = 0;

  constructor(
    private readonly vm: Machine,
    private readonly terminal: Terminal,
  ) {
    this.processes = vm.service(Processes);
    this.variables = vm.service(Reading).variables ?? new VariableTable(vm);
    attach(vm.globals.find('stdin')?._value ?? null, new InputPort(terminal));
    const completion = new Completion(vm, this.variables);
    terminal.complete = (line) => completion.complete(line);
  }

  async run(first: readonly Program[]): Promise<number> {
    const { processes, terminal } = this;
    const { program } = processes;
    if (terminal.isInteractive) program.signals.listen('SIGINT', () => this.interrupt());
    program.endListeners.push(() => terminal.close());
    if (first.length > 0) await this.evaluate(first, false);
    if (terminal.isInteractive) terminal.write('Skein Smalltalk. Tab completes, Ctrl-C interrupts, Ctrl-D leaves.\n');
    while (!program.hasEnded) {
      const entry = await this.readEntry();
      if (entry === null) break;
      if (entry.length > 0) await this.evaluate([entry], hasResultToShow(entry));
    }
    if (!program.hasEnded) await dismiss(processes, processes.all());
    program.end(0);
    return program.whenEnded();
  }

  /** Reads lines until they are complete. Empty if they are faulty or withdrawn, null at the end of input. */
  private async readEntry(): Promise<Program | null> {
    const firstLine = this.linesRead + 1;
    let text = '';
    let fault: SourceError | null = null;
    do {
      const line = await this.terminal.readLine(fault === null ? PROMPT : CONTINUATION);
      if (line === CANCELLED) return [];
      if (line === null) break;
      this.linesRead++;
      text += `${cleanText(line)}\n`;
      try {
        return this.vm.service(Reading).source({ name: 'prompt', text, firstLine });
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        fault = error;
      }
    } while (fault instanceof IncompleteSource);
    if (fault === null) return null;
    this.terminal.writeError(fault.report());
    return [];
  }

  /** An entry runs just above any process that is busy, so that none can lock the user out. */
  private async evaluate(programs: readonly Program[], showsResult: boolean): Promise<void> {
    const { processes } = this;
    const busy = processes.all().filter((each) => stateOf(each) === READY);
    const priority = busy.reduce((highest, each) => Math.max(highest, each.priority + 1), USER_PRIORITY);
    const loader = new Load(this.vm, programs, this.variables).newLoader();
    const options = { name: 'prompt', priority: Math.min(priority, HIGHEST_PRIORITY) };
    this.running = processes.start(loader, showsResult ? 'runAndShow' : 'runNested', [], options);
    await processes.program.follow(this.running, { detectDeadlock: true });
    this.running = null;
  }

  private interrupt(): void {
    const { running, terminal, processes } = this;
    if (running === null) return;
    const frame = userFrame(running.top);
    terminal.writeError(`\ninterrupted\n${frame ? describePlace(this.vm, frame, null, null) : ''}`);
    processes.scheduler.setPriority(running, HIGHEST_PRIORITY);
    dismiss(processes, [running]);
  }
}

/** Runs the files, if any, and then the prompt. Answers the exit status. */
export async function runPrompt(paths: readonly string[], values: OptionValues): Promise<number> {
  const terminal = new Terminal();
  const vm = await startMachine({ ...values, interactive: true }, (machine) => {
    machine.output = terminal;
  });
  return new Prompt(vm, terminal).run(readOperands(vm, paths));
}
