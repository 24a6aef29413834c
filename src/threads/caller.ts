// The sending side of calls (see calls.ts). Each has a RemoteFuture, which the reply settles directly, so no process
// has to be scheduled here before the result can be seen.

import { HOME } from '../../workers/roster.js';
import { type Future, Futures } from '../processes/futures.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { StObject, Value } from '../runtime/values.js';
import type { ByteReader } from '../serializer/bytes.js';
import { type Description, ObjectTable } from '../serializer/format.js';
import { CallFlag, Reply } from './calls.js';
import { LOAN, RESULT } from './crossing.js';
import type { Isolate } from './isolate.js';
import { Kind } from './post.js';

export interface RemoteFuture extends Future {
  /** Until the reply has come. */
  call: Call | null;
}

export interface Call {
  readonly number: number;
  readonly callee: number;
  readonly future: RemoteFuture;
  /** The originals of the callee's copies. */
  readonly table: ObjectTable;
}

export interface Request {
  readonly callee: number;
  readonly flags: number;
  readonly receiver: Value;
  readonly selector: string;
  readonly args: readonly Value[];
  readonly priority: number;
  readonly gift?: Value;
  /** With the `control` flag: the earlier call. */
  readonly subject?: number;
}

export class Caller {
  private readonly pending = new Map<number, Call>();
  private readonly futures: Futures;
  private readonly names: Value[] = [];
  private lastNumber = 0;
  /** While set, the calls whose process was terminated; their futures are left unsettled for now. */
  private postponed: Call[] | null = null;

  constructor(private readonly isolate: Isolate) {
    this.futures = isolate.vm.service(Futures);
    isolate.post.on(Kind.reply, (_from, input) => this.receive(input));
  }

  /** Whatever goes wrong, the future tells. */
  call(request: Request): RemoteFuture {
    const { vm, roster, post } = this.isolate;
    const future = vm.classes.named('RemoteFuture').shape.create() as RemoteFuture;
    const call: Call = { number: ++this.lastNumber, callee: request.callee, future, table: new ObjectTable() };
    try {
      if (!roster.isAlive(call.callee)) throw new SmalltalkError(`worker ${call.callee} has been lost`, 'WorkerLost');
      this.send(request, call.number, call.table);
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      this.futures.fail(future, this.newException(error.className, error.message));
      return future;
    }
    future.call = call;
    future._name = this.nameFor(call.callee);
    this.pending.set(call.number, call);
    post.pollOther?.(call.callee);
    return future;
  }

  /** Throws if something cannot cross. */
  send(request: Request, number = 0, table?: ObjectTable): void {
    const { crossing, post, roster } = this.isolate;
    const { callee, flags } = request;
    const out = post.compose(Kind.call);
    out.count(number);
    out.byte(flags);
    out.byte(request.priority);
    out.count(request.subject ?? 0);
    out.text(request.selector);
    crossing.write(out, [request.receiver, ...request.args], LOAN, { table });
    if ((flags & CallFlag.gift) !== 0) crossing.write(out, [request.gift ?? null], RESULT);
    if ((flags & CallFlag.job) !== 0) roster.jobSent(callee);
    this.isolate.summon(callee);
    post.send(callee, out);
  }

  /** For the callee's further questions, while the call lasts. */
  tableOf(number: number, callee: number): ObjectTable | undefined {
    const call = this.pending.get(number);
    return call?.callee === callee ? call.table : undefined;
  }

  /** The RemoteProcess that stands for a call's process, if there is one. */
  followerOf(number: number): StObject | undefined {
    return (this.pending.get(number)?.future._follower as StObject | null | undefined) ?? undefined;
  }

  fail(worker: number, cause: string): void {
    for (const call of [...this.pending.values()]) {
      if (call.callee !== worker) continue;
      this.close(call);
      this.futures.fail(call.future, this.newException('WorkerLost', `worker ${worker} ${cause}`));
    }
  }

  /** Until the function answered is called, nobody here notices that a process elsewhere has been terminated. */
  postponeTerminations(): () => void {
    const postponed: Call[] = [];
    this.postponed = postponed;
    return () => {
      this.postponed = null;
      for (const call of postponed) this.cancel(call);
    };
  }

  private receive(input: ByteReader): void {
    const call = this.pending.get(input.count());
    if (call === undefined) return;
    const reply = input.byte();
    this.close(call);
    if (reply === Reply.terminated) {
      if (this.postponed === null) this.cancel(call);
      else this.postponed.push(call);
    } else if (reply === Reply.error) {
      this.futures.fail(call.future, this.newException(input.text(), input.text()));
    } else {
      const resolve = ([kind, number]: Description) =>
        kind === 'original' ? call.table.objects[number as number] : undefined;
      const [value] = this.isolate.crossing.read(input, RESULT, { resolve });
      if (reply === Reply.value) this.futures.resolve(call.future, value);
      else this.futures.fail(call.future, value);
    }
  }

  private nameFor(callee: number): Value {
    this.names[callee] ??= this.isolate.vm.symbol(callee === HOME ? 'from the main thread' : `from worker ${callee}`);
    return this.names[callee];
  }

  private close(call: Call): void {
    this.pending.delete(call.number);
    call.future.call = null;
  }

  private cancel({ future }: Call): void {
    this.futures.fail(future, this.isolate.vm.classes.named('FutureCancelled').shape.create());
    this.futures.markRead(future);
  }

  private newException(className: string, text: string): StObject {
    const { vm } = this.isolate;
    return Object.assign(vm.classes.named(className).shape.create(), { _messageText: vm.newString(text) });
  }
}
