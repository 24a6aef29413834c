// The second tier. Code that the first tier finds hot is compiled again with what its sends have seen: methods and
// literal blocks inlined, arithmetic in place, Floats unboxed. A method is compiled for each shape of receiver; a loop
// that is already running, or a process that keeps resuming at one point, gets an optimized continuation.
//
// Optimized code never has to be patched while it runs. Whatever could make it wrong captures the stack first
// (`vm.settle`), and captured frames are always those of the first tier.

import { realTime } from '../../scheduler/clock.js';
import type { Code, Routine } from '../runtime/code.js';
import type { Link } from '../runtime/link.js';
import type { Machine } from '../runtime/machine.js';
import type { Point } from '../runtime/point.js';
import type { Value } from '../runtime/values.js';
import type { Source } from '../syntax/ast.js';
import { Compilation } from './compilation.js';
import { isOptimizable, sizeOf } from './inlining.js';
import { Liveness } from './liveness.js';

const NEVER = 2 ** 30 - 1;
const SMALL = 6;
/** A point is busy if its heat, a quarter of the usual, runs out within this many milliseconds. */
const BUSY_MS = 12;

export class Optimizer {
  /** Turn it off before any Smalltalk runs to keep every poll point and every temporary. */
  enabled = true;
  /** How many functions it has made. */
  compilations = 0;
  /** Hears how many milliseconds each took. */
  onTimeSpent: ((milliseconds: number) => void) | null = null;
  private readonly installed = new Map<Link | Code | Point, Compilation>();
  private readonly waited = new WeakSet<Code>();
  private livenesses = new WeakMap<Routine, Liveness>();
  /** Whether frames must show temporaries that the code will not read again. */
  private keepsTemporaries = false;
  private readonly sourcesSeen = new WeakSet<Source>();

  constructor(private readonly vm: Machine) {}

  /** Called on entry to first-tier code that has become hot. */
  heatCode(code: Code, self: Value): void {
    const { method, routine } = code;
    // The smaller a method, the less there is to gain, and the likelier that its callers will soon inline it.
    const patience = routine.loopDepth > 0 ? 0 : Math.floor((this.vm.warmUp * SMALL) / (sizeOf(routine) + 1));
    code.heat = this.accepts(routine) ? (this.vm.warmUp >> 2) + patience : NEVER;
    if (code.heat === NEVER) return;
    if (!this.waited.has(code)) {
      this.waited.add(code);
      code.heat = patience;
      if (code.heat > 0) return;
    }
    if (code.isBlock || method.primitiveName !== null) {
      const compilation = this.start(code, routine, null, () => {
        code.entry = code.baseline;
        code.heat = this.vm.warmUp >> 2;
      });
      code.entry = compilation?.compileEntry() ?? code.entry;
      return;
    }
    for (const link of this.vm.shapeOf(self).linksFor(method.selector)) {
      if (link.method?.code !== code) continue;
      const entry = this.start(link, routine, link, () => link.reset())?.compileEntry();
      if (entry) link.set(entry);
    }
  }

  /** Called when a loop or a continuation has become hot. Answers whether the point has an optimized continuation. */
  heatPoint(point: Point): boolean {
    if (this.installed.has(point)) {
      point.heat = 0;
      return true;
    }
    const isLoop = point.kind === 'poll' && point.index > 0;
    if (!isLoop && !this.isBusy(point)) return false;
    if (isLoop && !point.waited) {
      // If the loop is short and its method is called often, optimizing the next call is all that it takes.
      point.waited = true;
      point.code.heat = 0;
      point.heat = this.vm.warmUp;
      return false;
    }
    const resume = this.accepts(point.routine)
      ? this.start(point, point.routine, null, () => point.cool())?.compileContinuation(point)
      : null;
    point.heat = resume ? 0 : NEVER;
    if (!resume) return false;
    point.resume = resume;
    // Coming in by the loop is cheap enough for a method that is not called often.
    if (isLoop) point.code.heat = this.vm.warmUp >> 3;
    return true;
  }

  /** Discards the code that depends on a selector, or all of it. */
  invalidate(selector?: string): void {
    for (const compilation of this.installed.values()) {
      if (selector === undefined || compilation.selectors.has(selector)) compilation.discard();
    }
  }

  isOptimized(target: Link | Code): boolean {
    return this.installed.has(target);
  }

  /** A program that can look at frames must find all their temporaries there. */
  noteSource(source: Source): void {
    if (this.keepsTemporaries || this.sourcesSeen.has(source)) return;
    this.sourcesSeen.add(source);
    if (!/(this|suspended|signal\w*|handler|outer)Context|tempNamed:/.test(source.text)) return;
    this.keepsTemporaries = true;
    this.livenesses = new WeakMap();
    this.invalidate();
  }

  livenessOf(routine: Routine): Liveness {
    let liveness = this.livenesses.get(routine);
    if (liveness === undefined) {
      liveness = new Liveness(routine, this.keepsTemporaries);
      this.livenesses.set(routine, liveness);
    }
    return liveness;
  }

  /** Preemption alone makes any point hot in the end, but a thousand resumptions a second are not worth compiling. */
  private isBusy(point: Point): boolean {
    const now = realTime();
    const busy = this.vm.stress.optimize || (point.kind !== 'afterLoop' && now - point.heatedAt < BUSY_MS);
    point.heatedAt = now;
    point.heat = this.vm.warmUp >> 2;
    return busy;
  }

  private accepts(routine: Routine): boolean {
    return this.enabled && this.vm.onStatement === null && isOptimizable(routine);
  }

  /** Null if the target has been optimized already. */
  private start(
    target: Link | Code | Point,
    routine: Routine,
    link: Link | null,
    uninstall: () => void,
  ): Compilation | null {
    if (this.installed.has(target)) return null;
    const compilation = new Compilation(this.vm, routine, link, () => {
      this.installed.delete(target);
      uninstall();
    });
    this.installed.set(target, compilation);
    return compilation;
  }
}
