// A wait that many tasks can be in, in the order of their coming. Only another task ends it.

import { List } from './list.js';
import type { Scheduler } from './scheduler.js';
import type { Link, Task } from './task.js';
import type { Wait } from './wait.js';

export abstract class WaitList<Member extends Link = Task> extends List<Member | Task> implements Wait {
  constructor(protected readonly scheduler: Scheduler) {
    super();
  }

  get external(): boolean {
    return false;
  }

  get transfers(): boolean {
    return true;
  }

  get holder(): Task | null {
    return null;
  }

  leave(task: Task): void {
    this.remove(task);
  }

  abstract revoke(task: Task): void;
}
