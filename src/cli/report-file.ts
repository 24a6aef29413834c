// A file that an option names is created before the run, so that a bad path costs no time.

import { openSync } from 'node:fs';
import { UsageError } from './faults.js';

/** Answers the descriptor of the file, which is empty. */
export function createReportFile(path: string): number {
  try {
    return openSync(path, 'w');
  } catch (error) {
    const reason = (error as Error).message.replace(/^\w+: /, '').replace(/, open .*/s, '');
    throw new UsageError(`cannot write ${path}: ${reason}`);
  }
}
