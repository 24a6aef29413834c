// The latest switches of a run: who stopped running, where and why.

import type { Observer, Pause } from '../../scheduler/observer.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import type { Task } from '../../scheduler/task.js';
import type { Process } from '../processes/process.js';
import { describeProcess, describeWait, forkLocation } from '../processes/report.js';
import { userFrame } from '../reporting/backtrace.js';
import { compiledFrame, pointOf } from '../runtime/frame.js';
import type { Point } from '../runtime/point.js';
import { formatLine } from '../syntax/diagnostic.js';

const MOST_SHOWN = 50;

const VERBS: Record<Exclude<Pause, 'paused' | 'waits'>, string> = {
  preempted: 'is preempted',
  sliced: 'comes to the end of its slice',
  yielded: 'yields',
  suspended: 'is suspended',
  ended: 'ends',
};

interface Switch {
  readonly process: Process;
  readonly what: string;
  /** Where it stands in the program's own code. */
  readonly point: Point | null;
  /** Where a preempted one stands, if that is inside the kernel. */
  readonly inner: Point | null;
}

export class SwitchLog implements Observer {
  /** A hash of the whole schedule. */
  fingerprint = 0;
  private readonly latest: Switch[] = [];
  private count = 0;

  constructor(scheduler: Scheduler) {
    scheduler.observe(this);
  }

  ran(task: Task, _start: number, _end: number, pause: Pause): void {
    if (pause === 'paused') return;
    const process = task as Process;
    const [frame, top] = [userFrame(process.top), compiledFrame(process.top)];
    const point = frame && pointOf(frame);
    const inner = pause === 'preempted' && frame !== null && top !== null && top !== frame ? pointOf(top) : null;
    const what = pause === 'waits' ? `waits for ${describeWait(process)}` : VERBS[pause];
    this.latest[this.count++ % MOST_SHOWN] = { process, what, point, inner };
    for (const word of [task.id, point?.range.start ?? 0, inner?.range.start ?? 0]) {
      this.fingerprint = Math.imul(this.fingerprint ^ word, 0x01000193) + 1;
    }
  }

  format(): string {
    const first = Math.max(0, this.count - MOST_SHOWN);
    const lines = [first === 0 ? 'The switches that led there:' : `The last ${MOST_SHOWN} switches that led there:`];
    const introduced = new Set<Process>();
    for (let index = first; index < this.count; index++) {
      const { process, what, point, inner } = this.latest[index % MOST_SHOWN];
      const origin = process.ledger?.name || introduced.has(process) ? null : forkLocation(process);
      introduced.add(process);
      lines.push(
        [
          `${String(index + 1).padStart(6)}  ${describeProcess(process)}`,
          origin === null ? '' : ` (forked at ${origin})`,
          ` ${what}`,
          point === null ? '' : ` at ${formatLine(point.code.method.source, point.range.start)}`,
          inner === null ? '' : `, in ${inner.code.name}`,
        ].join(''),
      );
    }
    return lines.join('\n');
  }
}
