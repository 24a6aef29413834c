// An actor as the host sees it: an object, and the messages that wait for it. It has no process of its own.

import { Latch } from '../../scheduler/latch.js';
import type { Process, ProcessWait } from '../processes/process.js';
import type { Processes } from '../processes/processes.js';
import type { Answer, StObject, Value } from '../runtime/values.js';
import { MessageQueue } from './message-queue.js';
import type { Lane, Runner } from './runners.js';

/** An ActorReference. One that stands for an actor elsewhere has no mailbox. */
export interface Reference extends StObject {
  mailbox: Mailbox | null;
}

export class Mailbox extends MessageQueue {
  /** With so many messages waiting, a sender waits too. 0 for no limit. */
  limit = 0;
  handled = 0;
  /** It is in its lane's queue, or a runner has it. */
  isScheduled = false;
  /** Its messages wait, as they do during a restart. */
  isHeld = false;
  /** It accepts no more messages. */
  isClosed = false;
  stopsOnFailure = false;
  runner: Runner | null = null;
  /** The next in its lane's queue. */
  next: Mailbox | null = null;
  room: Room | null = null;

  constructor(
    readonly reference: Reference,
    public target: Value,
    public lane: Lane,
    /** What its runner is called in logs and reports. */
    public name: string,
  ) {
    super();
  }

  get isFull(): boolean {
    return this.limit !== 0 && this.size >= this.limit;
  }
}

/**
 * The senders that a full mailbox holds back, first come first served. Waking one only lets it try again, and it has
 * delivered nothing until it does; so a sender that is terminated meanwhile just passes its turn on.
 */
export class Room extends Latch implements ProcessWait {
  constructor(
    private readonly processes: Processes,
    private readonly mailbox: Mailbox,
  ) {
    super(processes.scheduler);
  }

  /** For a send to answer: `retry` is called when there may be room. */
  await(retry: () => Answer): Answer {
    const { processes } = this;
    return processes.vm.withStack(() => {
      processes.pushContinuation(processes.active, retry);
      this.join();
      processes.vm.pause();
    });
  }

  admitOne(): void {
    if (this.first !== null && !this.mailbox.isFull) this.processes.wake(this.take() as Process);
  }

  override revoke(): void {
    this.admitOne();
  }

  describe(): string {
    return `room in the mailbox of ${this.mailbox.name}`;
  }

  /** The retry is on the stack already. */
  prepareRetry(): void {}
}
