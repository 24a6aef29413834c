import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { FAIL } from '../../runtime/primitive.js';
import { isBlock, type Value } from '../../runtime/values.js';
import { contextPrimitives } from './contexts.js';

export const closuresGroups: PrimitiveGroups = {
  block: () => ({ numArgs: (self: Value) => (isBlock(self) ? self.code.arity : FAIL) }),
  context: contextPrimitives,
};
