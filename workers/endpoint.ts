// One isolate's end of the message network: messages of any size, in order from each sender.
//
// Sending never blocks. A message that is too large for one record is split, and what finds no room in the receiver's
// inbox waits in a backlog here. Receiving is by `poll`, which the owner calls whenever it is at a safe point; `listen`
// tells it when to do so while it is idle.

import { type Inbox, RECORD_LIMIT } from './inbox.js';
import type { Roster } from './roster.js';

export type Receiver = (from: number, message: Uint8Array) => void;

interface Outgoing {
  rest: Uint8Array;
  next: Outgoing | null;
}

interface Backlog {
  first: Outgoing | null;
  last: Outgoing;
}

/** Long enough for another thread to be woken through the kernel and answer. */
const SPIN_MS = 0.1;
/** Spinning only delays a thread that has no core to run on. So each spin in vain doubles the waits that go without. */
const MOST_SPINS_SKIPPED = 255;
const RETRY_MS = 20;
/** All that an inbox can hold. One `poll` takes no more, so that a flood cannot starve the owner's other work. */
const RECORDS_PER_POLL = 1 << 15;

export class Endpoint {
  private readonly inbox: Inbox;
  private readonly backlogs = new Map<number, Backlog>();
  private readonly fragments = new Map<number, Uint8Array[]>();
  /** Messages that `takeUrgent` passed over. */
  private readonly deferred: [from: number, message: Uint8Array][] = [];
  private spinsToSkip = 0;
  private spinPenalty = 0;
  private wake: (() => void) | null = null;

  constructor(
    private readonly roster: Roster,
    readonly id: number,
    private readonly receive: Receiver,
  ) {
    this.inbox = roster.inboxOf(id);
  }

  get hasMail(): boolean {
    return !this.inbox.isEmpty || this.deferred.length > 0;
  }

  get hasBacklog(): boolean {
    return this.backlogs.size > 0;
  }

  /** The caller may reuse the bytes at once. A message for a dead isolate is dropped. */
  send(to: number, message: Uint8Array): void {
    const backlog = this.backlogs.get(to);
    const rest = backlog === undefined ? this.write(to, message) : message;
    if (rest === null) return;
    const outgoing: Outgoing = { rest: Uint8Array.prototype.slice.call(rest), next: null };
    if (backlog === undefined) {
      this.backlogs.set(to, { first: outgoing, last: outgoing });
      void this.retryWhileListening(to);
    } else {
      backlog.last.next = outgoing;
      backlog.last = outgoing;
    }
  }

  /** Sends what has been waiting and delivers what has come. Answers whether anything was delivered. */
  poll(): boolean {
    if (this.backlogs.size > 0) for (const to of this.backlogs.keys()) this.pump(to);
    if (!this.hasMail) return false;
    for (let count = 0; count < RECORDS_PER_POLL && this.hasMail; count++) {
      const next = this.deferred.shift() ?? this.takeMessage();
      if (next !== undefined) this.receive(next[0], next[1]);
    }
    return true;
  }

  /** Watches the inbox for a moment. Answers whether mail came. */
  spin(): boolean {
    return this.spinUntil(() => this.hasMail);
  }

  /** From now on calls `wake` from the event loop whenever there is reason to poll. */
  listen(wake: () => void): void {
    this.wake = wake;
    void this.watchInbox();
  }

  close(): void {
    this.wake = null;
    this.backlogs.clear();
    this.inbox.rouse();
  }

  /** Blocks the thread until all that was sent to an isolate is in its inbox. That isolate must be polling. */
  flush(to: number, whileFull = (): void => this.roster.inboxOf(to).blockForRoom(RETRY_MS)): void {
    while (this.backlogs.has(to) && !this.pump(to)) whileFull();
  }

  /** The first message that is urgent, if one has come. The others keep their order for the next `poll`. */
  takeUrgent(isUrgent: (message: Uint8Array) => boolean): [from: number, message: Uint8Array] | undefined {
    for (const to of this.backlogs.keys()) this.pump(to);
    while (!this.inbox.isEmpty) {
      const next = this.takeMessage();
      if (next === undefined) continue;
      if (isUrgent(next[1])) return next;
      this.deferred.push(next);
    }
    return undefined;
  }

  /** Blocks the thread until more may have come, or for a few milliseconds. */
  block(): void {
    if (!this.spinUntil(() => !this.inbox.isEmpty)) this.inbox.blockForArrival(this.hasBacklog ? 1 : RETRY_MS);
  }

  /** Drops what is left of the exchange with an isolate that has died. */
  forget(id: number): void {
    this.backlogs.delete(id);
    this.fragments.delete(id);
  }

  private spinUntil(isDone: () => boolean): boolean {
    if (isDone()) return true;
    if (this.spinsToSkip-- > 0) return false;
    const deadline = performance.now() + SPIN_MS;
    do {
      for (let count = 0; count < 50; count++) {
        if (!isDone()) continue;
        this.spinsToSkip = 0;
        this.spinPenalty >>= 1;
        return true;
      }
    } while (performance.now() < deadline);
    this.spinsToSkip = this.spinPenalty;
    this.spinPenalty = Math.min(MOST_SPINS_SKIPPED, this.spinPenalty * 2 + 1);
    return false;
  }

  /** Takes one record, and answers the message that it completes. */
  private takeMessage(): [from: number, message: Uint8Array] | undefined {
    const record = this.inbox.take();
    if (record === undefined || record.to !== this.id) return undefined;
    const { from, bytes, more } = record;
    const earlier = this.fragments.get(from);
    if (more) {
      if (earlier === undefined) this.fragments.set(from, [bytes]);
      else earlier.push(bytes);
      return undefined;
    }
    if (earlier === undefined) return [from, bytes];
    this.fragments.delete(from);
    return [from, Buffer.concat([...earlier, bytes])];
  }

  /** Answers what found no room. */
  private write(to: number, message: Uint8Array): Uint8Array | null {
    if (!this.roster.isAlive(to)) return null;
    const inbox = this.roster.inboxOf(to);
    let rest = message;
    while (rest.length > RECORD_LIMIT) {
      if (!inbox.append(this.id, to, rest.subarray(0, RECORD_LIMIT), true)) return rest;
      rest = rest.subarray(RECORD_LIMIT);
    }
    return inbox.append(this.id, to, rest, false) ? null : rest;
  }

  /** Answers whether the backlog is gone. */
  private pump(to: number): boolean {
    const backlog = this.backlogs.get(to);
    while (backlog?.first) {
      const rest = this.write(to, backlog.first.rest);
      if (rest !== null) {
        backlog.first.rest = rest;
        return false;
      }
      backlog.first = backlog.first.next;
    }
    this.backlogs.delete(to);
    return true;
  }

  private async watchInbox(): Promise<void> {
    while (this.wake !== null) {
      await this.inbox.arrival();
      this.wake?.();
      // While mail keeps coming `arrival` settles at once, which would shut out the rest of the event loop.
      if (this.hasMail) await new Promise(setImmediate);
    }
  }

  private async retryWhileListening(to: number): Promise<void> {
    const backlog = this.backlogs.get(to);
    while (this.wake !== null && this.backlogs.get(to) === backlog) {
      await this.roster.inboxOf(to).room(RETRY_MS);
      if (this.pump(to)) this.wake?.();
    }
  }
}
