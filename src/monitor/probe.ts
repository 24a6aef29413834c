// Watches one thread's scheduler for the monitor. It is asked from the event loop, when every stack is captured, and it
// looks at all processes only for a census: the rest costs time in proportion to those that ran or are in sight.

import { realTime } from '../../scheduler/clock.js';
import type { Observer } from '../../scheduler/observer.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import { SUSPENDED, stateOf, type Task } from '../../scheduler/task.js';
import { Actors } from '../actors/actors.js';
import type { Mailbox } from '../actors/mailbox.js';
import type { Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { describeWait, forkLocation, introduceProcess, stateName } from '../processes/report.js';
import { backtraceLines } from '../reporting/backtrace.js';
import type { Machine } from '../runtime/machine.js';
import {
  type Census,
  type Command,
  type Inspection,
  type Order,
  openChannel,
  type ProcessRow,
  type Questions,
  type Sample,
} from './protocol.js';

/** A process's share is taken over this many samples. */
const SAMPLES_KEPT = 4;
const MOST_RUNNERS = 8;
const MOST_ACTORS = 200;
const STATE_ORDER = ['active', 'ready', 'suspended', 'stopped', 'waiting'];
const COMMAND_PRIORITY = 80;

interface Period {
  readonly start: number;
  /** In milliseconds. */
  readonly times: Map<Task, number>;
}

export class Probe implements Observer, Questions {
  /** The monitor's own processes. */
  readonly own = new Set<Task>();
  private readonly scheduler: Scheduler;
  private readonly periods: Period[] = [{ start: realTime(), times: new Map() }];
  private readonly wokenAt = new WeakMap<Task, number>();
  private latency = { sum: 0, count: 0, longest: 0 };
  private readonly suspended = new Set<Task>();
  /** Finding a line means scanning the source, and many processes are forked at one place. */
  private readonly places = new WeakMap<object, string>();

  constructor(private readonly vm: Machine) {
    this.scheduler = vm.service(Processes).scheduler;
    this.scheduler.observe(this);
    // What the user has suspended, the user can resume: the program is neither over nor deadlocked.
    this.scheduler.loop.hold(() => [...this.suspended].some((task) => stateOf(task) === SUSPENDED));
  }

  woke(task: Task, time: number): void {
    this.wokenAt.set(task, time);
  }

  ran(task: Task, start: number, end: number): void {
    if (this.own.has(task)) return;
    const { times } = this.periods[0];
    times.set(task, (times.get(task) ?? 0) + end - start);
    const woken = this.wokenAt.get(task);
    if (woken === undefined) return;
    this.wokenAt.delete(task);
    const { latency } = this;
    latency.sum += start - woken;
    latency.count++;
    latency.longest = Math.max(latency.longest, start - woken);
  }

  sample(): Sample {
    const { scheduler, latency } = this;
    const [{ start, times }] = this.periods;
    const now = realTime();
    this.periods.unshift({ start: now, times: new Map() });
    this.periods.splice(SAMPLES_KEPT + 1);
    this.latency = { sum: 0, count: 0, longest: 0 };
    // Processes of one name, or forked at one place, count as one runner.
    const shares = new Map<string, number>();
    for (const [task, time] of times) {
      const name = this.nameOf(task as Process);
      shares.set(name, (shares.get(name) ?? 0) + time / (now - start));
    }
    return {
      live: scheduler.live,
      ready: scheduler.policy.size,
      timers: scheduler.timers.size,
      messages: this.mailboxes().reduce((sum, mailbox) => sum + mailbox.size, 0),
      runners: [...shares].sort((a, b) => b[1] - a[1]).slice(0, MOST_RUNNERS),
      latency: { mean: latency.sum / Math.max(1, latency.count), longest: latency.longest },
    };
  }

  census(order: Order, filter: string): Census {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    const fits = (process: Process): boolean => {
      const text = `${process.id} ${this.nameOf(process)} ${stateName(process)}`.toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const all = this.scheduler.tasks() as Process[];
    const chosen = words.length === 0 ? all : all.filter(fits);
    const rankOf = this.ranking(order);
    const [ids, ranks] = [new Float64Array(chosen.length), new Float64Array(chosen.length)];
    chosen.forEach((process, index) => {
      ids[index] = process.id;
      ranks[index] = this.own.has(process) ? Number.MAX_VALUE : rankOf(process);
    });
    const mailboxes = this.mailboxes().sort((a, b) => b.size - a.size);
    const actors = mailboxes
      .slice(0, MOST_ACTORS)
      .map(({ name, size, limit, handled }) => ({ name, waiting: size, limit, handled }));
    return { ids, ranks, actorCount: mailboxes.length, actors };
  }

  rows(ids: readonly number[]): ProcessRow[] {
    return this.find(ids).map((process) => ({
      id: process.id,
      name: this.nameOf(process),
      state: stateName(process),
      priority: process.priority,
      share: this.shareOf(process),
      wait: describeWait(process) ?? '',
    }));
  }

  inspect(id: number): Inspection | null {
    const [process] = this.find([id]);
    if (process === undefined) return null;
    const wait = describeWait(process);
    return {
      title: `${introduceProcess(process)}, ${wait === null ? `is ${stateName(process)}` : `waits for ${wait}`}`,
      state: stateName(process),
      priority: process.ledger?.ownPriority || process.priority,
      backtrace: backtraceLines(this.processesOf(process).vm, process.top),
      isOwn: this.own.has(process),
    };
  }

  /** Sends the process the message, as a program would. */
  command(id: number, command: Command, argument: number | null): null {
    const [process] = this.find([id]);
    if (process === undefined || this.own.has(process)) return null;
    if (command === 'suspend') this.suspended.add(process);
    else if (command !== 'priority:') this.suspended.delete(process);
    const options = { name: 'monitor command', priority: COMMAND_PRIORITY };
    this.processesOf(process).start(process, command, argument === null ? [] : [argument], options);
    return null;
  }

  private processesOf(process: Process): Processes {
    return this.scheduler.runnerOf(process) as Processes;
  }

  private find(ids: readonly number[]): Process[] {
    const wanted = new Set(ids);
    return this.scheduler.tasks().filter((task) => wanted.has(task.id)) as Process[];
  }

  private mailboxes(): Mailbox[] {
    return this.vm.startedService(Actors)?.all() ?? [];
  }

  private nameOf(process: Process): string {
    const name = process.ledger?.name;
    const code = (process.ledger?.origin ?? process.block)?.code;
    if (name != null || code === undefined) return name ?? 'unnamed';
    if (!this.places.has(code)) this.places.set(code, forkLocation(process) ?? code.method.name);
    return this.places.get(code) as string;
  }

  private shareOf(task: Task): number {
    let time = 0;
    for (const { times } of this.periods) time += times.get(task) ?? 0;
    return time && time / (realTime() - (this.periods.at(-1) as Period).start);
  }

  private ranking(order: Order): (process: Process) => number {
    if (order === 'priority') return (process) => -process.priority;
    if (order === 'state') return (process) => STATE_ORDER.indexOf(stateName(process));
    if (order === 'age') return () => 0;
    // Rounded up to whole percents, so that rows do not trade places for nothing.
    return (process) => -Math.ceil(this.shareOf(process) * 100);
  }
}

/** On a worker thread: answers the monitor's questions for as long as the thread lives. */
export function serveProbe(vm: Machine, thread: number): void {
  const probe = new Probe(vm);
  const post = openChannel((message) => {
    if (message.kind !== 'question' || message.thread !== thread) return;
    post({ kind: 'answer', serial: message.serial, answer: Reflect.apply(probe[message.name], probe, message.args) });
  });
  post({ kind: 'hello', thread });
}
