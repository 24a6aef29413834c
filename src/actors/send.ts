// A selector on its way to actors, with the method that it found last.

import { arityOf, type Link } from '../runtime/link.js';
import type { Machine } from '../runtime/machine.js';
import type { Shape } from '../runtime/shape.js';
import type { Answer, Value } from '../runtime/values.js';
import type { Message } from './message-queue.js';

export class Send {
  readonly arity: number;
  private shape: Shape | null = null;
  private link: Link | null = null;

  constructor(
    private readonly vm: Machine,
    readonly selector: string,
    /** Takes the message in the actor's turn, in place of the actor's object. */
    readonly receiver: Value = null,
  ) {
    this.arity = arityOf(selector);
  }

  /** Only a native frame may call this: it runs Smalltalk. */
  deliver(depth: number, target: Value, { a, b, c }: Message): Answer {
    const receiver = this.receiver ?? target;
    const shape = this.vm.shapeOf(receiver);
    const link = shape === this.shape ? (this.link as Link) : this.linkFor(shape);
    switch (this.arity) {
      case 0:
        return link.entry(depth, receiver);
      case 1:
        return link.entry(depth, receiver, a);
      case 2:
        return link.entry(depth, receiver, a, b);
      case 3:
        return link.entry(depth, receiver, a, b, c as Value);
      default:
        return link.entry(depth, receiver, a, b, ...(c as Value[]));
    }
  }

  private linkFor(shape: Shape): Link {
    const link = shape.passingLink(this.selector);
    // The link of a selector that is not understood is a passing one, which no later definition would reach.
    if (link.method !== null) {
      this.shape = shape;
      this.link = link;
    }
    return link;
  }
}
