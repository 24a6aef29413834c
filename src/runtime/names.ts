// Resolves a name that is not local. The order: a script's variables; instance variables; then for each class up the
// hierarchy its class variables, its pools, and those of its namespaces that its superclass is not in; and last the
// method's own namespace, out to the globals. An undeclared name reads as nil.

import { Namespaces, tableOf } from '../reflection/namespaces.js';
import type { ClassInfo, NamedField } from './class-info.js';
import type { Method } from './method.js';
import type { Binding } from './values.js';
import type { VariableTable } from './variable-table.js';

/** `assigned` says that the method assigns the name somewhere, which in a script declares it. */
export function resolveName(method: Method, name: string, assigned: boolean): NamedField | Binding {
  const { holder, variables } = method;
  return (
    variables?.find(name) ??
    holder.fields.findLast((field) => field.name === name) ??
    resolveShared(method, name, assigned)
  );
}

export function resolveShared(method: Method, name: string, assigned: boolean): Binding {
  const { holder, variables, vm } = method;
  const environment = method.environment ?? holder.instanceSide.environment;
  const found =
    findInClasses(holder, name) ??
    resolvePath(method, name) ??
    (method.isKernel ? vm.kernel.bindingForKernel(name) : undefined) ??
    findInNamespaces(holder, environment, name, null);
  if (found !== undefined) return found;
  if (variables === null || !assigned) return environment.reference(name);
  if (/^\p{Lu}/u.test(name)) return environment.declare(name);
  return variables.adopt(name, environment.takePending(name) ?? vm.newBinding(name, null));
}

/** What a name means in the methods of a class, apart from its instance variables. */
export function findShared(info: ClassInfo, name: string): Binding | undefined {
  return findInClasses(info, name) ?? findInNamespaces(info, info.instanceSide.environment, name, null);
}

function findIn(tables: readonly VariableTable[], name: string): Binding | undefined {
  return tables.find((table) => table.own(name) !== undefined)?.own(name);
}

function findInClasses(holder: ClassInfo, name: string): Binding | undefined {
  for (let info: ClassInfo | null = holder.instanceSide; info !== null; info = info.superclass) {
    const binding =
      findIn([info.classVariables, ...info.pools], name) ??
      findInNamespaces(info, info.environment, name, info.superclass?.environment ?? info.vm.globals);
    if (binding !== undefined) return binding;
  }
  return undefined;
}

/** Looks in `innermost` and those around it, each with its imports, short of any that `limit` lies in. */
function findInNamespaces(
  { vm }: ClassInfo,
  innermost: VariableTable,
  name: string,
  limit: VariableTable | null,
): Binding | undefined {
  for (let table: VariableTable | null = innermost; table !== null && !liesIn(limit, table); table = table.parent) {
    const binding = table.own(name) ?? findIn(vm.startedService(Namespaces)?.imports.get(table) ?? [], name);
    if (binding !== undefined) return binding;
  }
  return undefined;
}

function liesIn(inner: VariableTable | null, outer: VariableTable): boolean {
  return inner !== null && (inner === outer || liesIn(inner.parent, outer));
}

/** `Outer.Inner.Name`, if `Outer.Inner` is a namespace, a pool or a class by now. */
function resolvePath(method: Method, path: string): Binding | undefined {
  const dot = path.lastIndexOf('.');
  if (dot < 0 || method.vm.kernel.knows(path)) return undefined;
  return tableOf(resolveShared(method, path.slice(0, dot), false)._value)?.reference(path.slice(dot + 1));
}
