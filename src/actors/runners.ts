// The processes that handle actors' mail.
//
// An actor with mail stands in the lane of its priority. A runner takes actors from its lane one after another, so a
// message between two actors costs no process switch, and an idle actor has no process to keep it alive. Any handler
// may wait or be preempted, so one rule must hold: while a lane is not empty, it has a spare runner that has been
// started and has not yet taken an actor.

import { INTERRUPTIBLE } from '../../scheduler/task.js';
import { type Future, Futures } from '../processes/futures.js';
import type { Details, Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { NativePoint } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import { type Answer, isObject, type Value } from '../runtime/values.js';
import type { Mailbox } from './mailbox.js';
import type { Message } from './message-queue.js';
import { Replies } from './replies.js';
import type { Send } from './send.js';

/** After so many messages in a row, an actor lets the others in its lane go first. */
const BATCH = 64;

export class Lane {
  first: Mailbox | null = null;
  last: Mailbox | null = null;
  spares = 0;

  constructor(readonly priority: number) {}

  add(mailbox: Mailbox): void {
    if (this.last === null) this.first = mailbox;
    else this.last.next = mailbox;
    this.last = mailbox;
  }

  take(): Mailbox | null {
    const mailbox = this.first;
    if (mailbox === null) return null;
    this.first = mailbox.next;
    mailbox.next = null;
    if (this.first === null) this.last = null;
    return mailbox;
  }
}

export class Runner implements Message {
  isSpare = true;
  mailbox: Mailbox | null = null;
  send: Send | null = null;
  /** Null unless a message is being handled. */
  reply: Future | null = null;
  a: Value = null;
  b: Value = null;
  c: Value | Value[] = null;
  budget = 0;
  /** What the message being handled fails with if the process ends. */
  failure: Value = null;

  constructor(
    readonly process: Process,
    readonly details: Details,
    readonly lane: Lane,
  ) {}
}

function isReady(mailbox: Mailbox, lane: Lane): boolean {
  return mailbox.size > 0 && !mailbox.isHeld && mailbox.lane === lane;
}

export class Runners {
  private readonly processes: Processes;
  private readonly futures: Futures;
  private readonly replies: Replies;
  private readonly lanes: Lane[] = [];
  private readonly byProcess = new Map<Process, Runner>();
  private recent: Runner | null = null;
  /** `[actor, caller, runner]`: lies under a handler, and takes its answer. */
  private readonly point: NativePoint = new NativePoint('actor', (depth, frame, value) =>
    this.work(depth, frame[2] as Runner, value),
  );

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
    this.futures = vm.service(Futures);
    this.replies = vm.service(Replies);
  }

  laneAt(priority: number): Lane {
    this.lanes[priority] ??= new Lane(priority);
    return this.lanes[priority];
  }

  /** The runner that the active process is, if it is one. */
  get active(): Runner | null {
    const process = this.processes.active;
    if (this.recent?.process !== process) this.recent = this.byProcess.get(process) ?? null;
    return this.recent;
  }

  /** Sees to it that the mailbox's messages will be handled, if it has any that may be. */
  schedule(mailbox: Mailbox): void {
    if (mailbox.isScheduled || mailbox.isHeld || mailbox.size === 0) return;
    mailbox.isScheduled = true;
    const { lane } = mailbox;
    lane.add(mailbox);
    if (lane.spares === 0) this.startSpare(lane);
  }

  /** For a primitive to answer: the active process, a runner, handles mail until its lane is empty. */
  handleMail(): Answer {
    const runner = this.active;
    if (runner === null || runner.mailbox !== null) return null;
    this.vm.keep([this.point, null, runner]);
    return undefined;
  }

  private work(depth: number, runner: Runner, answer: Value): Answer {
    const { vm } = this;
    const { scheduler } = this.processes;
    if (runner.reply !== null) this.finish(runner, answer);
    for (;;) {
      if (scheduler.preempted || (--vm.fuel < 0 && vm.poll())) {
        runner.process.flags |= INTERRUPTIBLE;
        vm.pause();
        break;
      }
      const mailbox = this.nextMailbox(runner);
      if (mailbox === null) return null;
      mailbox.takeInto(runner);
      mailbox.room?.admitOne();
      if (runner.reply?.status !== null) {
        // The sender has cancelled it.
        runner.reply = null;
        continue;
      }
      const result = (runner.send as Send).deliver(depth, mailbox.target, runner);
      if (result === undefined) break;
      this.finish(runner, result);
    }
    vm.keep([this.point, null, runner]);
    return undefined;
  }

  /** An actor that answers itself answers its reference, so that its object stays out of other hands. */
  private finish(runner: Runner, answer: Value): void {
    const mailbox = runner.mailbox as Mailbox;
    const reply = runner.reply as Future;
    runner.reply = null;
    mailbox.handled++;
    if (answer === mailbox.target && isObject(answer)) this.futures.resolve(reply, mailbox.reference);
    else this.replies.answer(reply, answer);
  }

  private nextMailbox(runner: Runner): Mailbox | null {
    const { lane, mailbox: previous } = runner;
    if (previous !== null) {
      if (isReady(previous, lane) && --runner.budget > 0) return previous;
      this.release(runner, previous);
      if (!this.isReusable(runner)) return null;
    } else if (runner.isSpare) {
      runner.isSpare = false;
      lane.spares--;
    }
    let mailbox = lane.take();
    for (; mailbox !== null && !isReady(mailbox, lane); mailbox = lane.take()) {
      mailbox.isScheduled = false;
      this.schedule(mailbox);
    }
    if (mailbox === null) return null;
    mailbox.runner = runner;
    runner.mailbox = mailbox;
    runner.budget = BATCH;
    runner.details.name = mailbox.name;
    if (lane.first !== null && lane.spares === 0) this.startSpare(lane);
    return mailbox;
  }

  /** What a handler has done to its process must not rub off on the next actor. A seeded run shuffles only processes. */
  private isReusable({ process, details, lane }: Runner): boolean {
    const isUntouched = process.priority === lane.priority && details.properties === null && details.held === null;
    return isUntouched && this.processes.scheduler.shuffler === null;
  }

  private release(runner: Runner, mailbox: Mailbox): void {
    runner.mailbox = mailbox.runner = null;
    mailbox.isScheduled = false;
    this.schedule(mailbox);
  }

  private startSpare(lane: Lane): void {
    const { processes } = this;
    const options = { priority: lane.priority, timeSliced: true, name: 'actors' };
    const process = processes.start(this.vm.classes.named('Actor').object, 'privateRun', [], options);
    const runner = new Runner(process, processes.detailsOf(process), lane);
    lane.spares++;
    this.byProcess.set(process, runner);
    processes.termination.onEnd(process, () => this.bury(runner));
  }

  /** The process has ended: as planned, by a failure or by termination. */
  private bury(runner: Runner): void {
    const { lane, mailbox, reply } = runner;
    this.byProcess.delete(runner.process);
    if (this.recent === runner) this.recent = null;
    if (runner.isSpare) lane.spares--;
    // A shutdown terminates every process: that is no crash, and nothing is to be restarted.
    if (this.processes.program.signals.isShuttingDown && runner.failure === null && reply !== null) {
      this.replies.drop(reply, this.replies.stopped('the program is ending'));
      return;
    }
    if (mailbox !== null) {
      if (reply !== null) this.fail(mailbox, runner.send as Send, reply, runner.failure);
      this.release(runner, mailbox);
    }
    if (lane.first !== null && lane.spares === 0) this.startSpare(lane);
  }

  private fail(mailbox: Mailbox, send: Send, reply: Future, cause: Value): void {
    const failure = cause ?? this.replies.stopped(`${mailbox.name} was terminated while it handled #${send.selector}`);
    if (mailbox.stopsOnFailure && !mailbox.isHeld) {
      // Before the sender hears of it, so that what it sends next waits for the restart.
      mailbox.isHeld = true;
      this.processes.start(mailbox.reference._control, 'privateCrash:', [failure], { priority: mailbox.lane.priority });
    }
    this.replies.fail(reply, failure, mailbox.name, send.selector);
  }
}
