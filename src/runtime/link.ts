// What one selector means to one shape. Send points and optimized code hold links and call whatever `entry` is now,
// so redefining or optimizing a method is a matter of changing that one field.

import type { ClassInfo } from './class-info.js';
import type { Entry } from './code.js';
import type { Method } from './method.js';
import type { Shape } from './shape.js';
import type { StObject } from './values.js';

export class Link {
  entry: Entry = this.firstCall();
  readonly arity: number;
  /** Whether the entry is also on the shape's prototype. */
  private published = false;
  private resolved = false;
  private found: Method | null = null;
  private bound = false;

  constructor(
    readonly shape: Shape,
    readonly selector: string,
    /** For a send to `super`: the class that holds the sending method. */
    readonly below: ClassInfo | null,
  ) {
    this.arity = arityOf(selector);
  }

  /** Null if the selector is not understood, or if a twin or a guard handles it in TypeScript. */
  get method(): Method | null {
    if (!this.resolved) {
      const meaning = this.meaning();
      this.found = typeof meaning === 'function' ? null : (meaning ?? null);
      this.resolved = true;
    }
    return this.found;
  }

  /** `entry`, compiled if it has not been. */
  ready(): Entry {
    if (!this.bound) this.set(this.method?.entry ?? (this.meaning() as Entry | undefined) ?? this.notUnderstood());
    return this.entry;
  }

  /** What `perform:` calls, which as in Smalltalk/X may be a private or protected method. */
  get unguarded(): Entry {
    if (this.method !== null) return this.entry;
    const method = this.shape.info.lookup(this.selector);
    return method?.guard && method.guard === this.meaning() ? method.entry : this.entry;
  }

  set(entry: Entry): void {
    this.bound = true;
    this.entry = entry;
    if (this.published) this.shape.table[propertyOf(this.selector)] = entry;
  }

  /** Lets sends that meet many kinds of receiver find the entry through V8's own inline caches. */
  publish(): Entry {
    this.published = true;
    this.set(this.ready());
    return this.entry;
  }

  /** Makes the next send look the selector up again. */
  reset(): void {
    this.resolved = false;
    if (!this.bound) return;
    this.set(this.firstCall());
    this.bound = false;
  }

  private meaning(): Method | Entry | undefined {
    const { shape, selector, below } = this;
    const method = (below === null ? shape.info : below.superclass)?.lookup(selector);
    const override = below === null ? shape.twin?.override?.(selector, shape) : method && shape.twin?.replace?.(method);
    return override ?? method?.guard ?? method;
  }

  private firstCall(): Entry {
    return (depth, self, ...args) => this.ready()(depth, self, ...args);
  }

  private notUnderstood(): Entry {
    const { shape, selector } = this;
    const { vm } = shape;
    // A class outside Object's hierarchy still reports what it does not understand.
    if (selector === 'doesNotUnderstand:') return (vm.classes.named('Object').lookup(selector) as Method).entry;
    const handler = shape.link('doesNotUnderstand:');
    const messages = vm.classes.named('Message').shape;
    const symbol = vm.symbol(selector);
    const start = this.below?.superclass ?? shape.info;
    return (depth, self, ...args) => {
      const message: StObject = messages.create();
      message._selector = symbol;
      message._arguments = vm.newArray(args);
      message._startingClass = start.object;
      return handler.entry(depth + 32, self, message);
    };
  }
}

/** The name under which a published link stands on a prototype. No property of JavaScript's own begins so. */
export function propertyOf(selector: string): string {
  return `$${selector}`;
}

export function arityOf(selector: string): number {
  if (selector.endsWith(':')) return selector.split(':').length - 1;
  return /^[\p{L}_]|^$/u.test(selector) ? 0 : 1;
}
