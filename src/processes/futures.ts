// Futures. One is a single small object until something waits for it.
//
// A failure that nobody reads is an error that nobody received. It is reported when its future is collected, or at the
// latest when the program ends. One failure may pass on to several futures, and reading it from any of them is enough.

import type { Machine } from '../runtime/machine.js';
import { type Answer, isObject, type StObject, type Value } from '../runtime/values.js';
import { isDead, type Process } from './process.js';
import { Processes } from './processes.js';
import { describeProcess } from './report.js';
import { describeObject, OccasionLatch } from './waits.js';

export interface Future extends StObject {
  /** Null while it is pending. */
  status: 'resolved' | 'failed' | null;
  /** The value or the exception. */
  result: Value;
  watchers: Watchers | null;
  /** The process that computes it, until it is settled. */
  _producer: Value;
}

interface Watchers {
  latch: OccasionLatch | null;
  listeners: (() => void)[] | null;
  unread: Unread | null;
}

interface Unread {
  readonly exception: Value;
  /** It has been logged, so it only counts. */
  isSilent: boolean;
}

export function isFuture(value: Value): value is Future {
  return isObject(value) && 'watchers' in value && 'status' in value;
}

export class Futures {
  private readonly processes: Processes;
  private readonly shape;
  private readonly unread = new Set<Unread>();
  /** The exceptions that have been read since they last failed a future. */
  readonly received = new WeakSet<object>();
  private readonly collected = new FinalizationRegistry<Unread>((unread) => this.report([unread]));

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
    this.shape = vm.classes.named('Future').shape;
    this.processes.program.lastWords.push(() => this.report([...this.unread]));
  }

  create(): Future {
    return new this.shape.construct() as Future;
  }

  /** Answers false if the future was settled already. A primitive should end with `processes.answer`. */
  resolve(future: Future, value: Value): boolean {
    return this.settle(future, 'resolved', value);
  }

  fail(future: Future, exception: Value): boolean {
    if (future.status !== null) return false;
    this.received.delete(exception as object);
    const unread = { exception, isSilent: false };
    watchersOf(future).unread = unread;
    this.unread.add(unread);
    // When garbage is collected is not repeatable.
    if (!this.processes.scheduler.clock.isVirtual) this.collected.register(future, unread);
    return this.settle(future, 'failed', exception);
  }

  isUnread(future: Future): boolean {
    return (future.watchers?.unread ?? null) !== null;
  }

  /** Someone has taken responsibility for the future's failure, if it has one. */
  markRead(future: Future): void {
    const { watchers } = future;
    if (!watchers?.unread) return;
    this.unread.delete(watchers.unread);
    watchers.unread = null;
  }

  /** The future's failure has been shown. If it is never read, it still counts as an error that nobody received. */
  silence(future: Future): void {
    if (future.watchers?.unread) future.watchers.unread.isSilent = true;
  }

  /** Calls `listener` once the future is settled: at once if it is. */
  onSettled(future: Future, listener: () => void): void {
    if (future.status === null) {
      const watchers = watchersOf(future);
      watchers.listeners ??= [];
      watchers.listeners.push(listener);
    } else {
      listener();
    }
  }

  /** For a primitive to answer: the future, once it is settled. */
  await(future: Future): Answer {
    if (future.status !== null) return future;
    const watchers = watchersOf(future);
    watchers.latch ??= this.newLatch(future);
    watchers.latch.join();
    return this.vm.pause(future);
  }

  private newLatch(future: Future): OccasionLatch {
    const agent = (): Process | null => {
      const producer = future._producer as Process | null;
      return producer === null || isDead(producer) ? null : producer;
    };
    return new OccasionLatch(this.processes, {
      agent,
      describe: () => {
        const producer = agent();
        return `${describeObject(future)}${producer === null ? '' : `, computed by ${describeProcess(producer)}`}`;
      },
      await: () => (future.shape.twin === null ? this.await(future) : this.vm.tailSend(future, 'wait')),
    });
  }

  private settle(future: Future, status: Future['status'], result: Value): boolean {
    if (future.status !== null) return false;
    future.status = status;
    future.result = result;
    future._producer = null;
    const { watchers } = future;
    if (watchers === null) return true;
    const { latch, listeners } = watchers;
    watchers.latch = watchers.listeners = null;
    latch?.open();
    if (listeners !== null) for (const listener of listeners) listener();
    return true;
  }

  private report(entries: Unread[]): boolean {
    const { vm, processes } = this;
    const lost = entries.filter((entry) => this.unread.delete(entry) && !this.received.has(entry.exception as object));
    processes.program.failures += lost.length;
    const exceptions = lost.filter((entry) => !entry.isSilent).map((entry) => entry.exception);
    if (exceptions.length === 0) return false;
    processes.start(this.shape.info.object, 'privateReportUnread:', [vm.newArray([...new Set(exceptions)])]);
    return true;
  }
}

function watchersOf(future: Future): Watchers {
  future.watchers ??= { latch: null, listeners: null, unread: null };
  return future.watchers;
}
