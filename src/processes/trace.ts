// `--trace`: who ran when, in the Trace Event format that Perfetto opens. An isolate is a "process" there, and each of
// its Smalltalk processes a "thread".
//
// Events are written as they come, so a trace takes no memory. A worker thread writes a file of its own beside the
// trace, and the main thread appends those at the end.

import { closeSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { realTime } from '../../scheduler/clock.js';
import type { Observer, Pause } from '../../scheduler/observer.js';
import type { Task } from '../../scheduler/task.js';
import { createReportFile } from '../cli/report-file.js';
import { userLocation } from '../reporting/backtrace.js';
import type { Process } from './process.js';
import type { Processes } from './processes.js';
import { describeProcess, describeWait } from './report.js';

/** For each isolate. About 200 MB. */
const MOST_EVENTS = 1_000_000;
const BUFFER_SIZE = 1 << 16;

function microseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1e6) / 1000;
}

export class Trace implements Observer {
  private readonly file: number;
  private readonly partPrefix: string;
  private readonly names = new WeakMap<Task, string>();
  private readonly wokenAt = new WeakMap<Task, number>();
  private readonly stopObserving: () => void;
  private buffer = '';
  private events = 0;
  private isClosed = false;

  constructor(
    private readonly processes: Processes,
    path: string,
    private readonly isolate: number,
  ) {
    const { scheduler, program } = processes;
    this.partPrefix = `${path}.${process.pid}-`;
    this.file = createReportFile(isolate === 0 ? path : `${this.partPrefix}${isolate}`);
    const name = isolate === 0 ? 'main thread' : `worker ${isolate}`;
    const first = JSON.stringify({ ph: 'M', name: 'process_name', pid: isolate, tid: 0, args: { name } });
    this.buffer = isolate === 0 ? `{"displayTimeUnit":"ms","traceEvents":[\n${first}` : `,\n${first}`;
    this.stopObserving = scheduler.observe(this);
    if (isolate === 0) {
      program.endListeners.push(this.close);
      process.once('exit', this.close);
    } else {
      program.pauseListeners.push(() => this.flush());
    }
  }

  woke(task: Task, time: number): void {
    this.wokenAt.set(task, time);
  }

  ran(task: Task, start: number, end: number, pause: Pause): void {
    const process = task as Process;
    const woken = this.wokenAt.get(task);
    this.wokenAt.delete(task);
    const args = {
      priority: process.priority,
      outcome: pause === 'waits' ? `waits for ${describeWait(process)}` : pause,
      at: userLocation(process.top) ?? undefined,
      latencyUs: woken === undefined ? undefined : microseconds(Math.max(0, start - woken)),
    };
    const name = this.nameOf(process);
    this.write({
      ph: 'X',
      cat: 'run',
      name,
      tid: task.id,
      ts: microseconds(start),
      dur: microseconds(end - start),
      args,
    });
  }

  noted(task: Task | null, name: string, args: Readonly<Record<string, unknown>>): void {
    const scope = task === null ? 'p' : 't';
    this.write({ ph: 'i', cat: 'note', s: scope, name, tid: task?.id ?? 0, ts: microseconds(realTime()), args });
  }

  private nameOf(process: Process): string {
    const name = process.ledger?.name ?? describeProcess(process);
    if (this.names.get(process) !== name) this.write({ ph: 'M', name: 'thread_name', tid: process.id, args: { name } });
    this.names.set(process, name);
    return name;
  }

  private write(event: object): void {
    if (this.events >= MOST_EVENTS) return;
    this.buffer += `,\n${JSON.stringify({ pid: this.isolate, ...event })}`;
    if (this.buffer.length > BUFFER_SIZE) this.flush();
    if (++this.events < MOST_EVENTS) return;
    this.stopObserving();
    this.processes.vm.output.writeError(`warning: the trace stops here, at its limit of ${MOST_EVENTS} events\n`);
  }

  private flush(): void {
    if (this.buffer !== '') writeFileSync(this.file, this.buffer);
    this.buffer = '';
  }

  private readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    this.stopObserving();
    process.off('exit', this.close);
    this.flush();
    const folder = dirname(this.partPrefix);
    for (const name of readdirSync(folder).filter((each) => each.startsWith(basename(this.partPrefix)))) {
      writeFileSync(this.file, wholeEvents(readFileSync(join(folder, name))));
      rmSync(join(folder, name));
    }
    writeFileSync(this.file, '\n]}\n');
    closeSync(this.file);
  };
}

/** A worker may be in the middle of writing its last event. */
function wholeEvents(part: Buffer): Buffer {
  const last = Math.max(0, part.lastIndexOf(',\n'));
  try {
    JSON.parse(part.subarray(last + 2).toString());
    return part;
  } catch {
    return part.subarray(0, last);
  }
}
