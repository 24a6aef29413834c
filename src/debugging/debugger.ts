// `skein debug`: the conversation between a user at a terminal, or a script on a pipe, and a Session.

import type { Interface } from 'node:readline';
import type { Program } from '../formats/items.js';
import { runPrograms } from '../loader/loader.js';
import { describeProcess } from '../processes/report.js';
import { nearest } from '../reporting/spelling.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { SourceError } from '../syntax/diagnostic.js';
import { type Breakpoint, Breakpoints, CommandError } from './breakpoints.js';
import { COMMANDS, QUIT, RESUME, type Reply } from './commands.js';
import { Session, type Stop } from './session.js';
import { View } from './view.js';

const NAMES_OF_STOPS = { step: 'stopped', interrupt: 'interrupted', halt: 'halt', error: 'unhandled error' } as const;

export class Debugger {
  private readonly session: Session;
  private readonly breakpoints: Breakpoints;
  private readonly terminal: Interface;
  private readonly lines: AsyncIterator<string>;
  private isPrompting = false;
  private isInputOver = false;
  private repeated = '';

  constructor(
    private readonly vm: Machine,
    private readonly programs: readonly Program[],
  ) {
    this.session = vm.service(Session);
    this.breakpoints = new Breakpoints(programs);
    this.session.breakpoints = this.breakpoints;
    const names = COMMANDS.map((command) => command.names[0]);
    this.terminal = lazyRequire<typeof import('node:readline')>('node:readline').createInterface({
      input: process.stdin,
      output: process.stdout,
      prompt: '(debug) ',
      completer: (line: string) => [names.filter((name) => name.startsWith(line)), line],
    });
    this.lines = this.terminal[Symbol.asyncIterator]();
    this.terminal.on('SIGINT', this.interrupt).on('close', () => {
      this.isInputOver = true;
    });
  }

  /** Answers the exit status. */
  async run(): Promise<number> {
    process.on('SIGINT', this.interrupt);
    const ended = runPrograms(this.vm, this.programs);
    try {
      const [status] = await Promise.all([ended, this.converse()]);
      return status;
    } finally {
      process.off('SIGINT', this.interrupt);
      this.terminal.close();
      this.vm.output.flush();
    }
  }

  private async converse(): Promise<void> {
    const { session } = this;
    const { program } = session.processes;
    if (process.stdin.isTTY) this.say("Skein debugger: 'help' lists the commands.");
    for (let stop = await session.run(); stop !== null; stop = await session.run()) {
      const view = new View(session, stop);
      const heading = await this.heading(stop, view);
      if (heading === null) continue;
      session.forgetStep();
      this.say(`${heading}${view.process === null ? '' : ` in ${describeProcess(view.process)}`}\n${view.place()}`);
      if ((await this.takeCommands(view)) !== QUIT) continue;
      const { kind } = stop.reason;
      return program.end(kind === 'deadlock' ? 3 : kind === 'error' || program.failures > 0 ? 1 : 0);
    }
    this.say(`the program has ended with status ${await program.whenEnded()}`);
  }

  /** Null if the stop is for breakpoints whose conditions are false. */
  private async heading({ reason }: Stop, view: View): Promise<string | null> {
    switch (reason.kind) {
      case 'breakpoint':
        for (const each of reason.breakpoints) if (await this.holds(each, view)) return `breakpoint ${each.id}`;
        return null;
      case 'return':
        return `returned ${await view.print(reason.value)}`;
      case 'deadlock':
        return `${view.processList()}\ndeadlock`;
      default:
        return NAMES_OF_STOPS[reason.kind];
    }
  }

  /** A condition that fails counts as true, so that the user gets to mend it. */
  private async holds({ condition }: Breakpoint, view: View): Promise<boolean> {
    try {
      return condition === null || (await view.evaluate(condition)) === true;
    } catch (error) {
      this.complain(error);
      return true;
    }
  }

  private async takeCommands(view: View): Promise<Reply> {
    while (!this.session.processes.program.hasEnded) {
      const line = await this.readLine();
      if (line === null) return QUIT;
      try {
        const reply = await this.obey(line.trim() || this.repeated, view);
        if (typeof reply !== 'string') return reply;
        if (reply !== '') this.say(reply);
      } catch (error) {
        this.complain(error);
      }
    }
    return RESUME;
  }

  private obey(line: string, view: View): Reply | Promise<Reply> {
    if (line === '') return '';
    const [, name, operand] = line.match(/^(\S+)\s*(.*)$/s) as RegExpMatchArray;
    const command = COMMANDS.find(({ names }) => names.includes(name));
    this.repeated = command?.repeats ? line : '';
    if (command !== undefined) {
      return command.run({ session: this.session, breakpoints: this.breakpoints, view }, operand);
    }
    const meant = nearest(
      name,
      COMMANDS.flatMap(({ names }) => names),
    );
    const advice = meant === null ? "try 'help', or 'print' before Smalltalk" : `did you mean '${meant}'?`;
    throw new CommandError(`there is no command '${name}': ${advice}`);
  }

  /** Off a terminal nothing echoes the command, so it is written out to keep the transcript readable. */
  private async readLine(): Promise<string | null> {
    this.vm.output.flush();
    this.isPrompting = true;
    if (process.stdin.isTTY && !this.isInputOver) this.terminal.prompt();
    const { value, done } = await this.lines.next();
    this.isPrompting = false;
    if (done) return null;
    if (!process.stdin.isTTY) this.say(`(debug) ${value}`);
    return value;
  }

  private readonly interrupt = (): void => {
    if (!this.isPrompting) this.session.interrupt();
    else if (this.terminal.terminal) {
      this.terminal.write(null, { ctrl: true, name: 'e' });
      this.terminal.write(null, { ctrl: true, name: 'u' });
    }
  };

  private complain(error: unknown): void {
    if (error instanceof SourceError) this.say(error.report().trimEnd());
    else if (error instanceof CommandError || error instanceof SmalltalkError) this.say(`error: ${error.message}`);
    else throw error;
  }

  private say(text: string): void {
    this.vm.output.write(`${text}\n`);
    this.vm.output.flush();
  }
}
