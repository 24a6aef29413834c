// Stops and continues a program. A stop freezes the whole scheduler, and the process that stopped keeps its place at
// the head of the queue, so looking at a program does not change the order in which its processes run.

import { READY, stateOf } from '../../scheduler/task.js';
import { isDead, type Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { userFrame } from '../reporting/backtrace.js';
import { type ContextObject, Contexts } from '../runtime/contexts.js';
import { compiledFrame, type Frame, insertBelow, NativePoint, pointOf, pushFrame } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Point } from '../runtime/point.js';
import type { Answer, Value } from '../runtime/values.js';
import type { Breakpoint, Breakpoints } from './breakpoints.js';

export type Reason =
  | { readonly kind: 'step' | 'interrupt' | 'deadlock' }
  | { readonly kind: 'breakpoint'; readonly breakpoints: readonly Breakpoint[] }
  | { readonly kind: 'halt' | 'error'; readonly exception: Value }
  | { readonly kind: 'return'; readonly value: Value };

export interface Stop {
  readonly reason: Reason;
  /** Null if none was running. */
  readonly process: Process | null;
}

/** Ends at the process's next statement, or with a context, at the next that is not inside what that calls. */
interface Step {
  readonly process: Process | null;
  readonly context?: ContextObject;
  /** The context's own statements don't count either. */
  readonly isLeaving?: boolean;
}

interface Call {
  readonly carrier: Process;
  readonly frame: Frame;
  readonly settle: (result: Value) => void;
}

const HIGHEST_PRIORITY = 80;

export class Session {
  breakpoints: Breakpoints | null = null;
  readonly processes: Processes;
  /** Runs the debugger's own Smalltalk when no process of the program has stopped itself. */
  helper: Process | null = null;
  private step: Step | null = { process: null };
  private current: Stop | null = null;
  private call: Call | null = null;
  private thaw: (() => void) | null = null;
  private onStop: (stop: Stop | null) => void = () => {};
  private hasShownDeadlock = false;

  /** `[returned, caller, step]` */
  private readonly returned = new NativePoint('returned', (_depth, frame, value) => {
    if (this.step !== frame[2]) return value;
    this.stop({ kind: 'return', value });
    return this.vm.pause(value);
  });

  /** `[called, caller, value]`: lies under a call, and keeps what the stopped frame was about to receive. */
  private readonly called = new NativePoint(
    'called',
    (_depth, frame, result) => {
      this.endCall(result);
      return this.vm.pause(frame[2] as Value);
    },
    () => this.endCall(null),
  );

  constructor(readonly vm: Machine) {
    this.processes = vm.service(Processes);
    vm.optimizer.enabled = false;
    vm.onStatement = (point) => !point.code.method.isKernel && this.atStatement(point);
    const { program } = this.processes;
    program.handlesSignals = false;
    program.annexes.push({ agrees: (verdict) => verdict === 'end' || !this.stopsAtDeadlock() });
    program.endListeners.push(() => {
      this.call?.settle(null);
      this.onStop(null);
    });
  }

  /** Lets the program run. Answers the next stop, or null once it has ended. */
  run(): Promise<Stop | null> {
    if (this.processes.program.hasEnded) return Promise.resolve(null);
    this.current = null;
    return new Promise((resolve) => {
      this.onStop = resolve;
      this.unfreeze();
    });
  }

  stepInto(process: Process): void {
    this.step = { process };
  }

  stepOver(process: Process, frame: Frame): void {
    this.step = { process, context: this.contextOf(process, frame) };
  }

  /** Stops as soon as the program's own code gets the answer, or else at the first statement after the frame's end. */
  stepOut(process: Process, frame: Frame): void {
    this.step = { process, context: this.contextOf(process, frame), isLeaving: true };
    const caller = userFrame(frame[1]);
    if (caller === null) return;
    let last = frame;
    while (compiledFrame(last[1]) !== caller) last = compiledFrame(last[1]) as Frame;
    insertBelow(process, last, [this.returned, null, this.step]);
  }

  /** A step stays in force until this is called, so that a breakpoint whose condition is false does not end it. */
  forgetStep(): void {
    this.step = null;
  }

  /** For Ctrl-C: abandons a call, or else stops the program where it is. */
  interrupt(): void {
    const { call, processes, vm } = this;
    if (call !== null) {
      processes.withdraw(call.carrier);
      vm.unwindTo(call.carrier, call.frame, vm.newString('interrupted'));
      if (stateOf(call.carrier) !== READY) processes.wake(call.carrier);
    } else if (this.thaw === null) this.stop({ kind: 'interrupt' });
  }

  /** For a primitive to answer: true after the stop, or false at once during the debugger's own call. */
  stopAt(kind: 'halt' | 'error', exception: Value): Answer {
    if (this.call !== null) return false;
    this.stop({ kind, exception });
    return this.vm.pause(true);
  }

  /**
   * While the program is stopped, sends a message to DebugCalls, on top of the stopped process if there is one. Other
   * processes may run meanwhile, and pass breakpoints. Answers nil if the call never returns.
   */
  send(selector: string, args: readonly Value[]): Promise<Value> {
    const { vm } = this;
    if (this.processes.program.hasEnded) return Promise.resolve(null);
    const carrier = this.carrier();
    const frame: Frame = [this.called, null, carrier.value];
    pushFrame(carrier, frame);
    vm.pushSend(carrier, vm.classes.named('DebugCalls').object, selector, args);
    return new Promise((settle) => {
      this.call = { carrier, frame, settle };
      this.unfreeze();
    });
  }

  private carrier(): Process {
    const stopped = this.current?.process;
    if (stopped && stateOf(stopped) === READY) return stopped;
    if (this.helper === null || isDead(this.helper)) {
      this.helper = this.processes.start(null, 'yourself', [], { name: 'debugger', priority: HIGHEST_PRIORITY });
    }
    return this.helper;
  }

  private contextOf(process: Process, frame: Frame): ContextObject {
    return this.vm.service(Contexts).of(process, frame) as ContextObject;
  }

  private atStatement(point: Point): boolean {
    const { vm } = this;
    if (this.thaw !== null) {
      vm.pause();
      return true;
    }
    if (this.call !== null) return false;
    this.hasShownDeadlock = false;
    const breakpoints = this.breakpoints?.at(point) ?? [];
    if (breakpoints.length === 0 && !this.mayEndStep(point)) return false;
    vm.withStack((stack) => {
      const endsStep = this.mayEndStep(point) && this.endsStep(stack.top as Frame);
      if (!endsStep && breakpoints.length === 0) return;
      this.stop(endsStep ? { kind: 'step' } : { kind: 'breakpoint', breakpoints });
      vm.pause();
    });
    return true;
  }

  /** What can be told without capturing the stack. A step outlives its process, and then ends in any other. */
  private mayEndStep(point: Point): boolean {
    if (this.step === null) return false;
    const { process, context, isLeaving } = this.step;
    if (process === null || isDead(process)) return true;
    if (process !== this.processes.active) return false;
    return !context?.marker || (!isLeaving && point.code === pointOf(context.frame).code);
  }

  private endsStep(top: Frame): boolean {
    const marker = this.step?.context?.marker;
    return !marker || top[1] === marker;
  }

  private stopsAtDeadlock(): boolean {
    if (this.hasShownDeadlock) return false;
    // A call that can never return is given up.
    if (this.call !== null) this.interrupt();
    else {
      this.hasShownDeadlock = true;
      this.stop({ kind: 'deadlock' });
    }
    return true;
  }

  private stop(reason: Reason): void {
    this.freeze();
    this.current = { reason, process: this.processes.scheduler.current as Process | null };
    this.onStop(this.current);
  }

  private endCall(result: Value): void {
    this.freeze();
    this.call?.settle(result);
    this.call = null;
  }

  private freeze(): void {
    this.thaw ??= this.processes.scheduler.loop.freeze();
  }

  private unfreeze(): void {
    const { thaw } = this;
    this.thaw = null;
    thaw?.();
  }
}
