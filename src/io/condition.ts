// How the outside world wakes a process: it says "look again", and never hands over data.
//
// Data stays where it is until a primitive takes it in one step. So a waiter that is terminated, or whose time runs
// out, at the very moment of its wake-up has taken nothing, and the next reader finds everything.

export class Condition {
  private waiters: (() => void)[] | null = null;

  get isAwaited(): boolean {
    return this.waiters !== null && this.waiters.length > 0;
  }

  /** Calls `wake` at the next `notify`, once. Answers a function that withdraws it. */
  wait(wake: () => void): () => void {
    this.waiters ??= [];
    const waiters = this.waiters;
    waiters.push(wake);
    return () => {
      if (this.waiters === waiters) waiters.splice(waiters.indexOf(wake), 1);
    };
  }

  notify(): void {
    const waiters = this.waiters;
    if (waiters === null) return;
    this.waiters = null;
    for (const wake of waiters) wake();
  }
}

/** Things that arrive from outside, until a process takes them. */
export class Inbox<Item> {
  readonly changed = new Condition();
  private items: (Item | undefined)[] = [];
  private first = 0;

  get size(): number {
    return this.items.length - this.first;
  }

  /** Like `put`, but leaves it to the caller to notify. */
  add(item: Item): void {
    this.items.push(item);
  }

  put(item: Item): void {
    this.add(item);
    this.changed.notify();
  }

  take(): Item | undefined {
    if (this.size === 0) return undefined;
    const item = this.items[this.first];
    this.items[this.first++] = undefined;
    if (this.first * 2 >= this.items.length && (this.size === 0 || this.first > 1024)) {
      this.items = this.items.slice(this.first);
      this.first = 0;
    }
    return item;
  }
}
