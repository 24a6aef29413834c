// Tasks that wait for something to have happened: a result, another task's end. All wake together, and none takes
// anything that the others would miss.

import { WaitList } from './wait-list.js';

export class Latch extends WaitList {
  override get transfers(): boolean {
    return false;
  }

  /** Blocks the running task. */
  join(): void {
    this.add(this.scheduler.block(this));
  }

  open(): void {
    while (this.first !== null) this.scheduler.wake(this.take());
  }

  revoke(): void {}
}
