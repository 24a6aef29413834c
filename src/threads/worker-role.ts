// What makes a machine a worker. `joinAsWorker` is all that a simulated one needs; one on a thread of its own also has a
// WorkerThread, which connects its scheduler to home.

import { RUNNING, stateOf } from '../../scheduler/task.js';
import { Activity, HOME } from '../../workers/roster.js';
import { GuestHouse } from '../offload/guest-house.js';
import { listProcesses } from '../processes/report.js';
import type { Machine } from '../runtime/machine.js';
import { type Commons, Isolate } from './isolate.js';
import { Kind } from './post.js';
import { Threads } from './threads.js';
import { Survey } from './vigil.js';

export interface Boot {
  readonly id: number;
  readonly commons: Commons;
  readonly heap: SharedArrayBuffer;
  readonly options: Machine['options'];
  readonly dialect: string;
  readonly stackLimit: number;
  /** The real time at which home's clock read zero. */
  readonly clockOrigin: number;
}

export function joinAsWorker(vm: Machine, boot: Boot): Isolate {
  vm.stackLimit = boot.stackLimit;
  vm.guardAccess();
  const isolate = new Isolate(vm, boot.id, boot.commons);
  vm.service(Threads).join(isolate);
  isolate.program.publish();
  isolate.courier.connectProgramWideVariables();
  isolate.program.catchUp();
  vm.service(GuestHouse).open();
  isolate.roster.markReady(boot.id);
  return isolate;
}

export class WorkerThread {
  private failuresReported = 0;
  /** To be answered when the processes have ended, or can go no further. */
  private shutDownSurvey: number | null = null;

  constructor(private readonly isolate: Isolate) {}

  begin(): void {
    const { isolate } = this;
    const { callee, post, processes, vm } = isolate;
    const { loop } = processes.scheduler;
    vm.output = {
      write: (text) => this.print(Kind.output, text),
      writeError: (text) => this.print(Kind.errorOutput, text),
      flush() {},
    };
    processes.program.endListeners.push((status) => {
      post.tell(HOME, Kind.quit, status);
      post.flush(HOME);
    });
    callee.publishLoad = () => this.publishLoad();
    post.on(Kind.survey, (_from, input) => this.answerSurvey(input.count(), input.count()));
    loop.addSource({ poll: () => this.poll(), idle: () => this.idle() });
    post.endpoint.listen(() => loop.rouse());
    loop.rouse();
  }

  /** Text goes at once, to keep its place among other threads' text. A flood waits for home, as for a slow pipe. */
  private print(kind: Kind, text: string): void {
    this.isolate.post.tell(HOME, kind, text);
    this.isolate.post.flush(HOME);
  }

  private poll(): void {
    const { id, post, processes, roster } = this.isolate;
    if (post.endpoint.hasMail) roster.setActivity(id, Activity.busy);
    this.isolate.poll();
    this.publishLoad();
    // While daemons keep the scheduler from ever being idle, this is the only chance to say so.
    if (processes.scheduler.current !== null) this.publishActivity();
  }

  private idle(): boolean {
    if (this.isolate.post.endpoint.spin()) return true;
    this.publishActivity();
    return false;
  }

  private publishLoad(): void {
    const { id, processes, roster } = this.isolate;
    const { current, policy } = processes.scheduler;
    roster.setRunnable(id, policy.size + Number(current !== null && stateOf(current) === RUNNING));
  }

  private publishActivity(): void {
    const { id, post, processes, roster, sharing } = this.isolate;
    const { loop } = processes.scheduler;
    if (!loop.isSpent || post.endpoint.hasBacklog) {
      roster.setActivity(id, Activity.busy);
      return;
    }
    const failures = processes.program.failures - this.failuresReported;
    this.failuresReported += failures;
    if (failures > 0) post.tell(HOME, Kind.failures, failures);
    if (this.shutDownSurvey !== null) post.tell(HOME, Kind.done, this.shutDownSurvey, '');
    this.shutDownSurvey = null;
    const activity = loop.isStuck ? Activity.stuck : Activity.daemons;
    if (roster.rest(id, activity, sharing.wakesHandled())) post.tell(HOME, Kind.nudge);
  }

  private answerSurvey(number: number, question: number): void {
    const { post, processes } = this.isolate;
    const { program, scheduler, termination } = processes;
    if (question === Survey.processes) {
      // By then no process is running, so every stack is captured.
      setImmediate(() => post.tell(HOME, Kind.done, number, scheduler.live === 0 ? '' : listProcesses(scheduler)));
    } else if (question === Survey.lastWords) {
      program.lastWords.some((speak) => speak());
      post.tell(HOME, Kind.done, number, '');
    } else {
      this.shutDownSurvey = number;
      for (const process of processes.all()) {
        scheduler.setDaemon(process, false);
        termination.request(process);
      }
    }
  }
}
