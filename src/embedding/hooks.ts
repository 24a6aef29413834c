// Calls the host before each statement, or every so often, with the frame in which the program stands.

import { ATOMIC } from '../../scheduler/task.js';
import type { Process } from '../processes/process.js';
import { compileInFrame, visibleVariables } from '../reflection/evaluation.js';
import { methodObject } from '../reflection/methods.js';
import { backtraceLines, userFrame } from '../reporting/backtrace.js';
import { type Frame, pointOf, receiverOf, type Stack } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import { positionOf } from '../syntax/diagnostic.js';
import { Bridge } from './bridge.js';
import { reading } from './faults.js';
import { Meter } from './meter.js';
import type { Hook, PausedFrame, RunOptions, SmalltalkValue } from './types.js';

interface Pause {
  readonly hooks: Hooks;
  readonly process: Process;
  isOver: boolean;
}

class FrameView implements PausedFrame {
  readonly #pause: Pause;
  readonly #frame: Frame;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly name: string;
  readonly processId: number;

  constructor(pause: Pause, frame: Frame) {
    const { code, range } = pointOf(frame);
    this.#pause = pause;
    this.#frame = frame;
    this.file = code.method.source.name;
    ({ line: this.line, column: this.column } = positionOf(code.method.source, range.start));
    this.name = code.name;
    this.processId = pause.process.id;
  }

  get receiver(): SmalltalkValue {
    return this.#bridge.conversion.toHost(receiverOf(this.#frame)) as SmalltalkValue;
  }

  get variables(): Record<string, SmalltalkValue> {
    const { conversion } = this.#bridge;
    const entries = visibleVariables(this.#frame).map(({ name, get }) => [name, conversion.toHost(get() ?? null)]);
    return Object.fromEntries(entries);
  }

  get sender(): PausedFrame | null {
    const sender = this.#bridge && userFrame(this.#frame[1]);
    return sender && new FrameView(this.#pause, sender);
  }

  get backtrace(): string[] {
    return backtraceLines(this.#bridge.vm, this.#frame);
  }

  async evaluate<Result>(code: string, options?: RunOptions): Promise<Result> {
    const bridge = this.#bridge;
    const { vm } = bridge;
    const script = reading(() => compileInFrame(vm, { name: 'expression', text: code }, this.#frame));
    const call = {
      receiver: methodObject(vm, script),
      selector: 'valueWithReceiver:withArguments:',
      args: [receiverOf(this.#frame), vm.newArray([])],
      started: (process: Process) => this.#pause.hooks.exempt.add(process),
    };
    return (await bridge.run(call, options)) as Result;
  }

  get #bridge(): Bridge {
    if (this.#pause.isOver) throw new Error('this frame has gone on: use it only until the hook has finished');
    return this.#pause.hooks.bridge;
  }
}

export class Hooks {
  readonly bridge: Bridge;
  /** Evaluations in paused frames, which must not call the hooks in turn. */
  readonly exempt = new WeakSet<Process>();
  private lineHooks: readonly Hook[] = [];

  constructor(private readonly vm: Machine) {
    this.bridge = vm.service(Bridge);
  }

  onLine(hook: Hook): () => void {
    const own: Hook = (frame) => hook(frame);
    this.setLineHooks([...this.lineHooks, own]);
    return () => this.setLineHooks(this.lineHooks.filter((each) => each !== own));
  }

  every(steps: number, hook: Hook): () => void {
    const { vm } = this;
    return vm.service(Meter).add(null, steps, () => {
      const { active } = this.bridge.processes;
      if (active === null || (active.flags & ATOMIC) !== 0 || this.exempt.has(active)) return false;
      vm.withStack((stack) => this.pause(stack, [hook]));
      return true;
    });
  }

  private setLineHooks(hooks: readonly Hook[]): void {
    const { vm } = this;
    this.lineHooks = hooks;
    if (hooks.length === 0) vm.onStatement = null;
    else {
      vm.onStatement ??= (point) => {
        if (point.code.method.isKernel || this.exempt.has(this.bridge.processes.active)) return false;
        vm.withStack((stack) => this.pause(stack, this.lineHooks));
        return true;
      };
    }
  }

  /** The captured frame ignores the value that it is resumed with. */
  private pause(stack: Stack, hooks: readonly Hook[]): void {
    const frame = userFrame(stack.top);
    if (frame === null) return;
    const pause = { hooks: this, process: stack as Process, isOver: false };
    const view = new FrameView(pause, frame);
    const end = (): void => {
      pause.isOver = true;
    };
    const callHooks = (): unknown => {
      const promises = hooks.map((hook) => hook(view)).filter((result) => result instanceof Promise);
      return promises.length > 0 ? Promise.all(promises).finally(end) : end();
    };
    this.bridge.callHost(callHooks, () => null);
  }
}
