// Settles the futures that actors answer, and logs the failures that nobody reads.
//
// Most senders never look at their future, and a server runs for months, so waiting for the garbage collector or the
// end of the program to report a failure would hide it. One that is still unread after a moment is logged.

import { type Future, Futures } from '../processes/futures.js';
import { Processes } from '../processes/processes.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { isObject, type Value } from '../runtime/values.js';

/** In milliseconds. */
const PATIENCE = 1000;

interface Failure {
  readonly reply: Future;
  readonly actor: string;
  readonly selector: string;
}

export class Replies {
  private readonly processes: Processes;
  private readonly futures: Futures;
  private readonly futureClass: ClassInfo;
  /** Those of the present period. They are logged at the end of the next, if nobody has read them by then. */
  private recent: Failure[] = [];
  private older: Failure[] = [];
  private isWatching = false;
  /** Replies that follow a future which is settled. A chain of them is worked off here, not on the stack. */
  private readonly due: (() => void)[] = [];

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
    this.futures = vm.service(Futures);
    this.futureClass = vm.classes.named('Future');
    this.processes.program.lastWords.unshift(() => this.log([...this.older.splice(0), ...this.recent.splice(0)]));
  }

  /** A handler that answers a future puts its reply off until that is settled. */
  answer(reply: Future, answer: Value): void {
    if (isObject(answer) && answer.shape.info.inheritsFrom(this.futureClass)) this.follow(reply, answer as Future);
    else this.futures.resolve(reply, answer);
  }

  fail(reply: Future, exception: Value, actor: string, selector: string): void {
    if (this.futures.fail(reply, exception)) this.watch(reply, actor, selector);
  }

  /** Fails a reply that nobody needs to read. */
  drop(reply: Future, exception: Value): void {
    this.futures.fail(reply, exception);
    this.futures.markRead(reply);
  }

  /** For a reply that another thread settles. */
  watchWhenSettled(reply: Future, actor: string, selector: string): void {
    this.futures.onSettled(reply, () => {
      if (reply.status === 'failed') this.watch(reply, actor, selector);
    });
  }

  stopped(text: string): Value {
    const exception = this.vm.classes.named('ActorStopped').shape.create();
    exception._messageText = this.vm.newString(text);
    return exception;
  }

  private watch(reply: Future, actor: string, selector: string): void {
    this.recent.push({ reply, actor, selector });
    if (!this.isWatching) this.setTimer();
  }

  private follow(reply: Future, source: Future): void {
    const settle = (): void => {
      this.futures.markRead(source);
      if (source.status === 'resolved') this.futures.resolve(reply, source.result);
      else this.fail(reply, source.result, 'an actor', 'a deferred message');
    };
    this.futures.onSettled(source, () => {
      if (this.due.push(settle) > 1) return;
      for (const next of this.due) next();
      this.due.length = 0;
    });
  }

  private setTimer(): void {
    const { timers, clock } = this.processes.scheduler;
    this.isWatching = true;
    timers.call(clock.now() + PATIENCE / 2, () => {
      this.isWatching = false;
      this.log(this.older);
      this.older = this.recent.filter(({ reply }) => this.futures.isUnread(reply));
      this.recent = [];
      if (this.older.length > 0) this.setTimer();
    });
    if (this.processes.active === null) this.processes.scheduler.loop.rouse();
  }

  /** One line for each exception, however many messages it has failed. Answers whether there was any. */
  private log(failures: Failure[]): boolean {
    const { vm } = this;
    const unread = new Map<Value, Failure>();
    for (const failure of failures.filter(({ reply }) => this.futures.isUnread(reply))) {
      this.futures.silence(failure.reply);
      if (!unread.has(failure.reply.result)) unread.set(failure.reply.result, failure);
    }
    for (const [exception, { actor, selector }] of unread) {
      const args = [exception, vm.newString(selector)];
      this.processes.start(vm.classes.named('Actor').object, 'privateLogUnread:selector:', args, { name: actor });
    }
    return unread.size > 0;
  }
}
