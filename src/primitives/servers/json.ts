// The primitives of Json.

import { decodeJson, type JsonBuilder, parseJson } from '../../json/parser.js';
import { printJson } from '../../json/printer.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { Value } from '../../runtime/values.js';
import { count, textOrBytes } from './operands.js';

export function jsonPrimitives(vm: Machine): Primitives {
  const members = vm.classes.named('JsonMembers').shape;
  const builder: JsonBuilder = {
    string: (text) => vm.newString(text),
    float: (double) => vm.float(double),
    array: (items) => vm.newArray(items),
    object: (items) => new members.construct(items),
  };
  return {
    parse(_self: Value, source: Value) {
      const data = textOrBytes(source);
      return parseJson(typeof data === 'string' ? data : decodeJson(data), builder);
    },

    print: (_self: Value, tree: Value, indent: Value) => vm.newString(printJson(tree, count(indent))),
  };
}
