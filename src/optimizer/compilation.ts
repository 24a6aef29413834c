// One optimized function: how it is made, and how it is taken out of use again.

import { realTime } from '../../scheduler/clock.js';
import { continuationOf, loopOf } from '../compiler/continuation.js';
import type { Sequence } from '../compiler/ir.js';
import { deepen, numbered } from '../compiler/snippets.js';
import type { Entry, Routine } from '../runtime/code.js';
import { FIRST_REGISTER, type Resume } from '../runtime/frame.js';
import type { Link } from '../runtime/link.js';
import type { Machine } from '../runtime/machine.js';
import type { Point } from '../runtime/point.js';
import { includes } from './liveness.js';
import { type Activation, NIL_TERM, Site, type Term } from './terms.js';
import { Translator } from './translator.js';
import { sparingV8, tuneV8 } from './v8-flags.js';

/** Wrong guesses are cheap enough that a few, such as errors, do not call for compiling again. */
const TOLERATED_FAILURES = 16;
const MOST_PASSES = 24;

/** Answers the terms that the function starts with. */
type Start = (to: Translator, root: Activation) => Term[];

export class Compilation {
  /** Redefining any of these makes the function wrong. */
  readonly selectors = new Set<string>();
  /** The function, once it is made. */
  built: unknown = null;
  private failures = 0;
  private discarded = false;

  constructor(
    readonly vm: Machine,
    private readonly routine: Routine,
    /** The link that this is made for, if any: the receiver then has its shape. */
    readonly link: Link | null,
    private readonly uninstall: () => void,
  ) {}

  compileEntry(): Entry | null {
    const { routine, link, vm } = this;
    const names = numbered('r', 0, routine.code.arity + 1);
    const selfType = routine.code.isBlock ? vm.shapes.block : (link?.shape ?? null);
    return this.compile(`d,${names}`, routine.body, () =>
      names.map((name, index) => ({ form: 'tagged', name, type: index === 0 ? selfType : null })),
    );
  }

  /** That of a loop holds the loop alone: what lies around it may never be hot, and is compiled apart if it is. */
  compileContinuation(point: Point): Resume | null {
    return this.compile('d,frame,value', loopOf(point) ?? continuationOf(point, true), (to, activation) => {
      const live = activation.liveness.after(point);
      const terms = Array.from({ length: point.live }, (_, index): Term => {
        if (!includes(live, index)) return NIL_TERM;
        const term = to.define(`frame[${FIRST_REGISTER + index}]`);
        if (index !== this.routine.homeRegister || !this.hasHome()) return term;
        return { form: 'home', site: Object.assign(new Site(), { escapes: true }), name: term.name, activation };
      });
      to.exits.resumed = { point, terms };
      return [...terms, { form: 'tagged', name: 'value', type: null }];
    });
  }

  dependOn(selector: string): void {
    this.selectors.add(selector);
  }

  /** A guess was wrong. `point` is where to stop guessing, if the profile does not already say so. */
  failed(point: Point | null): void {
    if (++this.failures < (this.vm.stress.optimize ? 2 : TOLERATED_FAILURES) || this.discarded) return;
    if (point !== null) point.surprises++;
    this.discard();
  }

  discard(): void {
    if (this.discarded) return;
    this.discarded = true;
    this.uninstall();
  }

  private hasHome(): boolean {
    return this.routine.open || this.routine.code.unit.scopes.home.captured;
  }

  private compile<Built>(parameters: string, body: Sequence, start: Start): Built | null {
    const began = realTime();
    tuneV8(this.vm.options);
    const built = sparingV8(this.vm.options, () => this.translate<Built>(parameters, body, start));
    this.vm.optimizer.onTimeSpent?.(realTime() - began);
    return built;
  }

  private translate<Built>(parameters: string, body: Sequence, start: Start): Built | null {
    const { routine, vm } = this;
    const site = new Site();
    const liveness = vm.optimizer.livenessOf(routine);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const to = new Translator(this);
      const root: Activation = { routine, liveness, site, base: 0, labels: new Map(), call: null };
      to.enter(root, start(to, root));
      to.sequence(root, body);
      if (to.disappointed) continue;
      const text = `${to.exits.prologue}${deepen(to.variables.length + to.exits.weight)};${to.finish()}`;
      // V8 shares what it has learnt between functions of the same text, and then specialises for neither.
      const built = to.build<Built>(
        `${routine.code.name} (optimized)`,
        parameters,
        `${text}//${vm.optimizer.compilations++}`,
      );
      this.built = built;
      if (to.exits.resumed !== null) to.exits.resumed.point.staysPut ||= to.exits.refills;
      to.exits.prime(built as (depth: number) => unknown);
      return built;
    }
    return null;
  }
}
