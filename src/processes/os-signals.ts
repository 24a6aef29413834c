// Signals from the operating system. SIGQUIT reports every process. SIGINT and SIGTERM terminate them, so that their
// cleanups run, and a second one exits at once. A signal that the program has asked for is its own business.

import type { Process } from './process.js';
import type { Processes } from './processes.js';
import type { Program } from './program.js';
import { inquiryReport } from './report.js';

/** The exit statuses that shells expect: 128 and the signal's number. */
const STATUS = { SIGINT: 130, SIGTERM: 143 } as const;

export class OsSignals {
  isShuttingDown = false;
  private readonly listeners = new Map<NodeJS.Signals, () => void>();
  private readonly preparations = new Set<() => Promise<void>>();
  private status = 0;
  /** How many of the processes that a shutdown has terminated are still alive; null before that. */
  private survivors: number | null = null;

  constructor(
    private readonly processes: Processes,
    private readonly program: Program,
  ) {}

  takeOver(): void {
    for (const name of ['SIGINT', 'SIGTERM'] as const) this.listen(name, () => this.shutDown(STATUS[name]));
    if (process.platform === 'win32') return;
    this.listen('SIGQUIT', () => this.program.writeReport(inquiryReport(this.processes.scheduler), 'inquiry'));
  }

  /** Replaces whatever the signal did before. */
  listen(name: NodeJS.Signals, listener: () => void): void {
    process.on(name, listener);
    const before = this.listeners.get(name);
    if (before !== undefined) process.off(name, before);
    this.listeners.set(name, listener);
  }

  release(): void {
    for (const [name, listener] of this.listeners) process.off(name, listener);
    this.listeners.clear();
  }

  beforeShutdown(action: () => Promise<void>): () => void {
    this.preparations.add(action);
    return () => this.preparations.delete(action);
  }

  /** Nothing is ready during a shutdown: those that survive may never end. */
  idle(): void {
    if (this.survivors !== null && this.processes.scheduler.loop.isSpent) this.program.end(this.status);
  }

  private async shutDown(status: number): Promise<void> {
    if (this.isShuttingDown) return this.program.end(status);
    this.isShuttingDown = true;
    this.status = status;
    await Promise.allSettled([...this.preparations].map((prepare) => prepare()));
    const { scheduler } = this.processes;
    const doomed = scheduler.tasks() as Process[];
    this.survivors = doomed.length;
    for (const process of doomed) {
      const { termination } = scheduler.runnerOf(process) as Processes;
      scheduler.setDaemon(process, false);
      termination.onEnd(process, () => this.noteDeath());
      termination.request(process);
    }
    if (doomed.length === 0) this.program.end(status);
  }

  private noteDeath(): void {
    this.survivors = (this.survivors as number) - 1;
    if (this.survivors === 0) this.program.end(this.status);
  }
}
