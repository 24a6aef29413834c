// A class or a metaclass as the runtime knows it. The Smalltalk object that stands for it is `object`.

import type { Field } from '../compiler/ir.js';
import type { Machine } from './machine.js';
import type { Method } from './method.js';
import { type Layout, Shape } from './shape.js';
import { isObject, type StObject, type Value } from './values.js';
import { VariableTable } from './variable-table.js';

export interface NamedField extends Field {
  readonly name: string;
}

export interface ClassObject extends StObject {
  info: ClassInfo;
}

/** The class or metaclass that a value stands for, if any. */
export function infoOf(value: Value): ClassInfo | undefined {
  const info = isObject(value) ? (value as ClassObject).info : undefined;
  return info instanceof ClassInfo ? info : undefined;
}

export class ClassInfo {
  /** The shape of ordinary instances. */
  shape: Shape;
  /** That one, its twins, and the shapes of instances made before a change of layout. */
  readonly shapes: Shape[] = [];
  /** Those that have been loaded: `vm.classes.subclassesOf` has all. */
  readonly subclasses = new Set<ClassInfo>();
  category: string | null = null;
  comment: string | null = null;
  isKernel = false;
  /** Shared with the metaclass, as are `pools` and `environment`: ask `instanceSide`. */
  readonly classVariables: VariableTable;
  pools: VariableTable[] = [];
  /** Where the class is declared, and where its methods look for globals. */
  environment: VariableTable;
  /** Hidden JavaScript properties that this class adds to its instances. */
  ownNatives: readonly string[] = [];
  /** Fills `methods` when they are first needed. */
  loadMethods: (() => Map<string, Method>) | null = null;
  private ownMethods: Map<string, Method> | null = null;
  private ownFields: readonly Omit<NamedField, 'index'>[] = [];
  private allFields: readonly NamedField[] | null = null;
  /** Every property ever given out here, so that a variable removed and added again starts as nil. */
  private readonly properties = new Set<string>();
  private metaclass: ClassInfo | null = null;
  private mirror: ClassObject | null = null;
  private parent: ClassInfo | null = null;

  constructor(
    readonly vm: Machine,
    private ownName: string,
    superclass: ClassInfo | null,
    layout: Layout,
    /** For a metaclass: its class. */
    readonly soleInstance: ClassInfo | null = null,
  ) {
    this.classVariables = new VariableTable(vm);
    this.classVariables.owner = this;
    this.environment = vm.globals;
    this.shape = new Shape(this, layout);
    this.setSuperclass(superclass);
  }

  get name(): string {
    return this.soleInstance === null ? this.ownName : `${this.soleInstance.name} class`;
  }

  set name(name: string) {
    this.ownName = name;
  }

  get superclass(): ClassInfo | null {
    return this.parent;
  }

  get instanceSide(): ClassInfo {
    return this.soleInstance ?? this;
  }

  /** The class of `object`. */
  get meta(): ClassInfo {
    if (this.soleInstance !== null) return this.vm.classes.named('Metaclass');
    if (this.metaclass === null) {
      const superclass = this.parent?.meta ?? this.vm.classes.named('Class');
      this.metaclass = new ClassInfo(this.vm, '', superclass, 'fixed', this);
      this.metaclass.isKernel = this.isKernel;
      if (this.isKernel) this.vm.kernel.loadClassSide(this.metaclass);
    }
    return this.metaclass;
  }

  get object(): ClassObject {
    if (this.mirror === null) {
      this.mirror = this.meta.shape.create() as ClassObject;
      this.mirror.info = this;
      for (const observer of this.vm.classes.mirrorObservers) observer(this);
    }
    return this.mirror;
  }

  /** Read it freely; change it through `vm.classes`. */
  get methods(): Map<string, Method> {
    this.ownMethods ??= this.loadMethods?.() ?? new Map();
    return this.ownMethods;
  }

  /** The methods that exist so far, without loading the kernel's. */
  get loadedMethods(): Iterable<Method> {
    return this.ownMethods?.values() ?? [];
  }

  /** The names of the instance variables that this class adds. */
  get variableNames(): string[] {
    return this.ownFields.map((field) => field.name);
  }

  /** All instance variables, inherited ones first. */
  get fields(): readonly NamedField[] {
    this.allFields ??= [...(this.parent?.fields ?? []), ...this.ownFields].map((field, index) => ({
      ...field,
      index: index + 1,
    }));
    return this.allFields;
  }

  get natives(): readonly string[] {
    return [...(this.parent?.natives ?? []), ...this.ownNatives];
  }

  lookup(selector: string): Method | undefined {
    for (let info: ClassInfo | null = this; info !== null; info = info.parent) {
      const method = info.methods.get(selector);
      if (method !== undefined) return method;
    }
    return undefined;
  }

  /** True of the class itself too. */
  inheritsFrom(ancestor: ClassInfo): boolean {
    for (let info: ClassInfo | null = this; info !== null; info = info.parent) if (info === ancestor) return true;
    return false;
  }

  /** This class and its loaded descendants, each before its subclasses. */
  family(): ClassInfo[] {
    const family: ClassInfo[] = [this];
    for (const info of family) family.push(...info.subclasses);
    return family;
  }

  /** For a class that may be in use, call `vm.classes.change` instead. */
  setSuperclass(superclass: ClassInfo | null): void {
    this.parent?.subclasses.delete(this);
    this.parent = superclass;
    superclass?.subclasses.add(this);
    this.metaclass?.setSuperclass(superclass?.meta ?? this.vm.classes.named('Class'));
  }

  /**
   * For a class that may be in use, call `vm.classes.change` instead. A variable that stays keeps its property, and so
   * its values. One that hides an inherited variable gets another property: `_name`, `_name$2`, ...
   */
  setVariables(names: readonly string[]): void {
    const inherited = new Set<string>(this.parent?.fields.map((field) => field.property));
    const family = this.family();
    this.ownFields = names.map((name) => {
      const kept = this.ownFields.find((field) => field.name === name);
      if (kept !== undefined && !inherited.has(kept.property)) return kept;
      let property: `_${string}` = `_${name}`;
      const isTaken = (info: ClassInfo): boolean => info.properties.has(property);
      for (let n = 2; inherited.has(property) || family.some(isTaken); n++) property = `_${name}$${n}`;
      this.properties.add(property);
      return { name, property };
    });
    this.allFields = null;
  }

  /** Those of the variables that this class adds. They depend on its history, so another machine must be told them. */
  get ownProperties(): `_${string}`[] {
    return this.ownFields.map((field) => field.property);
  }

  /** Follow it with `vm.classes.change`. */
  set ownProperties(properties: readonly `_${string}`[]) {
    this.ownFields = this.ownFields.map(({ name }, index) => ({ name, property: properties[index] }));
    for (const property of properties) this.properties.add(property);
    this.allFields = null;
  }
}
