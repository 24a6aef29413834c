// Finds messages that nobody can look at again once they are sent.
//
// Putting an object in a shared queue changes it in place, so that the sender's references lead to the shared one. That
// is most of the cost of a small message, and needless for one that was made just now, was stored nowhere, and is never
// used again. The first two are known by the time of the send. The third is a hope, which any later use disappoints.

import type { Shape } from '../runtime/shape.js';
import type { Flow } from './flow.js';
import type { Send } from './sends.js';
import type { Site, Term } from './terms.js';

export class Ownership {
  /** Objects made by this function, to which it holds the only reference. */
  private readonly owned = new Set<Term>();
  private readonly givenAway = new Map<Term, Site>();

  constructor(private readonly flow: Flow) {}

  made<Made extends Term>(term: Made): Made {
    this.owned.add(term);
    return term;
  }

  /** The object is looked into, or kept in a frame. */
  used(term: Term): void {
    const site = this.givenAway.get(term);
    if (site === undefined) return;
    site.escapes = true;
    this.flow.disappointed = true;
  }

  /** A reference to the object may now be anywhere. */
  leaked(term: Term): void {
    this.owned.delete(term);
    this.used(term);
  }

  /** A later part of a loop may leak an object before an earlier part next runs. */
  enterLoop(): void {
    this.owned.clear();
  }

  /** Ends the present path by giving the argument away, if the send and the argument allow that. */
  giveAway(send: Send, shape: Shape, general: () => void): boolean {
    const { to, activation, point, operands } = send;
    const [, message] = operands;
    const site = activation.site.child(point);
    const take = this.owned.has(message) && !point.toSuper && !site.escapes && shape.twin?.taker?.(point.selector);
    if (!take) return false;
    const attempt = (fail: () => void): void => {
      const { name } = to.define(`${to.constant(take)}(${operands.map((operand) => to.tagged(operand))})`);
      to.calls++;
      to.state.fields.clear();
      to.when(`${name}===false`, fail);
      this.givenAway.set(message, site);
      to.when(`${name}===undefined`, () => to.exits.unwind(activation, point));
      send.answer(message);
    };
    send.trying(true, attempt, () => {
      // This path has not given it away.
      this.givenAway.delete(message);
      general();
      this.givenAway.set(message, site);
    });
    return true;
  }
}
