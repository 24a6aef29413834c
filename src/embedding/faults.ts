// Source text that the host gives and that cannot be read.

import { formatExcerpt, formatLine, SourceError } from '../syntax/diagnostic.js';
import { SmalltalkError } from './errors.js';

/** Answers what `read` answers. A syntax error is thrown in its public form. */
export function reading<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SmalltalkError(error.message, {
      className: 'SyntaxError',
      location: formatLine(error.source, error.range.start),
      backtrace: formatExcerpt(error.source, error.range, error.hint),
      exception: null,
    });
  }
}
