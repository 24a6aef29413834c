// What the command says, and exits with, when something other than the Smalltalk program goes wrong.

import { UnreadableFile } from '../formats/files.js';
import { StandardOutput } from '../runtime/output.js';
import { SourceError } from '../syntax/diagnostic.js';

export const FAILURE = 1;
export const BAD_USAGE = 2;

/** Thrown by a command or a feature for options or operands that cannot work. */
export class UsageError extends Error {}

/** Writes the report, which never has a JavaScript backtrace unless `SKEIN_DEBUG` asks. Answers the exit status. */
export function reportFault(error: unknown): number {
  const isBadInput = error instanceof SourceError || error instanceof UnreadableFile || error instanceof UsageError;
  const message = error instanceof Error ? error.message : String(error);
  const trace = !isBadInput && process.env.SKEIN_DEBUG && error instanceof Error ? `${error.stack}\n` : '';
  new StandardOutput().writeError(error instanceof SourceError ? error.report() : `error: ${message}\n${trace}`);
  return isBadInput ? BAD_USAGE : FAILURE;
}
