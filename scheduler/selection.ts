// One task's wait for an element from any of several channels. It has a proxy in each channel's list, so it is served
// in its turn like any other waiter.

import { BY_PROXY, type Channel, type Proxy as ChannelProxy } from './channel.js';
import type { Scheduler } from './scheduler.js';
import type { Link, Task } from './task.js';
import type { Wait } from './wait.js';

class Entry<Element> implements ChannelProxy<Element> {
  next: Link | null = null;
  prev: Link | null = null;
  flags = BY_PROXY;

  constructor(
    private readonly selection: Selection<Element>,
    readonly channel: Channel<Element>,
    public ticket: number,
  ) {}

  offer(element: Element): boolean {
    return this.selection.accept(this, element);
  }

  dismiss(): void {
    this.selection.dismiss(this);
  }
}

export abstract class Selection<Element> implements Wait {
  readonly external = false;
  readonly holder = null;
  private readonly task: Task;
  private entries: Entry<Element>[];
  private giveBack: (() => void) | null = null;

  /** Blocks the running task on open, empty channels. Unless `takes`, it wakes without taking the element. */
  constructor(
    protected readonly scheduler: Scheduler,
    channels: readonly Channel<Element>[],
    private readonly takes: boolean,
  ) {
    this.task = scheduler.block(this);
    this.entries = channels.map((channel) => new Entry(this, channel, this.task.ticket));
    for (const entry of this.entries) entry.channel.add(entry);
  }

  get transfers(): boolean {
    return this.takes;
  }

  /** What the task is fed. */
  protected abstract answer(channel: Channel<Element>, element: Element): unknown;

  /** Withdraws the task and makes it ask again. */
  protected abstract askAgain(task: Task): void;

  accept(entry: Entry<Element>, element: Element): boolean {
    this.forget(entry);
    this.leave();
    if (this.takes) this.giveBack = () => entry.channel.giveBack(element, entry.ticket);
    this.task.value = this.answer(entry.channel, element);
    this.scheduler.wake(this.task);
    return this.takes;
  }

  dismiss(entry: Entry<Element>): void {
    this.forget(entry);
    if (!entry.channel.closed || this.entries.length === 0) this.askAgain(this.task);
  }

  leave(): void {
    for (const entry of this.entries) entry.channel.remove(entry);
    this.entries = [];
  }

  revoke(): void {
    this.giveBack?.();
  }

  private forget(entry: Entry<Element>): void {
    this.entries = this.entries.filter((other) => other !== entry);
  }
}
