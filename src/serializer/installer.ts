// Builds classes and methods from another machine's definitions.

import { Namespaces } from '../reflection/namespaces.js';
import { privacyOf, setPrivacy } from '../reflection/privacy.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { Method } from '../runtime/method.js';
import type { Binding } from '../runtime/values.js';
import { VariableTable } from '../runtime/variable-table.js';
import type { Catalogue } from './catalogue.js';
import {
  type ClassDefinition,
  type Definition,
  type ImportsDefinition,
  type MethodDefinition,
  type NameDefinition,
  type SelectorDefinition,
  type TableDefinition,
  treeFromText,
} from './definitions.js';
import type { Description } from './format.js';

export class Installer {
  private readonly vm: Machine;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly resolveVariable: (description: Description) => Binding,
  ) {
    this.vm = catalogue.vm;
  }

  /** Names are declared, but no value is stored under them: not even a class under its own. */
  install(definition: Definition): void {
    const { catalogue } = this;
    switch (definition.kind) {
      case 'class':
        this.installClass(definition);
        break;
      case 'table':
        this.installTable(definition);
        break;
      case 'name':
        this.installName(definition);
        break;
      case 'imports':
        this.installImports(definition);
        break;
      case 'source':
        catalogue.add(definition.key, definition.source);
        break;
      case 'method':
        catalogue.add(definition.key, this.method(definition));
        break;
      case 'selector':
        this.installSelector(definition);
        break;
    }
  }

  private installClass(definition: ClassDefinition): void {
    const { catalogue, vm } = this;
    const { key, name, layout, variables, classSideVariables } = definition;
    const superclass = definition.superclass === null ? null : catalogue.classFor(definition.superclass);
    const existing = catalogue.findClass(key);
    const info: ClassInfo = existing ?? vm.classes.define({ name, superclass, layout, variables, environment: null });
    info.name = name;
    info.category = definition.category;
    info.comment = definition.comment;
    info.environment = catalogue.tableFor(definition.environment);
    info.pools = definition.pools.map((pool) => catalogue.tableFor(pool));
    if (existing === undefined) catalogue.add(key, info);
    else vm.classes.change(info, { superclass, layout, variables });
    if (definition.properties !== undefined && definition.properties.join() !== info.ownProperties.join()) {
      info.ownProperties = definition.properties;
      vm.classes.change(info);
    }
    if (classSideVariables.join() !== info.meta.variableNames.join()) {
      vm.classes.change(info.meta, { variables: classSideVariables });
    }
  }

  private installName({ table: key, name, isDeclared }: NameDefinition): void {
    const table = this.catalogue.tableFor(key);
    const namespaces = this.vm.service(Namespaces);
    if (isDeclared) namespaces.declare(table, name);
    else if (table.remove(name) !== undefined && table !== this.vm.globals) namespaces.resolveAgain(name);
  }

  private installImports({ table, pools }: ImportsDefinition): void {
    const { catalogue } = this;
    const namespaces = this.vm.service(Namespaces);
    namespaces.imports.set(
      catalogue.tableFor(table),
      pools.map((pool) => catalogue.tableFor(pool)),
    );
    namespaces.resolveAgain();
  }

  private installSelector({ holder, selector, method: key, privacy }: SelectorDefinition): void {
    const { catalogue, vm } = this;
    if (key === null) {
      vm.classes.removeMethod(catalogue.classFor(holder), selector);
      return;
    }
    const method = catalogue.methodFor(key);
    vm.classes.install(method);
    if (privacy !== privacyOf(vm, method)) setPrivacy(vm, method, privacy);
  }

  private installTable({ key, parent, name }: TableDefinition): void {
    const { catalogue, vm } = this;
    const table = new VariableTable(vm, parent === null ? null : catalogue.tableFor(parent));
    const namespaces = vm.service(Namespaces);
    if (name !== null) namespaces.names.set(table, name);
    namespaces.objectOf(table);
    catalogue.add(key, table);
  }

  private method(definition: MethodDefinition): Method {
    const { catalogue } = this;
    const source = catalogue.sourceFor(definition.source);
    const text = () => ({ source, node: treeFromText(definition.tree) });
    const method = new Method(catalogue.classFor(definition.holder), definition.selector, text);
    method.category = definition.category;
    if (definition.environment !== null) method.environment = catalogue.tableFor(definition.environment);
    if (definition.variables !== null) {
      method.variables = new VariableTable(this.vm);
      for (const [name, variable] of definition.variables) method.variables.adopt(name, this.resolveVariable(variable));
    }
    return method;
  }
}
