// Turns the operating system's errors into Smalltalk errors that say what was tried, on what, and why it failed.

import { getSystemErrorMap } from 'node:util';
import { SmalltalkError } from '../runtime/primitive.js';

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function reasonOf(error: unknown): string {
  // A connection to a name with several addresses fails once for each.
  if (error instanceof AggregateError && error.errors.length > 0) return reasonOf(error.errors[0]);
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message.trim();
}

/** `action` completes "could not ...". */
export function failure(className: string, action: string, error: unknown): SmalltalkError {
  if (error instanceof SmalltalkError) return error;
  return new SmalltalkError(`could not ${action}: ${reasonOf(error)}`, className);
}

export function attempt<Result>(className: string, action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw failure(className, action, error);
  }
}
