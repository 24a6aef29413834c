// One task's wait for a moment in time.

import type { Scheduler } from './scheduler.js';
import type { Task } from './task.js';
import type { Timer } from './timers.js';
import type { Wait } from './wait.js';

export class Sleep implements Wait, Timer {
  index = -1;
  order = 0;
  protected readonly task: Task;

  /** Blocks the running task until the clock reads `due`. */
  constructor(
    protected readonly scheduler: Scheduler,
    readonly due: number,
  ) {
    this.task = scheduler.block(this);
    scheduler.countExternal(this.task, 1);
    scheduler.timers.set(this, due);
  }

  get external(): boolean {
    return true;
  }

  get transfers(): boolean {
    return false;
  }

  get holder(): Task | null {
    return null;
  }

  fire(): void {
    this.scheduler.countExternal(this.task, -1);
    this.scheduler.wake(this.task);
  }

  preload(distance: number): number {
    const { flags, older, newer } = this.task;
    return distance === 0 ? flags ^ Number(newer === null) : (older?.id ?? 0) ^ (newer?.id ?? 0);
  }

  leave(): void {
    this.scheduler.countExternal(this.task, -1);
    this.scheduler.timers.cancel(this);
  }

  revoke(): void {}
}
