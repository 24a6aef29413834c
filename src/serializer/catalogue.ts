// The keys by which machines that run one program know its classes, methods and tables of variables. What the kernel
// provides is known by name. The rest gets a key when it is first described, and keeps it through any renaming.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { textOf } from '../runtime/strings.js';
import type { Binding, StringObject } from '../runtime/values.js';
import { VariableTable } from '../runtime/variable-table.js';
import type { Source } from '../syntax/ast.js';

export const GLOBALS_KEY = 'Smalltalk';
export const METACLASS_SUFFIX = ' class';
export const CLASS_VARIABLES_SUFFIX = ' variables';
export const SELECTOR_SEPARATOR = '>>';
export const BLOCK_SEPARATOR = '/';

type Entry = ClassInfo | Method | VariableTable | Source;

export class Catalogue {
  private readonly entries = new Map<string, Entry>();
  private readonly keys = new Map<Entry, string>();
  private readonly tables: VariableTable[] = [];
  private readonly codes = new Map<string, Code>();

  constructor(readonly vm: Machine) {}

  add(key: string, entry: Entry): void {
    this.entries.set(key, entry);
    this.keys.set(entry, key);
    if (entry instanceof VariableTable) this.tables.push(entry);
  }

  keyOf(entry: Entry): string | undefined {
    return this.keys.get(entry);
  }

  /** The table that holds a binding, unless that is a script's or a pool that has no key. */
  tableHolding(binding: Binding): VariableTable | undefined {
    const { vm } = this;
    const name = textOf(binding._key as StringObject);
    const classes = [...vm.classes.defined, ...vm.kernel.loadedClasses()];
    return [vm.globals, ...this.tables, ...classes.map((info) => info.classVariables)].find(
      (table) => table.loaded().get(name) === binding || table.undeclared().get(name) === binding,
    );
  }

  findClass(key: string): ClassInfo | undefined {
    if (key.endsWith(METACLASS_SUFFIX)) return this.findClass(key.slice(0, -METACLASS_SUFFIX.length))?.meta;
    return (this.entries.get(key) as ClassInfo | undefined) ?? this.vm.kernel.classNamed(key);
  }

  classFor(key: string): ClassInfo {
    return required(this.findClass(key), 'class', key);
  }

  tableFor(key: string): VariableTable {
    if (key === GLOBALS_KEY) return this.vm.globals;
    if (key.endsWith(CLASS_VARIABLES_SUFFIX)) {
      return this.classFor(key.slice(0, -CLASS_VARIABLES_SUFFIX.length)).classVariables;
    }
    return required(this.entries.get(key) as VariableTable | undefined, 'namespace', key);
  }

  sourceFor(key: string): Source {
    return required(this.entries.get(key) as Source | undefined, 'source', key);
  }

  methodFor(key: string): Method {
    return required((this.entries.get(key) as Method | undefined) ?? this.kernelMethod(key), 'method', key);
  }

  /** A block made from the answer resolves its names as a new one would. */
  codeFor(key: string): Code {
    const cached = this.codes.get(key);
    if (cached !== undefined && cached.unit === cached.method.unit) return cached;
    const split = key.lastIndexOf(BLOCK_SEPARATOR);
    const method = this.methodFor(key.slice(0, split));
    const code = required(method.unit.codeAt(Number(key.slice(split + 1))), 'block', key);
    this.codes.set(key, code);
    return code;
  }

  /** The kernel's own, even if a program has replaced it since. */
  private kernelMethod(key: string): Method | undefined {
    const split = key.indexOf(SELECTOR_SEPARATOR);
    if (split < 0) return undefined;
    const holder = this.classFor(key.slice(0, split));
    const selector = key.slice(split + SELECTOR_SEPARATOR.length);
    const installed = holder.methods.get(selector);
    const method = installed?.isKernel ? installed : holder.loadMethods?.().get(selector);
    if (method !== undefined) this.entries.set(key, method);
    return method;
  }
}

function required<Found>(found: Found | undefined, kind: string, key: string): Found {
  if (found === undefined) throw new SmalltalkError(`the ${kind} ${key} is not known here`);
  return found;
}
