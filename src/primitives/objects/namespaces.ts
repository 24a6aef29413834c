// The dictionaries of variables: Smalltalk, namespaces, pools and class pools. Keys are names, given as any string.

import { Namespaces, tableOf } from '../../reflection/namespaces.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isString, type Value } from '../../runtime/values.js';
import type { VariableTable } from '../../runtime/variable-table.js';
import { asText, symbolsOf } from './operands.js';

function asTable(value: Value): VariableTable {
  const table = tableOf(value);
  if (table === undefined) throw new SmalltalkError('expected a namespace', 'WrongClass');
  return table;
}

export function namespacePrimitives(vm: Machine): Primitives {
  const namespaces = vm.service(Namespaces);
  return {
    own: (self: Value, name: Value) => (isString(name) ? (asTable(self).own(textOf(name)) ?? null) : null),
    find: (self: Value, name: Value) => (isString(name) ? (asTable(self).find(textOf(name)) ?? null) : null),
    names: (self: Value) => symbolsOf(vm, asTable(self).names()),
    declare: (self: Value, name: Value) =>
      isString(name) ? vm.settle(namespaces.declare(asTable(self), textOf(name))) : FAIL,
    remove: (self: Value, name: Value) => {
      const table = asTable(self);
      table.remove(asText(name));
      if (table !== vm.globals) namespaces.resolveAgain(asText(name));
      return vm.settle(self);
    },
    name: (self: Value) => {
      const name = namespaces.nameOf(asTable(self));
      return name === undefined ? null : vm.symbol(name);
    },
    superspace: (self: Value) => {
      const { parent } = asTable(self);
      return parent && namespaces.objectOf(parent);
    },
    subspace: (self: Value, name: Value) =>
      vm.settle(namespaces.objectOf(namespaces.subspace(asTable(self), asText(name)))),
    import: (self: Value, pool: Value) => {
      const [table, imported] = [asTable(self), asTable(pool)];
      namespaces.imports.set(table, [...new Set([...(namespaces.imports.get(table) ?? []), imported])]);
      for (const observer of namespaces.importObservers) observer(table);
      namespaces.resolveAgain();
      return vm.settle(self);
    },
    undeclared: () => vm.newArray([...vm.globals.undeclared().values()]),
    current: () => namespaces.objectOf(namespaces.current),
    setCurrent: (self: Value, namespace: Value) => {
      namespaces.current = asTable(namespace);
      return self;
    },
  };
}
