// The primitives of Logger.

import { isMembers } from '../../json/printer.js';
import { figuresOf } from '../../logging/figures.js';
import { type Level, Logs, levelNamed } from '../../logging/logs.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import { doubleOf, isArray, isFloat, isString, type Value } from '../../runtime/values.js';
import { items, text } from './operands.js';

function fieldsOf(members: Value): Record<string, unknown> {
  const list = items(members);
  const names = list.filter((_, index) => index % 2 === 0);
  return Object.fromEntries(names.map((name, index) => [text(name), plain(list[2 * index + 1])]));
}

function plain(tree: Value): unknown {
  if (isString(tree)) return text(tree);
  if (isFloat(tree)) return doubleOf(tree);
  if (isMembers(tree)) return fieldsOf(tree);
  return isArray(tree) ? tree.items.map(plain) : tree;
}

export function logPrimitives(vm: Machine): Primitives {
  const logs = vm.service(Logs);
  const level = (name: Value): Level => levelNamed(text(name));
  return {
    level: () => vm.symbol(logs.level),
    isEnabled: (_self: Value, name: Value) => logs.enabled(level(name)),

    figures: () =>
      vm.newArray(
        figuresOf(vm).map(([name, value, help]) => vm.newArray([vm.newString(name), value, vm.newString(help)])),
      ),

    setLevel(self: Value, name: Value) {
      logs.level = level(name);
      return self;
    },

    write(self: Value, name: Value, message: Value, members: Value) {
      logs.write(level(name), text(message), fieldsOf(members));
      return self;
    },
  };
}
