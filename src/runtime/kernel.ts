// Brings the classes of kernel/ into a machine, each at its first use, from the index that the build made.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Source } from '../syntax/ast.js';
import { parseMethodAt } from '../syntax/parser.js';
import { ClassInfo } from './class-info.js';
import { inheritedLayout } from './classes.js';
import { distFolder, kernelFolder } from './install.js';
import type { ClassRecord, GlobalRecord, KernelIndex } from './kernel-index.js';
import type { Machine } from './machine.js';
import { Method, type MethodSource } from './method.js';
import type { Layout } from './shape.js';
import type { Binding, Value } from './values.js';

const BUILT_IN_LAYOUTS: Readonly<Record<string, Layout>> = {
  UndefinedObject: 'immediate',
  True: 'immediate',
  False: 'immediate',
  SmallInteger: 'immediate',
  LargePositiveInteger: 'immediate',
  LargeNegativeInteger: 'immediate',
  Float: 'float',
  Character: 'codePoint',
  BlockClosure: 'block',
  VariableCell: 'cell',
};

function entry<Entry>(table: Record<string, Entry> | undefined, name: string): Entry | undefined {
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

export class Kernel {
  /** Set it before any Smalltalk runs. */
  dialect = '';
  /** The objects such as Transcript that have been made so far, each with its global's name. */
  readonly instanceNames = new Map<Value, string>();
  private readonly index: KernelIndex = JSON.parse(readFileSync(join(distFolder, 'kernel.json'), 'utf8'));
  private readonly loaded = new Map<string, ClassInfo>();
  private readonly records = new Map<ClassInfo, ClassRecord>();
  private readonly sources = new Map<string, Source>();
  private readonly ownBindings = new Map<string, Binding>();

  constructor(private readonly vm: Machine) {}

  classNamed(name: string): ClassInfo | undefined {
    return this.loaded.get(name) ?? this.load(name);
  }

  /** The classes that have been used so far. */
  loadedClasses(): Iterable<ClassInfo> {
    return this.loaded.values();
  }

  classNames(): string[] {
    return this.names().filter((name) => Object.hasOwn(this.index.classes, name));
  }

  subclassNames(name: string): string[] {
    return this.classNames().filter((each) => this.index.classes[each][0] === name);
  }

  /** The plain names of the classes that a `<namespace:>` pragma puts in this namespace. */
  namespaceMembers(namespace: string): string[] {
    const paths = Object.keys(this.index.globals['']).filter((name) => name.startsWith(`${namespace}.`));
    return paths.map((path) => path.slice(namespace.length + 1));
  }

  /** The names of the globals that the kernel provides. */
  names(): string[] {
    const { globals } = this.index;
    return Object.keys({ ...globals[''], ...globals[this.dialect] }).filter((name) => !name.includes('.'));
  }

  knows(name: string): boolean {
    return this.global(name) !== undefined;
  }

  /** For the globals. A class gets a binding apart from the kernel's own, so that a program may reuse its name. */
  bindingFor(name: string): Binding | undefined {
    const global = this.global(name);
    if (global === undefined) return undefined;
    return global.instance ? this.ownBinding(name, global) : this.vm.newBinding(name, this.valueOf(global));
  }

  /** For kernel methods, to which a dialect's names apply only where they are new. */
  bindingForKernel(name: string): Binding | undefined {
    const global = entry(this.index.globals[''], name) ?? this.global(name);
    return global && this.ownBinding(name, global);
  }

  loadClassSide(meta: ClassInfo): void {
    const record = this.records.get(meta.instanceSide) as ClassRecord;
    meta.setVariables(record.classSideVariables);
    meta.loadMethods = () => this.methodsOf(meta, record, 'classMethods');
  }

  private global(name: string): GlobalRecord | undefined {
    const { globals } = this.index;
    return entry(globals[this.dialect], name) ?? entry(globals[''], name);
  }

  private ownBinding(name: string, global: GlobalRecord): Binding {
    let binding = this.ownBindings.get(name);
    if (binding === undefined) {
      binding = this.vm.newBinding(name, this.valueOf(global));
      this.ownBindings.set(name, binding);
      if (global.instance) {
        this.instanceNames.set(binding._value, name);
        for (const observer of this.vm.bindingObservers) observer(this.vm.globals, name, binding, 'made');
      }
    }
    return binding;
  }

  private valueOf({ className, instance }: GlobalRecord): Value {
    const info = this.classNamed(className) as ClassInfo;
    return instance ? info.shape.create() : info.object;
  }

  private load(name: string): ClassInfo | undefined {
    const found = entry(this.index.classes, name);
    if (found === undefined) return undefined;
    const superclass = found[0] === null ? null : (this.classNamed(found[0]) as ClassInfo);
    const record: ClassRecord = JSON.parse(found[1]);
    const layout = entry(BUILT_IN_LAYOUTS, name) ?? record.layout ?? inheritedLayout(superclass);
    const info = new ClassInfo(this.vm, name, superclass, layout);
    this.loaded.set(name, info);
    this.records.set(info, record);
    info.isKernel = true;
    info.category = record.category ?? null;
    info.comment = record.comment ?? null;
    info.ownNatives = name === 'Behavior' ? [...new Set(['info', ...record.natives])] : record.natives;
    info.setVariables(record.variables);
    info.loadMethods = () => this.methodsOf(info, record, 'methods');
    info.classVariables.provide(record.classVariables);
    return info;
  }

  private methodsOf(holder: ClassInfo, record: ClassRecord, side: 'methods' | 'classMethods'): Map<string, Method> {
    const methods = new Map<string, Method>();
    for (const part of record.parts) {
      if (part.dialect !== undefined && part.dialect !== this.dialect) continue;
      for (const [selector, offset] of part[side]) {
        methods.set(selector, new Method(holder, selector, () => this.parse(part.file, offset), true));
      }
    }
    return methods;
  }

  private parse(file: string, offset: number): MethodSource {
    let source = this.sources.get(file);
    if (source === undefined) {
      source = { name: `kernel/${file}`, text: readFileSync(join(kernelFolder, file), 'utf8') };
      this.sources.set(file, source);
    }
    return { source, node: parseMethodAt(source, offset) };
  }
}
