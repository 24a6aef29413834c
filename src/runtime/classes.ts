// Defining and changing classes and methods. Optimized code may have built in what is changed here, so a primitive
// that calls any of these must answer `vm.settle(result)`, which takes running code back to the first tier.

import { NIL_TESTS } from '../compiler/inlined-selectors.js';
import { ClassInfo, infoOf } from './class-info.js';
import type { Machine } from './machine.js';
import type { Method } from './method.js';
import { SmalltalkError } from './primitive.js';
import { type Layout, Shape } from './shape.js';
import type { VariableTable } from './variable-table.js';

export interface ClassChange {
  readonly superclass?: ClassInfo | null;
  /** All the instance variables that the class itself declares. */
  readonly variables?: readonly string[];
  /** Instances that exist keep the layout that they have. */
  readonly layout?: Layout;
}

export interface ClassDefinition extends ClassChange {
  readonly name: string;
  readonly superclass: ClassInfo | null;
  /** Where to declare it: the globals unless given, nowhere if null. */
  readonly environment?: VariableTable | null;
}

/** Only the runtime makes these, so a subclass has ordinary instances. */
const NOT_INHERITED: readonly Layout[] = ['immediate', 'float', 'block', 'codePoint', 'cell'];

export function inheritedLayout(superclass: ClassInfo | null): Layout {
  const layout = superclass?.shape.layout ?? 'fixed';
  return NOT_INHERITED.includes(layout) ? 'fixed' : layout;
}

export class Classes {
  /** The classes that programs have defined, oldest first. */
  readonly defined = new Set<ClassInfo>();
  /** The classes and metaclasses whose definition has changed since they were made. */
  readonly changed = new WeakSet<ClassInfo>();
  /** Each hears of a new or changed class; with a selector, of a method added, replaced or removed. */
  readonly observers: ((info: ClassInfo, selector?: string) => void)[] = [];
  /** Each hears when the object that stands for a class has been made. */
  readonly mirrorObservers: ((info: ClassInfo) => void)[] = [];

  constructor(private readonly vm: Machine) {}

  /** The kernel's class of this name, whatever programs have defined. */
  named(name: string): ClassInfo {
    const info = this.vm.kernel.classNamed(name);
    if (info === undefined) throw new Error(`the kernel has no class ${name}`);
    return info;
  }

  /** Every class. This loads the whole kernel. */
  all(): ClassInfo[] {
    return [...this.vm.kernel.classNames().map((name) => this.named(name)), ...this.defined];
  }

  subclassesOf(info: ClassInfo): ClassInfo[] {
    if (info.soleInstance !== null) return this.subclassesOf(info.soleInstance).map((each) => each.meta);
    if (info.isKernel) for (const name of this.vm.kernel.subclassNames(info.name)) this.named(name);
    return [...info.subclasses].filter((each) => each.soleInstance === null);
  }

  /** Makes a class, or changes the one that a program has already defined under that name. A kernel class is shadowed. */
  define(definition: ClassDefinition): ClassInfo {
    const { name, superclass, environment = this.vm.globals } = definition;
    const existing = infoOf(environment?.own(name)?._value ?? null);
    if (existing !== undefined && !existing.isKernel && existing.name === name) {
      this.change(existing, definition);
      return existing;
    }
    const info = new ClassInfo(this.vm, name, superclass, definition.layout ?? inheritedLayout(superclass));
    info.setVariables(definition.variables ?? []);
    this.defined.add(info);
    if (environment !== null) {
      info.environment = environment;
      environment.declare(name)._value = info.object;
    }
    this.announce(info);
    return info;
  }

  /** Live instances follow. With no change given, makes methods resolve their names again: for class variables and pools. */
  change(info: ClassInfo, change: ClassChange = {}): void {
    const { superclass = info.superclass } = change;
    if (superclass?.inheritsFrom(info)) throw new SmalltalkError(`${info.name} cannot inherit from itself`);
    const before = info.shape.layout;
    const moved = superclass !== info.superclass;
    const layout =
      change.layout ?? (moved && before === inheritedLayout(info.superclass) ? inheritedLayout(superclass) : before);
    if (moved) info.setSuperclass(superclass);
    const family = info.soleInstance === null ? [...info.family(), ...info.meta.family()] : info.family();
    for (const each of family) {
      each.setVariables(each === info ? (change.variables ?? each.variableNames) : each.variableNames);
      if (layout !== before && each.shape.layout === before && each.soleInstance === null)
        each.shape = new Shape(each, layout);
      for (const shape of each.shapes) shape.refresh();
      for (const method of each.loadedMethods) method.reset();
    }
    this.changed.add(info);
    this.vm.relink();
    this.announce(info);
  }

  /** Adds a method to its holder, replacing any of the same selector. */
  install(method: Method): void {
    const { vm } = this;
    const { holder, selector } = method;
    holder.methods.set(selector, method);
    if (NIL_TESTS.has(selector) && vm.inlinesNilTests) {
      vm.inlinesNilTests = false;
      for (const code of vm.loweredCodes()) if (!code.method.isKernel) code.method.reset();
      vm.relink();
    } else this.relinkBelow(holder, selector);
    this.announce(holder, selector);
  }

  /** Answers whether there was such a method. */
  removeMethod(info: ClassInfo, selector: string): boolean {
    if (!info.methods.delete(selector)) return false;
    this.relinkBelow(info, selector);
    this.announce(info, selector);
    return true;
  }

  /** Costs nothing for the classes that cannot be affected, so loading many classes takes linear time. */
  private relinkBelow(holder: ClassInfo, selector: string): void {
    const links = holder.family().flatMap((info) => info.shapes.flatMap((shape) => shape.linksFor(selector)));
    for (const link of links) link.reset();
    if (links.length > 0) this.vm.optimizer.invalidate(selector);
  }

  private announce(info: ClassInfo, selector?: string): void {
    for (const observer of this.observers) observer(info, selector);
  }
}
