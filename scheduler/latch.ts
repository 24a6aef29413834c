// Tasks that wait for something to have happened: a result, another task's end. All wake together, and none takes
// anything that the others would miss.

import { List } from './list.js';
import type { Scheduler } from './scheduler.js';
import type { Task } from './task.js';
import type { Wait } from './wait.js';

export class Latch extends List<Task> implements Wait {
  constructor(protected readonly scheduler: Scheduler) {
    super();
  }

  get external(): boolean {
    return false;
  }

  get transfers(): boolean {
    return false;
  }

  get holder(): Task | null {
    return null;
  }

  /** Blocks the running task. */
  join(): void {
    this.add(this.scheduler.block(this));
  }

  open(): void {
    while (this.first !== null) this.scheduler.wake(this.take());
  }

  leave(task: Task): void {
    this.remove(task);
  }

  revoke(): void {}
}
