// The debugger's commands. Each answers text to show, or RESUME once it has arranged how the program is to go on.

import type { Process } from '../processes/process.js';
import { introduceProcess } from '../processes/report.js';
import { argumentsOf, FIRST_REGISTER, type Frame, pointOf } from '../runtime/frame.js';
import type { Value } from '../runtime/values.js';
import { type Breakpoint, type Breakpoints, CommandError } from './breakpoints.js';
import type { Session } from './session.js';
import type { View } from './view.js';

export const RESUME: unique symbol = Symbol('resume');
export const QUIT: unique symbol = Symbol('quit');

export type Reply = string | typeof RESUME | typeof QUIT;

export interface Situation {
  readonly session: Session;
  readonly breakpoints: Breakpoints;
  readonly view: View;
}

export interface Command {
  /** The first is the one that help shows. */
  readonly names: readonly string[];
  readonly operand?: string;
  readonly description: string;
  /** An empty line does it again. */
  readonly repeats?: boolean;
  run(situation: Situation, operand: string): Reply | Promise<Reply>;
}

const FRAMES_SHOWN = 30;

function numberIn(text: string, fallback?: number): number {
  if (text === '' && fallback !== undefined) return fallback;
  if (!/^#?\d+$/.test(text)) throw new CommandError(`expected a number${text === '' ? '' : `, not '${text}'`}`);
  return Number(text.replace('#', ''));
}

function describeBreakpoint({ id, place, condition }: Breakpoint): string {
  return `breakpoint ${id} at ${place}${condition === null ? '' : ` if ${condition}`}`;
}

function addBreakpoint({ breakpoints, view }: Situation, operand: string): string {
  const [, place, condition = null] = operand.match(/^(.*?)(?:\s+if\s+(.+))?$/) as RegExpMatchArray;
  const method = place.match(/^(.+?)\s*>>\s*#?(\S+)$/);
  if (method !== null) return describeBreakpoint(breakpoints.addAtMethod(`${method[1]}>>${method[2]}`, condition));
  const line = place.match(/^(?:(.+):)?(\d+)$/);
  if (line === null) throw new CommandError('expected LINE, FILE:LINE or Class>>selector');
  const file = line[1] ?? pointOf(view.frame).code.method.source.name;
  return describeBreakpoint(breakpoints.addAtLine(file, Number(line[2]), condition));
}

/** Leaves the selected frame through its cleanups, and stops at the next statement. */
function leaveFrame({ session, view }: Situation, value: Value, next: (frame: Frame) => Frame | null): Reply {
  const { frame, process } = view;
  if (process === null || process !== view.stop.process) {
    throw new CommandError('only the process that has stopped can be redirected: step this one first');
  }
  session.vm.unwindTo(process, frame[1], value, next(frame));
  session.stepInto(process);
  return RESUME;
}

function moveTo(view: View, index: number): string {
  view.selectFrame(index);
  return view.place();
}

function stepping(step: (session: Session, process: Process, view: View) => void): Command['run'] {
  return ({ session, view }) => {
    if (view.process === null) throw new CommandError('there is no process to step');
    step(session, view.process, view);
    return RESUME;
  };
}

function help(): string {
  const usage = ({ names, operand }: Command): string => `${names.join(', ')} ${operand ?? ''}`;
  const lines = COMMANDS.map((command) => `  ${usage(command).padEnd(34)}${command.description}`);
  return [...lines, 'An empty line repeats a step. Ctrl-C stops the running program.'].join('\n');
}

export const COMMANDS: readonly Command[] = [
  {
    names: ['break', 'b'],
    operand: '[PLACE [if TEST]]',
    description: 'stop at LINE, FILE:LINE or Class>>selector; alone, list the breakpoints',
    run: (situation, operand) =>
      operand === ''
        ? situation.breakpoints.all.map(describeBreakpoint).join('\n') || 'no breakpoints'
        : addBreakpoint(situation, operand),
  },
  {
    names: ['delete', 'd'],
    operand: '[N]',
    description: 'remove breakpoint N, or all',
    run: ({ breakpoints }, operand) => {
      const ids = operand === '' ? breakpoints.all.map(({ id }) => id) : [numberIn(operand)];
      for (const id of ids) breakpoints.remove(id);
      return ids.map((id) => `deleted breakpoint ${id}`).join('\n') || 'no breakpoints';
    },
  },
  {
    names: ['continue', 'c', 'run'],
    description: 'run until something stops the program',
    run: () => RESUME,
  },
  {
    names: ['step', 's', 'into'],
    description: "go to this process's next statement, into calls",
    repeats: true,
    run: stepping((session, process) => session.stepInto(process)),
  },
  {
    names: ['next', 'n', 'over'],
    description: "go to this frame's next statement, over calls",
    repeats: true,
    run: stepping((session, process, view) => session.stepOver(process, view.frame)),
  },
  {
    names: ['finish', 'out'],
    description: 'run until this frame has returned',
    repeats: true,
    run: stepping((session, process, view) => session.stepOut(process, view.frame)),
  },
  {
    names: ['backtrace', 'bt', 'where'],
    operand: '[N]',
    description: 'list the innermost frames',
    run: ({ view }, operand) => view.backtrace(numberIn(operand, FRAMES_SHOWN)),
  },
  {
    names: ['frame', 'f'],
    operand: '[N]',
    description: 'select frame N, or show the selected one',
    run: ({ view }, operand) => moveTo(view, numberIn(operand, view.index)),
  },
  { names: ['up'], description: 'select the caller', run: ({ view }) => moveTo(view, view.index + 1) },
  { names: ['down'], description: 'select the callee', run: ({ view }) => moveTo(view, view.index - 1) },
  { names: ['list', 'l'], description: 'show the source around this frame', run: ({ view }) => view.listing() },
  {
    names: ['variables', 'v', 'vars', 'locals'],
    description: "show this frame's variables and receiver",
    run: ({ view }) => view.variables(),
  },
  {
    names: ['print', 'p', 'eval'],
    operand: 'CODE',
    description: 'evaluate statements in this frame; they may assign',
    run: async ({ view }, operand) => view.print(await view.evaluate(operand)),
  },
  {
    names: ['return'],
    operand: '[CODE]',
    description: 'leave this frame with that value, running cleanups',
    run: async (situation, operand) => leaveFrame(situation, await situation.view.evaluate(operand), () => null),
  },
  {
    names: ['restart'],
    description: 'start this frame again, running cleanups',
    run: (situation) =>
      leaveFrame(situation, null, (frame) => {
        const start = pointOf(frame).code.routine.points[0];
        return [start, null, frame[FIRST_REGISTER], ...argumentsOf(frame)];
      }),
  },
  { names: ['processes', 'ps'], description: 'list the processes', run: ({ view }) => view.processList() },
  {
    names: ['process'],
    operand: 'ID|NAME',
    description: 'select a process, to look at or to step',
    run: ({ view }, operand) => {
      const process = view.processes().find(({ id, ledger }) => `${id}` === operand || ledger?.name === operand);
      if (process === undefined) throw new CommandError(`there is no process '${operand}': 'processes' lists them`);
      view.select(process);
      return `${introduceProcess(process)}\n${view.place()}`;
    },
  },
  { names: ['help', 'h', '?'], description: 'show this list', run: help },
  { names: ['quit', 'q'], description: 'end the program at once', run: () => QUIT },
];
