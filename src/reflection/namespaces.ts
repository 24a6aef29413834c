// The Smalltalk side of variable tables: `Smalltalk`, namespaces, pools and class pools are each a dictionary object
// that stands for one table.

import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { type Binding, isObject, type StObject, type Value } from '../runtime/values.js';
import { VariableTable } from '../runtime/variable-table.js';

interface TableObject extends StObject {
  table: VariableTable | null;
}

const EXCEPTIONS = 'SystemExceptions';

/** The table behind a namespace or a pool. A class stands for its class variables, as a SharedPool does. */
export function tableOf(value: Value): VariableTable | undefined {
  if (!isObject(value)) return undefined;
  const { table } = value as TableObject;
  if (table instanceof VariableTable) return table;
  const { info, vm } = value.shape;
  if (!info.inheritsFrom(vm.classes.named('BindingDictionary'))) return infoOf(value)?.instanceSide.classVariables;
  return vm.service(Namespaces).attach(value as TableObject);
}

export class Namespaces {
  /** Where classes are defined, and where a script's statements look for globals. */
  current: VariableTable;
  readonly names = new WeakMap<VariableTable, string>();
  /** The pools whose variables are visible inside each namespace. */
  readonly imports = new WeakMap<VariableTable, readonly VariableTable[]>();
  /** Each hears of a namespace whose imports have changed. */
  readonly importObservers: ((table: VariableTable) => void)[] = [];

  constructor(private readonly vm: Machine) {
    this.current = vm.globals;
  }

  /** Gives a blank dictionary object its table. The kernel makes its globals blank. */
  attach(object: TableObject): VariableTable {
    const { vm } = this;
    const { name } = object.shape.info;
    if (name === 'SystemDictionary') object.table = vm.globals;
    else if (name === 'ExceptionNamespace') object.table = this.exceptionTable();
    else object.table = new VariableTable(vm);
    object.table.object ??= object;
    return object.table;
  }

  objectOf(table: VariableTable): StObject {
    if (table === this.vm.globals) return this.vm.kernel.bindingForKernel('Smalltalk')?._value as StObject;
    if (table.object === null) {
      const className = table.parent === null ? 'BindingDictionary' : 'Namespace';
      table.object = Object.assign(this.vm.classes.named(className).shape.create(), { table });
    }
    return table.object;
  }

  /** What was imported to get this pool: a class, or else the dictionary. */
  poolObject(table: VariableTable): StObject {
    return [...this.vm.classes.defined].find((info) => info.classVariables === table)?.object ?? this.objectOf(table);
  }

  /** The namespace of that name directly inside `parent`, made if there is none. */
  subspace(parent: VariableTable, name: string): VariableTable {
    const existing = tableOf(parent.own(name)?._value ?? null);
    if (existing?.parent === parent) return existing;
    const table = new VariableTable(this.vm, parent);
    this.names.set(table, name);
    this.declare(parent, name)._value = this.objectOf(table);
    return table;
  }

  nameOf(table: VariableTable): string | undefined {
    return table === this.vm.globals ? 'Smalltalk' : this.names.get(table);
  }

  /** A name with the namespaces around it: `Outer.Inner.Name`. */
  path(table: VariableTable, name: string): string {
    return table.parent === null ? name : this.path(table.parent, `${this.nameOf(table)}.${name}`);
  }

  pathOfClass(info: ClassInfo): string {
    const { isKernel, environment, name } = info.instanceSide;
    if (isKernel && this.vm.kernel.knows(`${EXCEPTIONS}.${name}`)) return `${EXCEPTIONS}.${info.name}`;
    return this.path(environment, info.name);
  }

  /** Adds a name, which may hide one that code has already resolved. A primitive then answers through `settle`. */
  declare(table: VariableTable, name: string): Binding {
    const isNew = table.own(name) === undefined;
    const binding = table.declare(name);
    if (isNew && table !== this.vm.globals) this.resolveAgain(name);
    return binding;
  }

  /** Makes the methods that may mention a name look it up afresh; without a name, all the program's. */
  resolveAgain(name = ''): void {
    for (const { method } of this.vm.loweredCodes()) {
      if (method.isKernel || !method.source.text.slice(method.node.start, method.node.end).includes(name)) continue;
      method.reset();
      this.vm.relink(method.selector);
    }
  }

  private exceptionTable(): VariableTable {
    const { vm } = this;
    const table = new VariableTable(vm, vm.globals, {
      names: () => vm.kernel.namespaceMembers(EXCEPTIONS),
      bindingFor: (name) => (vm.kernel.knows(`${EXCEPTIONS}.${name}`) ? vm.kernel.bindingFor(name) : undefined),
    });
    this.names.set(table, EXCEPTIONS);
    return table;
  }
}
