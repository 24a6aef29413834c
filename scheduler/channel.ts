// A queue of elements between tasks, with an optional bound, that can be closed.
//
// An element goes straight to the longest waiter. Takers wait only while the channel is empty and putters only while
// it is full, so one list holds whichever there are. An element that is handed over and then revoked goes back to its
// old place in the order, which the ticket of its first taker records.

import { isEarlier, type Link, REQUEST, REQUEST_SHIFT, type Task } from './task.js';
import { WaitList } from './wait-list.js';

/** What a waiter asks for. The two kinds of taking differ only to the caller. */
export const TAKE = 0 << REQUEST_SHIFT;
export const TAKE_UNLESS_CLOSED = 1 << REQUEST_SHIFT;
export const PUT = 2 << REQUEST_SHIFT;
/** The waiter is a Proxy, not a task. */
export const BY_PROXY = 3 << REQUEST_SHIFT;

/** Stands in a channel's list for a task that waits on several channels. */
export interface Proxy<Element> extends Link {
  /** Called after it has left the list. Answers whether it has taken the element or only looked. */
  offer(element: Element): boolean;
  /** Called after it has left the list: the channel has closed or is handing its work over. */
  dismiss(): void;
}

interface Returned<Element> {
  readonly element: Element;
  readonly ticket: number;
}

const MOST_ELEMENTS = 2 ** 25;

export abstract class Channel<Element> extends WaitList<Link> {
  size = 0;
  /** 0 for no bound. */
  bound = 0;
  closed = false;
  /** A ring whose length is a power of two. */
  private ring: (Element | null)[] = [null, null];
  private head = 0;
  private inRing = 0;
  /** Revoked elements, the oldest last. They are older than all in the ring. */
  private returned: Returned<Element>[] | null = null;

  get isFull(): boolean {
    return this.bound !== 0 && this.size >= this.bound;
  }

  /** The channel must be open and not full. */
  put(element: Element): void {
    const waiter = this.first;
    if (waiter !== null && (waiter.flags & REQUEST) !== BY_PROXY) this.grant(this.take() as Task, element);
    else if (waiter === null || !this.handOver(element, null)) this.append(element);
  }

  /** The channel must not be empty. */
  shift(): Element {
    const element = this.returned === null ? this.shiftRing() : this.shiftReturned(this.returned);
    this.size--;
    if (this.first !== null && !this.isFull) this.admit();
    return element;
  }

  /** The channel must not be empty. */
  peek(): Element {
    return this.returned === null ? (this.ring[this.head] as Element) : this.returned[this.returned.length - 1].element;
  }

  /** The elements, oldest first. */
  contents(): Element[] {
    const elements = (this.returned ?? []).map((entry) => entry.element).reverse();
    for (let index = 0; index < this.inRing; index++) {
      elements.push(this.ring[(this.head + index) & (this.ring.length - 1)] as Element);
    }
    return elements;
  }

  /** Blocks the running task. A putter leaves its element in its `value`, and a taker finds one there. */
  join(request: number): Task {
    const task = this.scheduler.block(this, request);
    this.add(task);
    return task;
  }

  close(): void {
    this.closed = true;
    this.dismissAll();
  }

  /** Makes every waiter ask again. */
  dismissAll(): void {
    while (this.first !== null) {
      if ((this.first.flags & REQUEST) === BY_PROXY) (this.take() as Proxy<Element>).dismiss();
      else this.dismiss(this.first as Task);
    }
  }

  /** Withdraws a waiting task and makes it ask again. */
  protected abstract dismiss(task: Task): void;

  revoke(task: Task): void {
    this.giveBack(task.value as Element, task.ticket);
  }

  giveBack(element: Element, ticket: number): void {
    if (this.size === 0 && this.handOver(element, ticket)) return;
    this.returned ??= [];
    let index = this.returned.length;
    while (index > 0 && isEarlier(this.returned[index - 1].ticket, ticket)) index--;
    this.returned.splice(index, 0, { element, ticket });
    this.size++;
  }

  /** An element that has been granted before keeps its ticket. */
  private handOver(element: Element, ticket: number | null): boolean {
    while (this.first !== null) {
      const waiter = this.take();
      if (ticket !== null) waiter.ticket = ticket;
      if ((waiter.flags & REQUEST) !== BY_PROXY) {
        this.grant(waiter as Task, element);
        return true;
      }
      if ((waiter as Proxy<Element>).offer(element)) return true;
    }
    return false;
  }

  private grant(task: Task, element: Element): void {
    task.value = element;
    this.scheduler.wake(task);
  }

  /** Moves the first putter's element in. That cannot be undone, so its wait is over for good. */
  private admit(): void {
    const task = this.take() as Task;
    this.append(task.value as Element);
    this.scheduler.wake(task);
    task.wait = null;
  }

  private append(element: Element): void {
    if (this.inRing === this.ring.length) this.resize(this.inRing * 2);
    this.ring[(this.head + this.inRing++) & (this.ring.length - 1)] = element;
    this.size++;
  }

  private shiftRing(): Element {
    const { ring, head } = this;
    const element = ring[head] as Element;
    ring[head] = null;
    this.head = (head + 1) & (ring.length - 1);
    if (--this.inRing === 0 && ring.length > 1024) this.resize(16);
    return element;
  }

  private shiftReturned(returned: Returned<Element>[]): Element {
    if (returned.length === 1) this.returned = null;
    return (returned.pop() as Returned<Element>).element;
  }

  private resize(length: number): void {
    if (length > MOST_ELEMENTS) throw new RangeError(`a queue holds at most ${MOST_ELEMENTS} elements`);
    const ring = new Array<Element | null>(length).fill(null);
    for (let index = 0; index < this.inRing; index++) {
      ring[index] = this.ring[(this.head + index) & (this.ring.length - 1)];
    }
    this.ring = ring;
    this.head = 0;
  }
}
