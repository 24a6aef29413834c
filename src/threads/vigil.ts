// Home's watch over real worker threads: it reads the inbox, keeps the program alive while any worker is busy, lets a
// deadlock be declared only when all are stuck, and has them take part in reports and in a shutdown.

import { Activity, HOME } from '../../workers/roster.js';
import type { Annex } from '../processes/program.js';
import type { Isolate } from './isolate.js';
import { Kind } from './post.js';

/** What home may want of every worker. */
export const Survey = { processes: 0, lastWords: 1, shutDown: 2 } as const;

/** A worker that is slower than this to describe its processes is left out of the report. */
const REPORT_PATIENCE_MS = 3000;
const PROBE_MS = 5;

export class Vigil implements Annex {
  private readonly surveys = new Map<number, (worker: number, text: string) => void>();
  private lastSurvey = 0;
  private probe: NodeJS.Timeout | null = null;
  private hasAskedForLastWords = false;

  constructor(private readonly isolate: Isolate) {}

  begin(): void {
    const { isolate } = this;
    const { post, processes } = isolate;
    const { loop } = processes.scheduler;
    loop.addSource({ poll: () => isolate.poll(), idle: () => this.isAnyBusy() && post.endpoint.spin() });
    post.endpoint.listen(() => {
      isolate.poll();
      loop.rouse();
    });
    loop.hold(() => !this.isQuiet(Activity.daemons));
    processes.program.annexes.push(this);
    processes.program.beforeShutdown(() => this.shutDownWorkers());
    post.on(Kind.done, (from, input) => this.surveys.get(input.count())?.(from, input.text()));
    post.on(Kind.failures, (_from, input) => {
      processes.program.failures += input.count();
    });
  }

  agrees(verdict: 'end' | 'deadlock'): boolean {
    if (verdict === 'deadlock') return this.isQuiet(Activity.stuck);
    if (this.hasAskedForLastWords) return true;
    this.hasAskedForLastWords = true;
    void this.survey(Survey.lastWords).then(() => this.isolate.processes.scheduler.loop.rouse());
    return false;
  }

  async report(): Promise<string> {
    const lists = await this.survey(Survey.processes, REPORT_PATIENCE_MS);
    const sections = [...lists].filter(([, list]) => list !== '').sort(([one], [other]) => one - other);
    return sections.map(([worker, list]) => `\non worker ${worker}:\n${list}`).join('');
  }

  private isAnyBusy(): boolean {
    return !this.isolate.roster.isQuiet(Activity.stuck, () => true);
  }

  private isQuiet(most: number): boolean {
    const { post, roster, sharing } = this.isolate;
    if (post.endpoint.hasBacklog || post.endpoint.hasMail) return false;
    return roster.isQuiet(most, (id) => {
      const handled = id === HOME ? sharing.wakesHandled() : roster.wakesHandled(id);
      const isSettled = sharing.wakesSent(id) === handled && !sharing.isCollecting();
      if (!isSettled) this.probeSoon();
      return isSettled;
    });
  }

  /** A wake-up through the shared heap that wakes no process goes unnoticed, so nobody would say that it is over. */
  private probeSoon(): void {
    const { post, processes, roster } = this.isolate;
    this.probe ??= setTimeout(() => {
      this.probe = null;
      for (const worker of roster.startedWorkers()) post.tell(worker, Kind.nudge);
      processes.scheduler.loop.rouse();
    }, PROBE_MS).unref();
  }

  /** Home's own processes are terminated next, and must not take the end of their futures for an error before that. */
  private async shutDownWorkers(): Promise<void> {
    const resume = this.isolate.caller.postponeTerminations();
    await this.survey(Survey.shutDown);
    setImmediate(resume);
  }

  /** Answers what each worker says, leaving out those that die or are too slow. */
  private survey(question: number, patienceMs?: number): Promise<Map<number, string>> {
    const { lossListeners, post, roster } = this.isolate;
    const number = ++this.lastSurvey;
    const awaited = new Set(roster.startedWorkers());
    const answers = new Map<number, string>();
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.surveys.delete(number);
        lossListeners.delete(strikeOff);
        resolve(answers);
      };
      const strikeOff = (worker: number): void => {
        awaited.delete(worker);
        if (awaited.size === 0) finish();
      };
      const timer = patienceMs === undefined ? undefined : setTimeout(finish, patienceMs);
      lossListeners.add(strikeOff);
      this.surveys.set(number, (worker, text) => {
        answers.set(worker, text);
        strikeOff(worker);
      });
      for (const worker of awaited) post.tell(worker, Kind.survey, number, question);
      if (awaited.size === 0) finish();
    });
  }
}
