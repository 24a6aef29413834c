// Resolves a name that is not local. The order: a script's variables, instance variables, class variables and pools up
// the hierarchy, the namespace and its parents, and last the globals. An undeclared name reads as nil.

import { tableOf } from '../reflection/namespaces.js';
import type { ClassInfo, NamedField } from './class-info.js';
import type { Method } from './method.js';
import type { Binding } from './values.js';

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
  for (let info: ClassInfo | null = holder.instanceSide; info !== null; info = info.superclass) {
    for (const table of [info.classVariables, ...info.pools]) {
      const binding = table.own(name);
      if (binding !== undefined) return binding;
    }
  }
  const dotted = resolvePath(method, name);
  if (dotted !== undefined) return dotted;
  const kernel = method.isKernel ? vm.kernel.bindingForKernel(name) : undefined;
  if (kernel !== undefined) return kernel;
  const environment = method.environment ?? holder.instanceSide.environment;
  if (variables === null || !assigned || environment.find(name) !== undefined) return environment.reference(name);
  if (/^\p{Lu}/u.test(name)) return environment.declare(name);
  return variables.adopt(name, environment.takePending(name) ?? vm.newBinding(name, null));
}

/** `Outer.Inner.Name`, if `Outer.Inner` is a namespace, a pool or a class by now. */
function resolvePath(method: Method, path: string): Binding | undefined {
  const dot = path.lastIndexOf('.');
  if (dot < 0 || method.vm.kernel.knows(path)) return undefined;
  return tableOf(resolveShared(method, path.slice(0, dot), false)._value)?.reference(path.slice(dot + 1));
}
