// What the debugger shows of a stopped program: one process, one frame of it, and the values there.

import { isDead, type Process } from '../processes/process.js';
import { describeWait, introduceProcess, stateName } from '../processes/report.js';
import { compileInFrame, visibleVariables } from '../reflection/evaluation.js';
import { methodObject } from '../reflection/methods.js';
import { describeFrame, programFrames, userLocation } from '../reporting/backtrace.js';
import { signallerOf } from '../reporting/place.js';
import { type Frame, pointOf, receiverOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import { textOf } from '../runtime/strings.js';
import { isArray, isObject, isString, type Value } from '../runtime/values.js';
import { formatExcerpt, positionOf } from '../syntax/diagnostic.js';
import { CommandError } from './breakpoints.js';
import type { Session, Stop } from './session.js';

const LINES_AROUND = 5;
const MOST_PROCESSES = 100;

export class View {
  process: Process | null = null;
  /** Counts from the innermost frame. */
  index = 0;
  private readonly vm: Machine;

  constructor(
    private readonly session: Session,
    readonly stop: Stop,
  ) {
    this.vm = session.vm;
    const candidates = this.processes().filter((each) => userLocation(each.top) !== null);
    const process = stop.process ?? candidates.find((each) => stateName(each) === 'ready') ?? candidates[0];
    if (process !== undefined) this.select(process);
  }

  /** Read afresh each time, since an evaluation may have let the process run. */
  get frames(): Frame[] {
    const { process, stop } = this;
    if (process === null || isDead(process)) return [];
    const signaller = 'exception' in stop.reason ? signallerOf(this.vm, stop.reason.exception, process.top) : null;
    return programFrames(this.vm, signaller ?? process.top);
  }

  get frame(): Frame {
    const frame = this.frames[this.index];
    if (frame === undefined) throw new CommandError('no frame is selected: this process has not started, or has ended');
    return frame;
  }

  processes(): Process[] {
    return this.session.processes.all().filter((each) => each !== this.session.helper);
  }

  /** Also selects the innermost frame of the program's own code. */
  select(process: Process): void {
    this.process = process;
    const first = this.frames.findIndex((frame) => !pointOf(frame).code.method.isKernel);
    this.index = Math.max(first, 0);
  }

  selectFrame(index: number): void {
    const count = this.frames.length;
    if (!(index >= 0 && index < count)) throw new CommandError(`the frames are numbered 0 to ${count - 1}`);
    this.index = index;
  }

  place(): string {
    const frame = this.frames[this.index];
    if (frame === undefined) return 'no frames';
    const { code, range } = pointOf(frame);
    return `#${this.index} ${describeFrame(this.vm, frame)}\n${formatExcerpt(code.method.source, range).trimEnd()}`;
  }

  backtrace(most: number): string {
    const { frames } = this;
    const lines = frames
      .slice(0, most)
      .map((frame, index) => `${index === this.index ? '>' : ' '} #${index} ${describeFrame(this.vm, frame)}`);
    if (frames.length > most) lines.push(`  ... ${frames.length - most} more; give a number to see more`);
    return lines.join('\n') || 'no frames';
  }

  listing(): string {
    const { code, range } = pointOf(this.frame);
    const { source } = code.method;
    const [first, current] = [source.firstLine ?? 1, positionOf(source, range.start).line];
    return source.text
      .trimEnd()
      .split(/\r\n|\r|\n/)
      .map((text, index) => ({ text: text.replace(/[^\P{Cc}\t]/gu, ' '), line: first + index }))
      .filter(({ line }) => Math.abs(line - current) <= LINES_AROUND)
      .map(({ text, line }) => `${line === current ? '>' : ' '}${String(line).padStart(4)} | ${text}`.trimEnd())
      .join('\n');
  }

  processList(): string {
    const all = this.processes();
    const lines = all.slice(0, MOST_PROCESSES).map((each) => {
      const wait = describeWait(each);
      const state = each === this.stop.process ? 'stopped' : wait === null ? stateName(each) : `waits for ${wait}`;
      const location = userLocation(each.top);
      const mark = each === this.process ? '>' : ' ';
      return `${mark} ${each.id}: ${introduceProcess(each)}: ${state}${location === null ? '' : ` at ${location}`}`;
    });
    if (all.length > MOST_PROCESSES) lines.push(`  ... ${all.length - MOST_PROCESSES} more`);
    return lines.join('\n');
  }

  async variables(): Promise<string> {
    const { frame } = this;
    const { method } = pointOf(frame).code;
    const receiver = receiverOf(frame);
    const named = visibleVariables(frame).map(({ name, get }): [string, Value] => [name, get()]);
    for (const [name, binding] of method.variables?.loaded() ?? []) named.push([name, binding._value]);
    if (!method.isScript) named.push(['self', receiver]);
    if (isObject(receiver)) {
      for (const { name, property } of method.holder.fields)
        named.push([`  ${name}`, this.vm.floatFields.release(receiver[property]) ?? null]);
    }
    const lines: string[] = [];
    for (const [name, value] of named) lines.push(`${name} = ${await this.print(value)}`);
    return lines.join('\n') || 'no variables';
  }

  async print(value: Value): Promise<string> {
    const text = await this.session.send('print:', [value]);
    return isString(text) ? textOf(text) : '?';
  }

  /** Throws a CommandError if the statements fail, and a SourceError if they cannot be read. */
  async evaluate(text: string): Promise<Value> {
    const { frame, vm } = this;
    const script = compileInFrame(vm, { name: 'expression', text }, frame);
    const result = await this.session.send('run:on:', [methodObject(vm, script), receiverOf(frame)]);
    if (isArray(result)) return result.items[0];
    throw new CommandError(isString(result) ? textOf(result) : 'the evaluation did not return');
  }
}
