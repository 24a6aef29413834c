// Text that cannot be read, as a running program sees it.

import type { Machine } from '../runtime/machine.js';
import type { StObject } from '../runtime/values.js';
import { formatExcerpt, positionOf, type SourceError } from '../syntax/diagnostic.js';

/** A SyntaxError that has not been signalled. */
export function syntaxErrorObject(vm: Machine, { message, source, range, hint }: SourceError): StObject {
  const { line, column } = positionOf(source, range.start);
  const error = vm.classes.named('SyntaxError').shape.create();
  error._messageText = vm.newString(message);
  error._excerpt = vm.newString(formatExcerpt(source, range, hint));
  error._line = line;
  error._column = column;
  return error;
}
