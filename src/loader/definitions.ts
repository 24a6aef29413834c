// Carries out a class definition or extension. As in GNU Smalltalk, defining a class again replaces its instance
// variables and keeps its methods and class variables, while an extension only adds.

import type { Definition } from '../formats/items.js';
import { Namespaces, tableOf } from '../reflection/namespaces.js';
import { setPrivacy } from '../reflection/privacy.js';
import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { Method } from '../runtime/method.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Binding, Value } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import type { ClassSide, Source, VariableNode } from '../syntax/ast.js';
import { strayMethodError } from '../syntax/class-parser.js';
import { SourceError } from '../syntax/diagnostic.js';

/** The assignments that declared class variables, so that a file-out can repeat them. */
export class ClassVariableSources {
  private readonly texts = new WeakMap<Binding, string>();

  get(binding: Binding): string | undefined {
    return this.texts.get(binding);
  }

  set(binding: Binding, text: string): void {
    this.texts.set(binding, text);
  }
}

/** Resolves names and reports faults for one item. */
export class Definer {
  constructor(
    private readonly vm: Machine,
    private readonly source: Source,
    private readonly environment: VariableTable,
  ) {}

  define({ node, heir, privacy, replacesMethods }: Definition): void {
    const info =
      node.superclass === undefined
        ? this.classNamed(node.name)
        : this.newClass(node.name, node.superclass, node.instanceSide);
    if (heir !== undefined && !this.classNamed(heir).inheritsFrom(info))
      throw strayMethodError(this.source, node.name, heir.name);
    for (const { selector, args } of node.pragmas) {
      const text = args[0]?.type === 'string' || args[0]?.type === 'symbol' ? args[0].value : null;
      if (selector === 'comment:') info.comment = text;
      else if (selector === 'category:') info.category = text;
    }
    const addsVariables = node.classVariables.some(
      ({ variable }) => info.classVariables.own(variable.name) === undefined,
    );
    for (const { variable, start, end } of node.classVariables) {
      const binding = info.classVariables.declare(variable.name);
      if (end > start) this.vm.service(ClassVariableSources).set(binding, this.source.text.slice(start, end));
    }
    if (addsVariables) this.vm.classes.change(info);
    if (replacesMethods) for (const selector of [...info.methods.keys()]) this.vm.classes.removeMethod(info, selector);
    this.extend(info, node.instanceSide, privacy);
    this.extend(info.meta, node.classSide, privacy);
  }

  classNamed(name: VariableNode): ClassInfo {
    const value = this.valueOf(name.name);
    const info = infoOf(value);
    if (info !== undefined) return info;
    if (value !== null) throw new SourceError(`${name.name} is not a class`, this.source, name);
    throw new SourceError(`there is no class ${name.name}`, this.source, name, 'define it, or load its file, first');
  }

  private valueOf(path: string): Value {
    const [table, name] = this.split(path);
    const binding = table?.find(name) ?? this.vm.kernel.bindingFor(path);
    return binding?._value ?? null;
  }

  /** The namespace that a dotted name leads to, and its last part. */
  private split(path: string): [VariableTable | undefined, string] {
    const dot = path.lastIndexOf('.');
    return [dot < 0 ? this.environment : tableOf(this.valueOf(path.slice(0, dot))), path.slice(dot + 1)];
  }

  private newClass(path: VariableNode, superclassName: VariableNode, side: ClassSide): ClassInfo {
    const superclass = superclassName.name === 'nil' ? null : this.classNamed(superclassName);
    const [environment, name] = this.split(path.name);
    if (environment === undefined) throw new SourceError(`there is no namespace for ${path.name}`, this.source, path);
    const variables = side.variables.map((each) => each.name);
    try {
      this.vm.service(Namespaces).declare(environment, name);
      return this.vm.classes.define({ name, superclass, variables, environment });
    } catch (error) {
      throw error instanceof SmalltalkError ? new SourceError(error.message, this.source, path) : error;
    }
  }

  private extend(info: ClassInfo, side: ClassSide, privacy: Definition['privacy']): void {
    const { vm, source, environment } = this;
    const added = side.variables.filter((each) => !info.variableNames.includes(each.name));
    if (added.length > 0)
      vm.classes.change(info, { variables: [...info.variableNames, ...added.map((each) => each.name)] });
    for (const node of side.methods) {
      const method = new Method(info, node.selector, { source, node });
      if (environment !== vm.globals) method.environment = environment;
      vm.classes.install(method);
      if (privacy !== undefined) setPrivacy(vm, method, privacy);
    }
  }
}
