// Calls in both directions between a machine and its host. A call from the host runs in a new process; a call to the
// host runs inside a primitive, and if it answers a promise, only the calling process waits.

import { TIME_SLICED } from '../../scheduler/task.js';
import { isDead, type Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { distFolder } from '../runtime/install.js';
import { arityOf } from '../runtime/link.js';
import type { Machine } from '../runtime/machine.js';
import { textOf } from '../runtime/strings.js';
import { type Answer, type ArrayObject, isString, type StringObject, type Value } from '../runtime/values.js';
import { type Arrival, Conversion } from './conversion.js';
import { FuelExhausted, SmalltalkError, Terminated } from './errors.js';
import { Meter } from './meter.js';
import type { Handle, HandleOwner } from './references.js';
import type { RunOptions } from './types.js';

export const CLOSED = 'this Smalltalk has been closed';

export interface Call {
  readonly receiver: Value;
  readonly selector: string;
  readonly args?: Value[];
  readonly unfilled?: Value[];
  /** Hears of the process before it runs. */
  started?(process: Process): void;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

function checkOptions({ fuel, priority }: RunOptions): void {
  if (fuel !== undefined && !(fuel > 0)) throw new RangeError(`fuel must be a positive number, not ${fuel}`);
  if (priority !== undefined && !(Number.isInteger(priority) && priority >= 1 && priority <= 80)) {
    throw new RangeError(`priority must be an integer from 1 to 80, not ${priority}`);
  }
}

export class Bridge implements HandleOwner {
  readonly conversion: Conversion;
  readonly processes: Processes;
  /** In milliseconds. */
  gracePeriod = 5000;
  isClosing = false;
  /** The processes that the host awaits, each with the way to fail its promise. */
  private readonly calls = new Map<Process, (reason: unknown) => void>();

  constructor(readonly vm: Machine) {
    this.processes = vm.service(Processes);
    this.conversion = new Conversion(vm, this);
    // Should the scheduler itself fail, no process will ever end.
    this.processes.program.whenEnded().catch((error) => {
      for (const reject of this.calls.values()) reject(error);
    });
  }

  /** One value more than the selector takes is the options. */
  async send(receiver: unknown, selector: string, ...rest: unknown[]): Promise<unknown> {
    if (typeof selector !== 'string') throw new TypeError('a selector must be a string');
    const arity = arityOf(selector);
    const extra = rest[arity];
    const hasOptions = rest.length === arity + 1 && (extra === undefined || extra?.constructor === Object);
    if (rest.length !== arity && !hasOptions) {
      throw new TypeError(`#${selector} takes ${arity} argument${arity === 1 ? '' : 's'}, not ${rest.length}`);
    }
    const { value, unfilled } = this.conversion.toSmalltalk([receiver, ...rest.slice(0, arity)]);
    const [target, ...args] = (value as ArrayObject).items;
    return this.run({ receiver: target, selector, args, unfilled }, extra as RunOptions | undefined);
  }

  plain(handle: Handle): Promise<unknown> {
    return this.send(this.conversion.handleOf(this.helper), 'plain:', handle);
  }

  async run(call: Call, options: RunOptions = {}): Promise<unknown> {
    const { vm, processes, conversion } = this;
    if (this.isClosing || processes.program.hasEnded) throw new Terminated(CLOSED);
    checkOptions(options);
    options.signal?.throwIfAborted();
    const { receiver, selector, args = [], unfilled = [] } = call;
    const operands = [vm.symbol(selector), receiver, vm.newArray(args), vm.newArray(unfilled)];
    const process = processes.start(this.helper, 'send:to:with:filling:', operands, {
      name: 'host call',
      priority: options.priority,
    });
    call.started?.(process);
    const [value, ...failure] = ((await this.follow(process, options)) as ArrayObject).items;
    if (failure.length > 0) throw this.errorFor(value, failure);
    return options.asHandle ? conversion.handleOf(value) : conversion.toHost(value);
  }

  /** For a primitive to answer: whatever `action` gives, throws or promises. */
  callHost(action: () => unknown, answer: (result: unknown) => Answer = (result) => this.answer(result)): Answer {
    const attempt = (step: () => Answer): Answer => {
      try {
        return step();
      } catch (error) {
        return this.raise(error);
      }
    };
    // What the host prints must not overtake what Smalltalk has printed.
    this.vm.output.flush();
    return attempt(() => {
      const result = action();
      if (!isPromise(result)) return answer(result);
      return this.processes.waitFor('the host', (waiter) => {
        result.then(
          (value) => waiter.continueWith(() => attempt(() => answer(value))),
          (error) => waiter.continueWith(() => this.raise(error)),
        );
      });
    });
  }

  /** Terminates processes through their cleanups, and kills those that outlast the grace period. */
  stop(doomed: readonly Process[]): Promise<void> {
    const { termination, program } = this.processes;
    const alive = new Set(doomed.filter((process) => !isDead(process)));
    if (alive.size === 0 || program.hasEnded) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        const index = program.endListeners.indexOf(finish);
        if (index >= 0 && !program.hasEnded) program.endListeners.splice(index, 1);
        resolve();
      };
      const timer = setTimeout(() => {
        for (const process of alive) termination.kill(process);
        finish();
      }, this.gracePeriod);
      program.endListeners.push(finish);
      for (const process of alive) {
        termination.onEnd(process, () => alive.delete(process) && alive.size === 0 && finish());
        termination.request(process);
      }
    });
  }

  private get helper(): Value {
    return this.vm.classes.named('HostCall').object;
  }

  private answer(result: unknown): Answer {
    const { value, unfilled }: Arrival = this.conversion.toSmalltalk(result);
    if (unfilled.length === 0) return value;
    return this.vm.tailSend(this.helper, 'fill:answering:', [this.vm.newArray(unfilled), value]);
  }

  /** An exception that has only passed through the host is signalled again as itself. */
  private raise(error: unknown): Answer {
    const { vm, conversion } = this;
    if (error instanceof SmalltalkError && error.exception !== null && conversion.owns(error.exception)) {
      return vm.tailSend(conversion.toSmalltalk(error.exception).value, 'signal');
    }
    const isError = error instanceof Error;
    const frames = (isError && error.stack?.match(/^ {4}at .*$/gm)) || [];
    const ownFrom = frames.findIndex((frame) => frame.includes(distFolder));
    return vm.tailSend(vm.classes.named('HostError').object, 'signal:thrown:backtrace:', [
      vm.newString(isError ? error.message : String(error)),
      conversion.referenceTo(error),
      vm.newString(frames.slice(0, ownFrom < 0 ? undefined : ownFrom).join('\n')),
    ]);
  }

  /** The value that the process answers. */
  private follow(process: Process, { signal, fuel }: RunOptions): Promise<Value> {
    const { program } = this.processes;
    return new Promise((resolve, reject) => {
      this.calls.set(process, reject);
      // One call alone keeps the order of a main script. Several share the processor, so that none starves the rest.
      if (this.calls.size === 2) for (const each of this.calls.keys()) each.flags |= TIME_SLICED;
      else if (this.calls.size > 2) process.flags |= TIME_SLICED;
      let isStopping = false;
      const stop = (reason: unknown): void => {
        if (isStopping) return;
        isStopping = true;
        this.stop([process]).then(() => reject(reason));
      };
      const abort = (): void => stop(signal?.reason);
      signal?.addEventListener('abort', abort);
      const exhausted = (): void => stop(new FuelExhausted(`the evaluation used up its fuel of ${fuel}`));
      const unmeter = fuel === undefined ? null : this.vm.service(Meter).add(process, fuel, exhausted);
      program.follow(process).then((outcome) => {
        this.calls.delete(process);
        signal?.removeEventListener('abort', abort);
        unmeter?.();
        if (isStopping) return;
        if (outcome.kind === 'answered') resolve(outcome.value);
        else reject(new Terminated(this.isClosing || program.hasEnded ? CLOSED : 'the process was terminated'));
      });
    });
  }

  private errorFor(exception: Value, [message, backtrace, location, ...thrown]: Value[]): SmalltalkError {
    return new SmalltalkError(textOf(message as StringObject), {
      className: this.vm.shapeOf(exception).info.name,
      backtrace: textOf(backtrace as StringObject),
      location: isString(location) ? textOf(location) : null,
      exception: this.conversion.handleOf(exception),
      ...(thrown.length > 0 ? { cause: this.conversion.toHost(thrown[0]) } : {}),
    });
  }
}
