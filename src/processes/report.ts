// Reports of processes: where each stands, what it waits for, who holds that, and which waits form a cycle.

import { blockerOf, cyclesAmong } from '../../scheduler/cycles.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import { DEAD, FOREGROUND, READY, RUNNING, STOPPED, SUSPENDED, stateOf, type Task } from '../../scheduler/task.js';
import { backtraceLines, framesFrom } from '../reporting/backtrace.js';
import { receiverOf } from '../runtime/frame.js';
import type { Value } from '../runtime/values.js';
import { formatLine } from '../syntax/diagnostic.js';
import type { Process } from './process.js';
import type { Processes } from './processes.js';

/** Processes that stand at the same place for the same reason are one entry. */
const MOST_ENTRIES = 40;
const MOST_IN_CYCLE = 12;
/** Processes count as standing at the same place if this many frames agree. */
const FRAMES_COMPARED = 16;

const STATES = new Map([
  [SUSPENDED, 'suspended'],
  [READY, 'ready'],
  [RUNNING, 'active'],
  [STOPPED, 'stopped'],
  [DEAD, 'dead'],
]);

export function stateName(process: Process): string {
  return STATES.get(stateOf(process)) ?? (process.wait?.looksReady ? 'ready' : 'waiting');
}

/** `process 'teller'`, or `process 7`. */
export function describeProcess(process: Process): string {
  const name = process.ledger?.name ?? null;
  return name === null ? `process ${process.id}` : `process '${name}'`;
}

/** `bank.st:12`, unless the kernel forked it for its own ends. */
export function forkLocation(process: Process): string | null {
  const code = (process.ledger?.origin ?? process.block)?.code;
  return code === undefined || code.method.isKernel ? null : formatLine(code.method.source, code.body.start);
}

/** `process 'teller' (priority 40), forked at bank.st:12` */
export function introduceProcess(process: Process): string {
  const location = forkLocation(process);
  const traits = `priority ${process.priority}${(process.flags & FOREGROUND) === 0 ? ', daemon' : ''}`;
  return `${describeProcess(process)} (${traits})${location === null ? '' : `, forked at ${location}`}`;
}

/** Completes "waits for ...", or null if the process does not wait. */
export function describeWait(process: Process): string | null {
  return stateName(process) === 'waiting' ? (process.wait?.describe(process) ?? null) : null;
}

export function deadlockReport(scheduler: Scheduler, main: Process): string {
  return `deadlock: ${describeProcess(main)} waits, and nothing can wake it\n${listProcesses(scheduler)}`;
}

export function cycleReport(scheduler: Scheduler, cycle: Task[]): string {
  const subject = cycle.length === 1 ? 'a process waits for itself' : `${cycle.length} processes wait for each other`;
  return `deadlock: ${subject}\n${listProcesses(scheduler, cycle as Process[])}`;
}

export function inquiryReport(scheduler: Scheduler): string {
  return `${scheduler.live} ${scheduler.live === 1 ? 'process' : 'processes'}\n${listProcesses(scheduler)}`;
}

/** An entry for each process, those in cycles first. Their stacks must be captured. */
export function listProcesses(scheduler: Scheduler, processes = scheduler.tasks() as Process[]): string {
  const inside = criticalSections(processes);
  const holderOf = (task: Task): Task | null => blockerOf(task) ?? inside.get(semaphoreAwaitedBy(task)) ?? null;
  const cycles = cyclesAmong(processes, holderOf) as Process[][];
  const inCycle = new Set(cycles.flat());
  const groups = groupAlike([...inCycle, ...processes.filter((process) => !inCycle.has(process))], inCycle, holderOf);
  const lines = cycles.slice(0, MOST_ENTRIES).map(describeCycle);
  for (const [process, ...others] of groups.slice(0, MOST_ENTRIES)) {
    const { vm } = scheduler.runnerOf(process) as Processes;
    const holder = inside.get(semaphoreAwaitedBy(process));
    const wait = describeWait(process);
    lines.push(
      '',
      `${inCycle.has(process) ? '*' : ' '} ${introduceProcess(process)}`,
      wait === null
        ? `    is ${stateName(process)}`
        : `    waits for ${wait}${holder ? `, held by ${describeProcess(holder)}` : ''}`,
      ...backtraceLines(vm, process.top).map((line) => `      ${line}`),
    );
    if (others.length > 0) lines.push(`    and ${others.length} more like it: ${listNames(others)}`);
  }
  const hidden = groups.slice(MOST_ENTRIES).reduce((sum, group) => sum + group.length, 0);
  if (hidden > 0) lines.push('', `  and ${hidden} more processes`);
  return `${lines.join('\n')}\n`;
}

function describeCycle(cycle: Process[]): string {
  const names = cycle.slice(0, MOST_IN_CYCLE).map(describeProcess);
  if (cycle.length > MOST_IN_CYCLE) names.push(`${cycle.length - MOST_IN_CYCLE} more`);
  return `  cycle (*): ${[...names, names[0]].join(' -> ')}`;
}

function listNames(processes: Process[]): string {
  const names = processes.slice(0, 8).map((process) => describeProcess(process).slice('process '.length));
  return `${names.join(', ')}${processes.length > names.length ? ', ...' : ''}`;
}

function semaphoreAwaitedBy(task: Task): Value {
  const { wait } = task as Process;
  return wait !== null && 'excess' in wait && stateName(task as Process) === 'waiting' ? (wait.subject ?? null) : null;
}

/** A semaphore has no holder, but a process inside its `critical:` is as good as one. */
function criticalSections(processes: Process[]): Map<Value, Process> {
  const inside = new Map<Value, Process>();
  for (const process of processes) {
    let isPastWait = false;
    for (const frame of framesFrom(process.top)) {
      if (frame[0].frameKind === 'critical' && isPastWait) inside.set(receiverOf(frame), process);
      isPastWait = frame[0].code?.method.selector === 'ensure:';
    }
  }
  return inside;
}

function groupAlike(processes: Process[], apart: Set<Process>, holderOf: (task: Task) => Task | null): Process[][] {
  const numbers = new Map<unknown, number>();
  const numberOf = (thing: unknown): number => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const holders = new Set(processes.map(holderOf));
  const groups = new Map<string, Process[]>();
  for (const process of processes) {
    const traits = [stateOf(process), process.priority, numberOf(process.block?.code), numberOf(holderOf(process))];
    for (let frame = process.top; frame !== null && traits.length < FRAMES_COMPARED; frame = frame[1]) {
      traits.push(numberOf(frame[0]));
    }
    const key = apart.has(process) || holders.has(process) ? `#${process.id}` : traits.join();
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [process]);
    else group.push(process);
  }
  return [...groups.values()];
}
