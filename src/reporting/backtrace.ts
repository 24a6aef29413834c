// Backtraces of captured stacks. However deep the stack, the text is short: recursion is folded into a count, and of
// what remains only both ends are shown.

import { compiledFrame, type Frame, pointOf, receiverOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Point } from '../runtime/point.js';
import { formatLine } from '../syntax/diagnostic.js';

const TOP_LINES = 20;
const BOTTOM_LINES = 8;
/** Recursion through more frames than this is not recognised. */
const LONGEST_CYCLE = 12;
const FEWEST_REPEATS = 3;

/** A frame, or the news that the last `period` frames come `repeats` more times. */
type Entry = Frame | { readonly period: number; readonly repeats: number };

/** Finding a line means scanning the source, and the same points come up again and again. */
class Locations {
  private readonly known = new WeakMap<Point, string>();

  of(point: Point): string {
    const location = this.known.get(point) ?? locationOf(point);
    this.known.set(point, location);
    return location;
  }
}

function locationOf(point: Point): string {
  return formatLine(point.code.method.source, point.range.start);
}

/** The frames of compiled code from this one down. */
export function* framesFrom(top: Frame | null): Iterable<Frame> {
  for (let frame = compiledFrame(top); frame !== null; frame = compiledFrame(frame[1])) yield frame;
}

/** The first frame from this one down that runs the program's code rather than the kernel's. */
export function userFrame(top: Frame | null): Frame | null {
  let frame = compiledFrame(top);
  while (frame !== null && pointOf(frame).code.method.isKernel) frame = compiledFrame(frame[1]);
  return frame;
}

/** `bank.st:14`, for that frame. */
export function userLocation(top: Frame | null): string | null {
  const frame = userFrame(top);
  return frame && locationOf(pointOf(frame));
}

/** `Savings(Account)>>deposit: (bank.st:5)` */
export function describeFrame(vm: Machine, frame: Frame): string {
  const point = pointOf(frame);
  const { method, isBlock } = point.code;
  const receiver = receiverOf(frame) ?? null;
  const { info } = vm.shapeOf(receiver);
  const inherited = receiver !== null && !method.isScript && info !== method.holder && info.inheritsFrom(method.holder);
  const name = inherited ? `${info.name}(${method.holder.name})>>${method.selector}` : method.name;
  return `${isBlock ? '[] in ' : ''}${name} (${vm.service(Locations).of(point)})`;
}

/** How many more times the `period` frames at `start` follow themselves. */
function repeatsAt(frames: readonly Frame[], start: number, period: number): number {
  let end = start + period;
  while (end < frames.length && frames[end][0] === frames[end - period][0]) end++;
  return Math.floor((end - start) / period) - 1;
}

function fold(frames: readonly Frame[]): Entry[] {
  const entries: Entry[] = [];
  for (let start = 0; start < frames.length; ) {
    let period = 1;
    while (period <= LONGEST_CYCLE && repeatsAt(frames, start, period) < FEWEST_REPEATS) period++;
    if (period > LONGEST_CYCLE) entries.push(frames[start++]);
    else {
      const repeats = repeatsAt(frames, start, period);
      entries.push(...frames.slice(start, start + period), { period, repeats });
      start += period * (repeats + 1);
    }
  }
  return entries;
}

/** The frames worth showing: those that only start processes and load files are left out. */
export function programFrames(vm: Machine, top: Frame | null): Frame[] {
  const loader = vm.classes.named('SourceLoader');
  const frames = [...framesFrom(top)].filter((frame) => pointOf(frame).code.method.holder !== loader);
  const outermost = frames.findLastIndex((frame) => !pointOf(frame).code.method.isKernel);
  if (outermost >= 0) frames.length = outermost + 1;
  return frames;
}

/** A line for each frame from `top` down, innermost first, without indentation or line breaks. */
export function backtraceLines(vm: Machine, top: Frame | null): string[] {
  const entries = fold(programFrames(vm, top));
  const describe = (entry: Entry): string => {
    if (Array.isArray(entry)) return describeFrame(vm, entry);
    const subject = entry.period === 1 ? 'that frame repeats' : `those ${entry.period} frames repeat`;
    return `... ${subject} ${entry.repeats} more times`;
  };
  if (entries.length <= TOP_LINES + BOTTOM_LINES + 1) return entries.map(describe);
  const hidden = entries.slice(TOP_LINES, -BOTTOM_LINES);
  const count = hidden.reduce((sum, entry) => sum + (Array.isArray(entry) ? 1 : entry.period * entry.repeats), 0);
  const [first, last] = [entries.slice(0, TOP_LINES), entries.slice(-BOTTOM_LINES)];
  return [...first.map(describe), `... ${count} more frames`, ...last.map(describe)];
}
