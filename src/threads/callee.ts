// The serving side of calls (see calls.ts). Each becomes an ordinary process, with a View of its own that the processes
// it forks inherit. They are time-sliced, since whoever offloads two blocks expects both to make progress.

import { Actors } from '../actors/actors.js';
import { type Future, Futures, isFuture } from '../processes/futures.js';
import type { Outcome, Process } from '../processes/process.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { isArray, isBlock, type StObject, type Value } from '../runtime/values.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { type Description, ObjectTable } from '../serializer/format.js';
import { CallFlag, Reply } from './calls.js';
import { LOAN, type Manner, RESULT } from './crossing.js';
import type { Isolate } from './isolate.js';
import { Kind } from './post.js';
import { View } from './variables.js';

/** An exception must arrive even if its receiver was a socket. */
const FAILURE: Manner = { ...RESULT, isLenient: true };

interface Incoming {
  readonly caller: number;
  readonly number: number;
  readonly flags: number;
  readonly table: ObjectTable;
}

type Result = [succeeded: boolean, value: Value];

const POSTED = Symbol('the queue of posted calls');

/** No isolate has 2 ** 32 calls under way at once. */
const keyOf = (caller: number, number: number): number => caller * 2 ** 32 + (number % 2 ** 32);

export class Callee {
  /** Tells the roster how many processes want the CPU. It is called before a reply lets the caller choose again. */
  publishLoad: () => void = () => {};
  private readonly serving = new Map<number, Process>();
  /** The processes that must run one after another, by receiver. The first of each is running. */
  private readonly queues = new Map<unknown, Set<Process>>();

  constructor(private readonly isolate: Isolate) {
    isolate.post.on(Kind.call, (from, input) => this.receive(from, input));
  }

  callServedBy(process: Process): Pick<Incoming, 'caller' | 'number'> | undefined {
    const session = (process.ledger?.locale as View | null | undefined)?.session;
    const isServer = session && this.processServing(session.caller, session.call) === process;
    return isServer ? { caller: session.caller, number: session.call } : undefined;
  }

  processServing(caller: number, number: number): Process | undefined {
    return this.serving.get(keyOf(caller, number));
  }

  private receive(caller: number, input: ByteReader): void {
    const { crossing, id, processes, roster, vm } = this.isolate;
    const call: Incoming = { caller, number: input.count(), flags: input.byte(), table: new ObjectTable() };
    const [priority, subject, selector] = [input.byte(), input.count(), input.text()];
    const view = new View({ caller, call: call.number, table: call.table });
    if ((call.flags & CallFlag.job) !== 0) roster.jobBegun(id);
    const [sentReceiver, ...args] = crossing.read(input, LOAN, { table: call.table, view });
    if ((call.flags & CallFlag.gift) !== 0) args.push(...crossing.read(input, RESULT));
    const receiver = (call.flags & CallFlag.control) === 0 ? sentReceiver : this.processServing(caller, subject);
    if (receiver === undefined) {
      this.reply(call, null);
      return;
    }
    // A message for an actor is in its mailbox at once, ahead of whatever its sender goes on to cause.
    const isNext = (call.flags & CallFlag.ordered) !== 0 && !this.queues.has(receiver);
    const queued = isNext ? vm.startedService(Actors)?.accept(receiver, selector, args) : null;
    if (queued) {
      this.follow(call, queued);
      return;
    }
    const process = this.start(call, receiver, selector, args, priority);
    const details = processes.detailsOf(process);
    details.locale = view;
    if (selector === 'value' && isBlock(receiver)) details.origin = receiver;
    if ((call.flags & CallFlag.posted) !== 0) this.enqueue(process, POSTED);
    else if ((call.flags & CallFlag.ordered) !== 0) this.enqueue(process, receiver);
    else processes.wake(process);
  }

  /** Answers a suspended process. */
  private start(call: Incoming, receiver: Value, selector: string, args: Value[], priority: number): Process {
    const { processes, vm } = this.isolate;
    const options = { priority, timeSliced: true, suspended: true };
    if ((call.flags & CallFlag.posted) !== 0) return processes.start(receiver, selector, args, options);
    const message = [vm.symbol(selector), receiver, vm.newArray(args)];
    const process = processes.start(vm.classes.named('Isolate').object, 'privateServe:to:with:', message, options);
    this.serving.set(keyOf(call.caller, call.number), process);
    processes.termination.onEnd(process, (outcome) => this.conclude(call, outcome));
    return process;
  }

  private enqueue(process: Process, key: unknown): void {
    const { processes } = this.isolate;
    const queue = this.queues.get(key) ?? new Set();
    this.queues.set(key, queue.add(process));
    if (queue.size === 1) processes.wake(process);
    processes.termination.onEnd(process, () => {
      const wasFirst = queue.values().next().value === process;
      queue.delete(process);
      if (queue.size === 0) this.queues.delete(key);
      else if (wasFirst) processes.resume(queue.values().next().value as Process);
    });
  }

  /** The process answers an Array: whether the message succeeded, and its value or the exception. */
  private conclude(call: Incoming, outcome: Outcome): void {
    const result = outcome.kind === 'answered' && isArray(outcome.value) ? (outcome.value.items as Result) : null;
    const value = result?.[1] ?? null;
    if ((call.flags & CallFlag.ordered) !== 0 && isFuture(value)) this.follow(call, value);
    else this.reply(call, result);
  }

  private follow(call: Incoming, future: Future): void {
    const futures = this.isolate.vm.service(Futures);
    futures.onSettled(future, () => {
      futures.markRead(future);
      this.reply(call, [future.status === 'resolved', future.result]);
    });
  }

  private reply(call: Incoming, result: Result | null): void {
    const { id, post, roster } = this.isolate;
    this.serving.delete(keyOf(call.caller, call.number));
    if ((call.flags & CallFlag.job) !== 0) roster.jobEnded(id);
    this.publishLoad();
    post.send(call.caller, this.composeReply(call, result));
    post.pollOther?.(call.caller);
  }

  private composeReply(call: Incoming, result: Result | null): ByteWriter {
    if (result === null) return this.begin(call, Reply.terminated);
    const [succeeded, value] = result;
    try {
      const out = this.begin(call, succeeded ? Reply.value : Reply.exception);
      const describe = succeeded ? undefined : (object: StObject) => this.describeSignal(call, object);
      this.isolate.crossing.write(out, [value], succeeded ? RESULT : FAILURE, { describe });
      return out;
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      const out = this.begin(call, Reply.error);
      out.text(error.className);
      out.text(error.message);
      return out;
    }
  }

  /** Handlers recognise a Signal by its identity, so the copy of one goes back as the original. */
  private describeSignal({ table }: Incoming, object: StObject): Description | undefined {
    const number = object.shape.info.inheritsFrom(this.isolate.vm.classes.named('Signal')) && table.numberOf(object);
    return typeof number === 'number' ? ['original', number] : undefined;
  }

  private begin(call: Incoming, reply: number): ByteWriter {
    const out = this.isolate.post.compose(Kind.reply);
    out.count(call.number);
    out.byte(reply);
    return out;
  }
}
