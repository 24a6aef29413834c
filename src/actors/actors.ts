// Actor references, and the sending of messages through them.
//
// A reference is an instance of a twin of ActorReference, in which nearly every selector means "put this message in
// the mailbox and answer a Future". So a send to an actor is one ordinary call, with no Message and no failed lookup.

import { ownPriorityOf } from '../../scheduler/task.js';
import { type Future, Futures } from '../processes/futures.js';
import { Processes } from '../processes/processes.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Entry } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import { Shape } from '../runtime/shape.js';
import { textOf } from '../runtime/strings.js';
import { type Answer, isArray, isObject, isString, type Value } from '../runtime/values.js';
import { Mailbox, type Reference, Room } from './mailbox.js';
import { Replies } from './replies.js';
import { Runners } from './runners.js';
import { Send } from './send.js';

/** What collections, printing and the kernel's type tests send to any object, and need answered at once. */
const ABOUT_THE_REFERENCE =
  /^(=|~=|==|~~|->|hash|identityHash|class|species|yourself|in:|respondsTo:|notNil|asShared|is[A-Z].*|if(Not)?Nil.*|perform:.*|print(String|Nl|NL|CR)?|display(String|Nl|On:)?|private.*)$/;

const FORWARD = 'privateForward:arguments:';

export class Actors {
  private readonly processes: Processes;
  private readonly futures: Futures;
  private readonly replies: Replies;
  private readonly runners: Runners;
  private readonly shape: Shape;
  private readonly names = new Map<ClassInfo, string>();
  /** For listing only. The dead entries are weeded out whenever it has doubled. */
  private known: WeakRef<Mailbox>[] = [];
  private weedAt = 1024;

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
    this.futures = vm.service(Futures);
    this.replies = vm.service(Replies);
    this.runners = vm.service(Runners);
    const info = vm.classes.named('ActorReference');
    const override = (selector: string): Entry | undefined => {
      const isOwn = info.methods.has(selector) || (ABOUT_THE_REFERENCE.test(selector) && info.lookup(selector));
      return isOwn ? undefined : this.entryFor(new Send(vm, selector));
    };
    this.shape = new Shape(info, 'fixed', { kind: 'actor', override });
  }

  /** A reference whose messages go to its `control` as `forward: aMessage`. A stand-in gets one when it needs it. */
  newReference(control: Value): Reference {
    const reference = new this.shape.construct() as Reference;
    reference._control = control;
    return reference;
  }

  spawn(target: Value): Reference {
    const reference = this.newReference(null);
    const lane = this.runners.laneAt(ownPriorityOf(this.processes.active));
    reference.mailbox = new Mailbox(reference, target, lane, this.nameFor(target));
    if (this.known.push(new WeakRef(reference.mailbox)) >= this.weedAt) {
      this.known = this.known.filter((entry) => entry.deref() !== undefined);
      this.weedAt = 2 * this.known.length + 1024;
    }
    return reference;
  }

  /** The actors of this machine that accept messages and have not been collected. */
  all(): Mailbox[] {
    return this.known.flatMap((entry) => entry.deref() ?? []).filter((mailbox) => !mailbox.isClosed);
  }

  /** Delivers a message whatever the mailbox's limit. */
  post(mailbox: Mailbox, send: Send, args: readonly Value[], isUrgent: boolean): Future {
    const reply = this.futures.create();
    const [a = null, b = null, c = null] = args;
    mailbox[isUrgent ? 'addFirst' : 'add'](send, reply, a, b, args.length > 3 ? args.slice(2) : c);
    this.runners.schedule(mailbox);
    return reply;
  }

  /**
   * Queues a message from another thread the moment that it arrives, so that whatever that thread does afterwards comes
   * after it. Answers null if the call is anything else.
   */
  accept(receiver: Value, selector: string, args: readonly Value[]): Future | null {
    const mailbox = isObject(receiver) && receiver.shape === this.shape ? (receiver as Reference).mailbox : null;
    const [name, operands] = args;
    if (mailbox === null || selector !== FORWARD || !isString(name) || !isArray(operands)) return null;
    if (mailbox.isClosed) return this.refusal(mailbox, textOf(name));
    return this.post(mailbox, new Send(this.vm, textOf(name)), operands.items, false);
  }

  /** A failed future, for a message to an actor that has stopped. */
  refusal(mailbox: Mailbox, selector: string): Future {
    const reply = this.futures.create();
    this.replies.fail(reply, this.replies.stopped(`${mailbox.name} has stopped`), mailbox.name, selector);
    return reply;
  }

  /** For a primitive to answer: `proceed`'s answer, once the mailbox is not full. An actor never waits for its own. */
  whenRoom(mailbox: Mailbox, proceed: () => Answer): Answer {
    if (!mailbox.isFull || mailbox.isClosed || mailbox.runner?.process === this.processes.active) return proceed();
    mailbox.room ??= new Room(this.processes, mailbox);
    return mailbox.room.await(() => this.whenRoom(mailbox, proceed));
  }

  private entryFor(send: Send): Entry {
    const { processes, futures, runners } = this;
    if (send.arity > 3) return (_depth, self, ...args) => this.sendSlowly(self as Reference, send, args);
    return (_depth, self, a = null, b = null, c = null) => {
      const { mailbox } = self as Reference;
      if (mailbox === null || mailbox.isClosed || mailbox.limit !== 0) {
        return this.sendSlowly(self as Reference, send, [a, b, c].slice(0, send.arity));
      }
      const reply = futures.create();
      mailbox.add(send, reply, a, b, c);
      if (!mailbox.isScheduled) runners.schedule(mailbox);
      return processes.answer(reply);
    };
  }

  private sendSlowly(reference: Reference, send: Send, args: Value[]): Answer {
    const { vm } = this;
    const { mailbox } = reference;
    if (mailbox === null) {
      return vm.tailSend(reference, FORWARD, [vm.symbol(send.selector), vm.newArray(args)]);
    }
    return this.whenRoom(mailbox, () =>
      this.processes.answer(
        mailbox.isClosed ? this.refusal(mailbox, send.selector) : this.post(mailbox, send, args, false),
      ),
    );
  }

  private nameFor(target: Value): string {
    const { info } = this.vm.shapeOf(target);
    let name = this.names.get(info);
    if (name === undefined) {
      name = `actor ${info.name}`;
      this.names.set(info, name);
    }
    return name;
  }
}
