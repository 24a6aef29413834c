// How an ObjectDumper names classes and namespaces: by their paths, to be found in whatever program loads the data.
// A kernel class has a bare name, and any other starts with `Smalltalk.`, so a class that shadows another stays apart.

import { Namespaces, tableOf } from '../reflection/namespaces.js';
import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Value } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import { UnreadableData } from './container.js';
import type { Finding, Naming } from './format.js';

const ROOT = 'Smalltalk';
const METACLASS = ' class';

export class Paths implements Naming, Finding {
  constructor(private readonly vm: Machine) {}

  classKey(info: ClassInfo): string {
    if (info.soleInstance !== null) return this.classKey(info.soleInstance) + METACLASS;
    return info.isKernel ? info.name : `${this.tableKey(info.environment)}.${info.name}`;
  }

  tableKey(table: VariableTable): string {
    if (table === this.vm.globals) return ROOT;
    const name = this.vm.service(Namespaces).nameOf(table);
    if (name !== undefined && table.parent !== null) return `${this.tableKey(table.parent)}.${name}`;
    throw new SmalltalkError('cannot dump a pool of variables, which has no name', 'StorageError');
  }

  classFor(key: string): ClassInfo {
    if (key.endsWith(METACLASS)) return this.classFor(key.slice(0, -METACLASS.length)).meta;
    return this.found(key.includes('.') ? infoOf(this.valueAt(key)) : this.vm.kernel.classNamed(key), 'class', key);
  }

  tableFor(key: string): VariableTable {
    return key === ROOT ? this.vm.globals : this.found(tableOf(this.valueAt(key)), 'namespace', key);
  }

  private valueAt(path: string): Value {
    const dot = path.lastIndexOf('.');
    return dot < 0 ? null : (this.tableFor(path.slice(0, dot)).own(path.slice(dot + 1))?._value ?? null);
  }

  private found<Thing>(thing: Thing | undefined, kind: string, key: string): Thing {
    if (thing !== undefined) return thing;
    throw new UnreadableData(`needs the ${kind} ${key.replace(`${ROOT}.`, '')}, which this program does not have`);
  }
}
