// Turns a machine's classes and methods into definitions. Asking for a key describes the thing, and all that it
// depends on, if that has not been done; so a definition never comes before what it refers to.

import { Namespaces } from '../reflection/namespaces.js';
import { privacyOf } from '../reflection/privacy.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import type { Binding } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import type { Source } from '../syntax/ast.js';
import {
  BLOCK_SEPARATOR,
  type Catalogue,
  CLASS_VARIABLES_SUFFIX,
  GLOBALS_KEY,
  METACLASS_SUFFIX,
  SELECTOR_SEPARATOR,
} from './catalogue.js';
import { type Definition, type MethodDefinition, treeToText } from './definitions.js';
import type { Description } from './format.js';
import { bindingsNamedIn } from './names.js';

export interface DescriberClient {
  /** Makes this describer's keys differ from those of the program's other machines. */
  readonly origin: string;
  emit(definition: Definition): void;
  /** For a binding that a script names. With no answer, the other machine looks the name up for itself. */
  describeVariable(binding: Binding): Description | undefined;
}

export class Describer {
  private readonly vm: Machine;
  private readonly codeKeys = new WeakMap<Code, string>();
  private lastNumber = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly client: DescriberClient,
  ) {
    this.vm = catalogue.vm;
  }

  /** Describes all that programs have defined so far. */
  describeAll(): void {
    const { vm } = this;
    this.describeNames(vm.globals);
    for (const info of vm.classes.defined) this.classKey(info);
    for (const info of [...vm.kernel.loadedClasses()]) {
      if (vm.classes.changed.has(info) || vm.classes.changed.has(info.meta)) this.describeClass(info);
      this.describeNames(info.classVariables);
      this.describeMethods(info);
    }
  }

  classKey(info: ClassInfo): string {
    if (info.soleInstance !== null) return this.classKey(info.soleInstance) + METACLASS_SUFFIX;
    if (info.isKernel) return info.name;
    const known = this.catalogue.keyOf(info);
    if (known !== undefined) return known;
    // A class may have been moved under a younger one, so ancestors are not always known yet.
    const unknown: ClassInfo[] = [];
    for (let each: ClassInfo | null = info; each !== null && !this.knows(each); each = each.superclass)
      unknown.push(each);
    for (const each of unknown.reverse()) {
      this.catalogue.add(this.newKey(each.name), each);
      this.describeClass(each);
      this.describeNames(each.classVariables);
      this.describeMethods(each);
    }
    return this.catalogue.keyOf(info) as string;
  }

  codeKey(code: Code): string {
    let key = this.codeKeys.get(code);
    if (key === undefined) {
      key = this.methodKey(code.method) + BLOCK_SEPARATOR + code.index;
      this.codeKeys.set(code, key);
    }
    return key;
  }

  methodKey(method: Method): string {
    const holder = this.classKey(method.holder);
    if (method.isKernel) return holder + SELECTOR_SEPARATOR + method.selector;
    const known = this.catalogue.keyOf(method);
    if (known !== undefined) return known;
    const definition: MethodDefinition = {
      kind: 'method',
      key: this.newKey('method'),
      holder,
      selector: method.selector,
      source: this.sourceKey(method.source),
      tree: treeToText(method.node),
      category: method.category,
      environment: method.environment && this.tableKey(method.environment),
      variables: method.isScript ? this.scriptVariables(method) : null,
    };
    this.client.emit(definition);
    this.catalogue.add(definition.key, method);
    return definition.key;
  }

  tableKey(table: VariableTable): string {
    if (table === this.vm.globals) return GLOBALS_KEY;
    if (table.owner !== null) return this.classKey(table.owner) + CLASS_VARIABLES_SUFFIX;
    const known = this.catalogue.keyOf(table);
    if (known !== undefined) return known;
    const key = this.newKey('table');
    const parent = table.parent && this.tableKey(table.parent);
    this.client.emit({ kind: 'table', key, parent, name: this.vm.service(Namespaces).nameOf(table) ?? null });
    this.catalogue.add(key, table);
    this.describeNames(table);
    return key;
  }

  /** Whether other machines know this class, so that a change to it must be described. */
  knows(info: ClassInfo): boolean {
    return info.isKernel || this.catalogue.keyOf(info.instanceSide) !== undefined;
  }

  describeClass(changed: ClassInfo): void {
    const info = changed.instanceSide;
    this.client.emit({
      kind: 'class',
      key: this.classKey(info),
      name: info.name,
      superclass: info.superclass && this.classKey(info.superclass),
      layout: info.shape.layout,
      variables: info.variableNames,
      properties: info.ownProperties,
      classSideVariables: info.meta.variableNames,
      category: info.category,
      comment: info.comment,
      environment: this.tableKey(info.environment),
      pools: info.pools.map((pool) => this.tableKey(pool)),
    });
  }

  describeSelector(holder: ClassInfo, selector: string): void {
    const installed = holder.methods.get(selector);
    const method = installed === undefined ? null : this.methodKey(installed);
    const privacy = installed === undefined ? 'public' : privacyOf(this.vm, installed);
    this.client.emit({ kind: 'selector', holder: this.classKey(holder), selector, method, privacy });
  }

  describeName(table: VariableTable, name: string, isDeclared: boolean): void {
    this.client.emit({ kind: 'name', table: this.tableKey(table), name, isDeclared });
  }

  describeImports(table: VariableTable): void {
    const pools = this.vm
      .service(Namespaces)
      .imports.get(table)
      ?.map((pool) => this.tableKey(pool));
    if (pools !== undefined) this.client.emit({ kind: 'imports', table: this.tableKey(table), pools });
  }

  private describeNames(table: VariableTable): void {
    this.describeImports(table);
    for (const name of [...table.declared]) this.describeName(table, name, true);
  }

  private describeMethods(info: ClassInfo): void {
    for (const side of [info, info.meta]) {
      for (const method of side.loadedMethods) if (!method.isKernel) this.describeSelector(side, method.selector);
    }
  }

  private scriptVariables(method: Method): [string, Description][] {
    return [...bindingsNamedIn(method, method.node, 'any')].flatMap(([name, binding]) => {
      const description = this.client.describeVariable(binding);
      return description === undefined ? [] : [[name, description]];
    });
  }

  private sourceKey(source: Source): string {
    let key = this.catalogue.keyOf(source);
    if (key === undefined) {
      key = this.newKey('source');
      this.client.emit({ kind: 'source', key, source });
      this.catalogue.add(key, source);
    }
    return key;
  }

  private newKey(label: string): string {
    return `${label}#${this.client.origin}.${++this.lastNumber}`;
  }
}
