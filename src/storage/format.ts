// What a payload holds besides the serializer's graphs. It is the root's graph and then notes, which say what is known
// only once the objects that they are about have been met.

import type { ClassInfo } from '../runtime/class-info.js';
import type { VariableTable } from '../runtime/variable-table.js';

export const Note = {
  end: 0,
  /** A placeholder, and the object to put in its place. */
  replacement: 1,
  /** A placeholder, and the proxy whose `object` is to take its place. */
  proxy: 2,
  /** The number of a block's code, and a variable of the script that it names. */
  scriptVariable: 3,
  /** A table, a name and its value. Snapshots only, as are the rest. */
  variable: 4,
  /** A class, the name of one of its class-instance variables, and its value. */
  classField: 5,
  /** An object and the Array of its dependents. */
  dependents: 6,
} as const;

/** How classes and tables of variables are called in one payload. */
export interface Naming {
  classKey(info: ClassInfo): string;
  tableKey(table: VariableTable): string;
}

export interface Finding {
  classFor(key: string): ClassInfo;
  tableFor(key: string): VariableTable;
}
