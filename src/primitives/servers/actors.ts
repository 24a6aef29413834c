// The primitives of Actor and ActorReference.

import { Actors } from '../../actors/actors.js';
import { Mailbox, type Reference } from '../../actors/mailbox.js';
import type { Message } from '../../actors/message-queue.js';
import { Replies } from '../../actors/replies.js';
import { Runners } from '../../actors/runners.js';
import { Send } from '../../actors/send.js';
import { isFuture } from '../../processes/futures.js';
import { Processes } from '../../processes/processes.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isObject, type StObject, type Value } from '../../runtime/values.js';
import { attach, count, handle, items, newInstance, text } from './operands.js';

export function actorPrimitives(vm: Machine): Primitives {
  const actors = vm.service(Actors);
  const runners = vm.service(Runners);
  const processes = vm.service(Processes);
  const mailboxOf = (control: Value): Mailbox => handle(control, Mailbox);

  function controlOf(mailbox: Mailbox): Value {
    const { reference } = mailbox;
    if (reference._control === null) {
      const control = attach(newInstance(vm, 'LocalActor'), mailbox);
      control._reference = reference;
      reference._control = control;
    }
    return reference._control;
  }

  /** Whatever the change, those who waited for it go on. */
  function change(control: Value, changes: Partial<Mailbox>): Value | undefined {
    const mailbox = Object.assign(mailboxOf(control), changes);
    if (mailbox.isClosed || !mailbox.isFull) mailbox.room?.open();
    runners.schedule(mailbox);
    return processes.answer(control);
  }

  return {
    spawn(self: Value) {
      const current = runners.active?.mailbox;
      return current && current.target === self && isObject(self) ? current.reference : actors.spawn(self);
    },

    forwardingTo: (_self: Value, control: Value) => actors.newReference(control),
    current: () => runners.active?.mailbox?.reference ?? null,
    all: () => vm.newArray(actors.all().map((mailbox) => mailbox.reference)),
    handleMail: () => runners.handleMail(),

    noteFailure(self: Value, exception: Value) {
      const runner = runners.active;
      if (runner !== null) runner.failure = exception;
      return self;
    },

    control(self: Value) {
      const { mailbox, _control } = self as Reference;
      return _control ?? (mailbox ? controlOf(mailbox) : FAIL);
    },

    name: (self: Value) => vm.newString(mailboxOf(self).name),
    target: (self: Value) => mailboxOf(self).target,
    size: (self: Value) => mailboxOf(self).size,
    limit: (self: Value) => mailboxOf(self).limit || null,
    handled: (self: Value) => mailboxOf(self).handled,
    priority: (self: Value) => mailboxOf(self).lane.priority,
    holdWith: (self: Value, target: Value) => change(self, { target, isHeld: true }),
    isClosed: (self: Value) => mailboxOf(self).isClosed,
    process: (self: Value) => (mailboxOf(self).runner?.reply ? (mailboxOf(self).runner?.process as StObject) : null),

    setName: (self: Value, name: Value) => change(self, { name: text(name) }),
    setLimit: (self: Value, limit: Value) => change(self, { limit: limit === null ? 0 : count(limit) }),
    setPriority: (self: Value, priority: Value) => change(self, { lane: runners.laneAt(count(priority)) }),
    setStopsOnFailure: (self: Value, flag: Value) => change(self, { stopsOnFailure: flag === true }),
    resumeWith: (self: Value, target: Value) => change(self, { target, isHeld: false }),
    hold: (self: Value) => change(self, { isHeld: true }),
    close: (self: Value) => change(self, { isClosed: true }),

    /** Answers the message's Future. A receiver other than nil takes it in the actor's turn. */
    post(self: Value, selector: Value, receiver: Value, args: Value, isUrgent: Value) {
      const mailbox = mailboxOf(self);
      if (mailbox.isClosed && receiver === null) return actors.refusal(mailbox, text(selector));
      const send = new Send(vm, text(selector), receiver);
      return send.arity === items(args).length
        ? processes.answer(actors.post(mailbox, send, items(args), isUrgent === true))
        : FAIL;
    },

    logUnread(_self: Value, reply: Value, selector: Value) {
      if (isFuture(reply)) vm.service(Replies).watchWhenSettled(reply, 'an actor on another thread', text(selector));
      return reply;
    },

    awaitRoom: (self: Value) => actors.whenRoom(mailboxOf(self), () => self),

    failMail(self: Value, exception: Value) {
      const mailbox = mailboxOf(self);
      const replies = vm.service(Replies);
      const message: Message = { send: null, reply: null, a: null, b: null, c: null };
      while (mailbox.size > 0) {
        mailbox.takeInto(message);
        const { send, reply } = message;
        if (reply && send?.receiver === null) replies.fail(reply, exception, mailbox.name, send.selector);
      }
      return processes.answer(self);
    },
  };
}
