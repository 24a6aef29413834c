// Translates a send. With the receiver's shape known, or guessed from what the first tier saw, the method is known:
// it is then done in place if it is a primitive that the optimizer knows, inlined if that is worthwhile, or called.

import { member } from '../compiler/script-writer.js';
import type { Code, Entry } from '../runtime/code.js';
import { type Link, propertyOf } from '../runtime/link.js';
import { MOST_RECEIVERS, type SendPoint } from '../runtime/point.js';
import type { Shape } from '../runtime/shape.js';
import type { Answer, Value } from '../runtime/values.js';
import type { Join } from './flow.js';
import { worthInlining } from './inlining.js';
import { intrinsicFor } from './intrinsics.js';
import type { Activation, Term } from './terms.js';
import type { Translator } from './translator.js';

export function translateSend(to: Translator, activation: Activation, point: SendPoint, operands: Term[]): void {
  to.sends++;
  to.compilation.dependOn(point.selector);
  new Send(to, activation, point, operands).translate();
}

/** Grows whenever the first tier learns something new at the point. */
function knowledgeAt(point: SendPoint): number {
  return point.links.length + point.operandKinds + (point.blockCode === null ? 0 : point.blockCode ? 1 : 2);
}

/**
 * For calling an entry that may yet be replaced by an optimized one. V8 would guess at the target, and compile the caller
 * again when it changed; here it has seen too many targets to guess.
 */
const RELAYS: readonly ((entry: Entry, depth: number, ...operands: Value[]) => Answer)[] = [
  (entry, depth, self) => entry(depth, self),
  (entry, depth, self, a) => entry(depth, self, a),
  (entry, depth, self, a, b) => entry(depth, self, a, b),
  (entry, depth, self, a, b, c) => entry(depth, self, a, b, c),
  (entry, depth, self, a, b, c, d) => entry(depth, self, a, b, c, d),
];

let relaysArePrimed = false;

/** Shows V8 several targets before the first real one. */
function primeRelays(): void {
  relaysArePrimed = true;
  const targets: Entry[] = [() => null, () => true, () => false];
  for (const relay of RELAYS) for (let count = 0; count < 120; count++) relay(targets[count % targets.length], 0);
}

export class Send {
  private done!: Join;

  constructor(
    readonly to: Translator,
    readonly activation: Activation,
    readonly point: SendPoint,
    /** The receiver, then the arguments. */
    readonly operands: readonly Term[],
  ) {}

  translate(): void {
    const { to, activation, point } = this;
    if (point.links.length === 0) {
      this.giveUp();
      return;
    }
    this.done = to.open(activation, activation.liveness.after(point));
    const type = to.typeOf(this.operands[0]);
    if (type === null) this.dispatch(point.links.map((link) => link.shape));
    else if (type !== 'boolean') this.invoke(type);
    else {
      to.when(to.tagged(this.operands[0]), () => this.invokeAs(to.vm.shapes.true));
      this.invokeAs(to.vm.shapes.false);
    }
    to.land(this.done);
  }

  /** Ends the present path with this as the value of the send. */
  answer(term: Term): void {
    this.to.set(this.activation, this.point.live, term);
    this.to.goto(this.done);
  }

  /** Ends the present path with a real call. */
  call(callee: string, first = ''): void {
    this.to.call(
      this.activation,
      this.point,
      `${callee}(${first}d,${this.operands.map((each) => this.to.tagged(each))})`,
    );
    this.to.goto(this.done);
  }

  /** Ends the present path by calling whatever the entry of a link or a block's code is by then. */
  callEntry(target: Link | Code): void {
    const { to, operands } = this;
    const entry = `${to.constant(target)}.entry`;
    const relay = to.vm.optimizer.isOptimized(target) ? undefined : RELAYS[operands.length - 1];
    if (!relaysArePrimed) primeRelays();
    if (relay === undefined) this.call(entry);
    else this.call(to.constant(relay), `${entry},`);
  }

  /** Ends the present path by doing the send in the first tier, which then goes on. */
  giveUp(): void {
    const { point, to } = this;
    const { compilation } = to;
    const knowledge = knowledgeAt(point);
    to.exits.recover(this.activation, point, this.operands, (depth, [receiver, ...args]: Value[]) => {
      const entry = args.length === 1 ? point.findFor(receiver, args[0]) : point.find(receiver);
      // If the profile explains the failure, the next compilation will be right without being wary.
      compilation.failed(knowledgeAt(point) === knowledge ? point : null);
      return entry(depth, receiver, ...args);
    });
  }

  /**
   * Emits `attempt`, giving it a way to end a path on which it does not apply. Such paths give up, or if that would
   * not be rare, meet in `general`.
   */
  trying(rare: boolean, attempt: (fail: () => void) => void, general: () => void): void {
    const { to } = this;
    if (rare && this.point.surprises === 0) {
      attempt(() => this.giveUp());
      return;
    }
    const slow = to.open(this.activation, null);
    attempt(() => to.goto(slow));
    to.land(slow);
    if (to.reachable) general();
  }

  /** Ends the present path by running the code in place, if that is worthwhile. */
  inline(code: Code): boolean {
    const { to, activation: caller, point } = this;
    const site = caller.site.child(point).child(code);
    if (site.stays || !worthInlining(this, code)) return false;
    const { routine } = code;
    const activation: Activation = {
      routine,
      site,
      liveness: to.vm.optimizer.livenessOf(routine),
      base: caller.base + caller.routine.registers,
      labels: new Map(),
      call: { caller, point, returns: this.done },
    };
    to.enter(activation, this.operands);
    to.sequence(activation, routine.body);
    return true;
  }

  private linkFor(shape: Shape): Link {
    const { selector, toSuper, code } = this.point;
    return toSuper ? shape.superLink(code.method.holder, selector) : shape.link(selector);
  }

  private dispatch(seen: readonly Shape[]): void {
    const { to } = this;
    const { shapes } = to.vm;
    const many = seen.length > MOST_RECEIVERS;
    // Of many receivers, only those that V8's caches cannot serve are tested for here.
    const tested = many ? seen.filter((shape) => shape.layout === 'immediate' || shape === shapes.float) : seen;
    this.trying(
      !many,
      (fail) => {
        for (const shape of tested) {
          const next = shape === tested.at(-1) ? null : to.open(this.activation, null);
          to.require(this.operands[0], shape, next === null ? fail : () => to.goto(next));
          this.invoke(shape);
          if (next !== null) to.land(next);
        }
      },
      () => this.callAny(),
    );
  }

  private callAny(): void {
    const { to, point } = this;
    const receiver = to.tagged(this.operands[0]);
    const find = `${to.constant(point)}.${point.toSuper ? 'find' : 'publish'}(${receiver})`;
    this.call(
      point.toSuper ? find : `(${receiver}?.${member(propertyOf(point.selector)).replace(/^\./, '')}??${find})`,
    );
  }

  private callLink(link: Link): void {
    if (link === this.to.compilation.link) this.call('me');
    else this.callEntry(link);
  }

  private invokeAs(shape: Shape): void {
    this.to.learn(this.operands[0], { type: shape });
    this.invoke(shape);
  }

  private invoke(shape: Shape): void {
    const { to } = this;
    const link = this.linkFor(shape);
    const { method } = link;
    if (method === null) {
      const general = (): void => this.callLink(link);
      if (!to.ownership.giveAway(this, shape, general)) general();
    } else if (method.primitiveName !== null) {
      const general = (): void => this.call(to.constant(method.entry));
      if (!intrinsicFor(method.primitiveName)?.(this, shape, general)) general();
    } else if (!this.inline(method.code)) this.callLink(link);
  }
}
