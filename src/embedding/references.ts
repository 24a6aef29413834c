// Objects that cross between the host and Smalltalk by reference instead of being converted.

import type { SmalltalkValue } from './types.js';

/** What a handle needs of the instance that made it. */
export interface HandleOwner {
  send(receiver: unknown, selector: string, ...args: unknown[]): Promise<unknown>;
  plain(handle: Handle): Promise<unknown>;
}

/** A Smalltalk object, which lives at least as long as this does. The same object always gives the same handle. */
export class Handle {
  readonly #owner: HandleOwner;

  /** Only Skein makes handles. */
  constructor(
    owner: HandleOwner,
    readonly className: string,
  ) {
    this.#owner = owner;
  }

  /** See `Smalltalk.send`. */
  send<Result = SmalltalkValue>(selector: string, ...args: unknown[]): Promise<Result> {
    return this.#owner.send(this, selector, ...args) as Promise<Result>;
  }

  /**
   * A deep copy as JavaScript data: a dictionary becomes an object, or a Map unless all its keys are strings; any other
   * collection an array; any other number a number.
   */
  toPlain<Result = SmalltalkValue>(): Promise<Result> {
    return this.#owner.plain(this) as Promise<Result>;
  }

  toString(): string {
    return `[Smalltalk ${this.className}]`;
  }
}

export interface OpaqueOptions<Target> {
  /** What Smalltalk prints for it. */
  readonly name?: string;
  /** Called once: after Smalltalk has dropped the object, or when the instance is closed. */
  readonly finalize?: (target: Target) => void;
}

export class Reference {
  constructor(
    readonly target: unknown,
    /** Null if Smalltalk may use the target's members. */
    readonly opaque: OpaqueOptions<never> | null,
  ) {}
}

/** Hands Smalltalk the object itself, with its members, where it would otherwise get a converted copy. */
export function expose(target: object): object {
  return new Reference(target, null);
}

/** Hands Smalltalk a token that it can only keep and give back, whereupon the host gets `target` again. */
export function opaque<Target>(target: Target, options: OpaqueOptions<Target> = {}): object {
  return new Reference(target, options);
}
