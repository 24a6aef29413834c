// This isolate's processes in one line. To the scheduler they are in an ordinary wait, which keeps nothing alive.
//
// A waiter holds no grant, only a place. On top of its stack lies a frame that tries again, so whatever takes it out of
// the wait (termination, a timeout, an interrupt) only has to give up the place.

import { stateOf, type Task, WAITING } from '../../../scheduler/task.js';
import type { Line, Ticket } from '../../../workers/locks/line.js';
import type { Process, ProcessWait } from '../../processes/process.js';
import type { Answer, StObject } from '../../runtime/values.js';
import type { Locks } from './locks.js';

/** Takes what is waited for, and answers how the primitive goes on; or answers null if it is not to be had. */
export type Attempt = (ticket: Ticket | null) => (() => Answer) | null;

export class Waiters implements ProcessWait {
  readonly external = false;
  readonly transfers = true;
  readonly holder = null;
  readonly tickets = new Map<Process, Ticket>();

  constructor(
    private readonly locks: Locks,
    private readonly line: Line,
    readonly subject: StObject,
    readonly describe: () => string,
  ) {}

  /** For a primitive to answer. */
  await(attempt: Attempt): Answer {
    const { processes, space } = this.locks;
    const process = processes.active;
    let next: ReturnType<Attempt>;
    try {
      next = this.tryInLine(process, attempt);
    } catch (error) {
      this.leave(process);
      throw error;
    }
    if (next !== null) {
      this.leave(process);
      return next();
    }
    space.room.keepStep(() => space.room.attempt(() => this.await(attempt)));
    return this.block(process);
  }

  leave(task: Task): void {
    const ticket = this.tickets.get(task as Process);
    if (ticket === undefined) return;
    this.tickets.delete(task as Process);
    this.line.leave(ticket);
    this.left(task as Process);
  }

  revoke(task: Task): void {
    this.leave(task);
  }

  prepareRetry(): void {}

  protected joined(_process: Process): void {}

  protected left(_process: Process): void {}

  protected block(_process: Process): Answer {
    const { processes } = this.locks;
    processes.scheduler.block(this);
    return processes.vm.pause();
  }

  /** Looks, takes or keeps a place, and looks again, in case something came in between. */
  private tryInLine(process: Process, attempt: Attempt): ReturnType<Attempt> {
    let ticket = this.tickets.size === 0 ? undefined : this.tickets.get(process);
    const next = ticket === undefined ? (attempt(null) ?? this.locks.spin(() => attempt(null))) : attempt(ticket);
    if (next !== null) return next;
    if (ticket === undefined) {
      ticket = this.line.join(process.priority, () => {
        if (stateOf(process) === WAITING) this.locks.processes.wake(process);
      });
      this.tickets.set(process, ticket);
      this.joined(process);
    } else this.line.stay(ticket);
    return attempt(ticket);
  }
}
