// The ways in which a call into Smalltalk can fail.

import type { Handle } from './references.js';

export interface FailureDetails {
  readonly className: string;
  readonly location: string | null;
  readonly backtrace: string;
  readonly exception: Handle | null;
  readonly cause?: unknown;
}

/**
 * An exception that no Smalltalk handler took, or text that could not be read. For a HostError, `cause` is what the
 * host threw.
 */
export class SmalltalkError extends Error {
  override readonly name = 'SmalltalkError';
  /** `ZeroDivide`, `SyntaxError`, ... */
  readonly className: string;
  /** `bank.st:14` */
  readonly location: string | null;
  /** The excerpt and the Smalltalk frames. `stack` has them too, above the JavaScript ones. */
  readonly backtrace: string;
  /** Null for a syntax error in the text that was given. */
  readonly exception: Handle | null;

  constructor(message: string, details: FailureDetails) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.className = details.className;
    this.location = details.location;
    this.backtrace = details.backtrace;
    this.exception = details.exception;
    const hostFrames = this.stack?.match(/^ {4}at .*$/gm) ?? [];
    this.stack = `${this.name}: ${message}\n${details.backtrace}${hostFrames.join('\n')}`;
  }
}

/** The process ended with no answer: Smalltalk terminated it, or the instance was closed. */
export class Terminated extends Error {
  override readonly name: string = 'Terminated';
}

/** The process used up its `fuel`, and was terminated. */
export class FuelExhausted extends Terminated {
  override readonly name = 'FuelExhausted';
}
