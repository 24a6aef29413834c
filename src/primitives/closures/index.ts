import type { Code } from '../../runtime/code.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type PrimitiveGroups, type Primitives } from '../../runtime/primitive.js';
import { isBlock, type Value } from '../../runtime/values.js';
import { contextPrimitives } from './contexts.js';

function blockPrimitives(vm: Machine): Primitives {
  const ofCode = (read: (code: Code) => Value) => (self: Value) => (isBlock(self) ? read(self.code) : FAIL);
  return {
    numArgs: (self: Value) => (isBlock(self) ? self.code.arity : FAIL),
    numTemps: ofCode(({ body }) => body.temporaries.length),
    hasMethodReturn: ofCode(({ captures }) => captures.some(({ name }) => name === '^')),
    source: ofCode(({ method, body }) => vm.newString(method.source.text.slice(body.start, body.end))),
  };
}

export const closuresGroups: PrimitiveGroups = { block: blockPrimitives, context: contextPrimitives };
