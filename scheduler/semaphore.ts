// A counting semaphore. A signal goes straight to the longest waiter, so no task can overtake it.

import { FOREGROUND, type Task } from './task.js';
import { WaitList } from './wait-list.js';

export class Semaphore extends WaitList {
  excess = 0;

  /** Takes a signal for the running task and answers true, or blocks the task. */
  acquire(): boolean {
    if (this.excess > 0) {
      this.excess--;
      return true;
    }
    this.add(this.scheduler.block(this));
    return false;
  }

  signal(): void {
    if (this.first === null) this.excess++;
    else this.scheduler.wake(this.take());
  }

  /** Wakes every waiter and leaves no signal over. */
  broadcast(): void {
    while (this.first !== null) {
      const task = this.take();
      this.scheduler.wake(task);
      // There is no signal to give back, so the wait is over for good.
      task.wait = null;
    }
  }

  hasForegroundWaiter(): boolean {
    for (const task of this) if ((task.flags & FOREGROUND) !== 0) return true;
    return false;
  }

  revoke(_task: Task): void {
    this.signal();
  }
}
