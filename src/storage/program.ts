// The classes, methods and names in a snapshot. They are the definitions by which threads learn a program, except that
// a method goes as its source and not as a syntax tree, whose form may change from release to release.

import { parseLittleMethod } from '../little/reader.js';
import { type Privacy, privacyOf, setPrivacy } from '../reflection/privacy.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { Method } from '../runtime/method.js';
import type { VariableTable } from '../runtime/variable-table.js';
import { Catalogue } from '../serializer/catalogue.js';
import type {
  ClassDefinition,
  Definition,
  ImportsDefinition,
  NameDefinition,
  TableDefinition,
} from '../serializer/definitions.js';
import { Describer } from '../serializer/describer.js';
import { Installer } from '../serializer/installer.js';
import { parseMethod } from '../syntax/parser.js';
import { damaged } from './container.js';
import type { Finding, Naming } from './format.js';
import { type StoredSource, sourceFrom, storedSource } from './sources.js';

interface StoredMethod {
  readonly kind: 'method';
  readonly holder: string;
  readonly selector: string;
  readonly source: StoredSource;
  readonly category: string | null;
  readonly privacy: Privacy;
  readonly environment: string | null;
}

type StoredDefinition = ClassDefinition | TableDefinition | ImportsDefinition | NameDefinition | StoredMethod;

/** Describes all that the program has defined, and whatever else is given a key later. */
export class ProgramWriter implements Naming {
  /** The declared variables, whose values the snapshot must hold. The list grows as keys are given out. */
  readonly variables: NameDefinition[] = [];
  private readonly definitions: StoredDefinition[] = [];
  private readonly catalogue: Catalogue;
  private readonly describer: Describer;

  constructor(private readonly vm: Machine) {
    this.catalogue = new Catalogue(vm);
    this.describer = new Describer(this.catalogue, {
      origin: 'saved',
      emit: (definition) => this.add(definition),
      describeVariable: () => undefined,
    });
    this.describer.describeAll();
  }

  classKey(info: ClassInfo): string {
    return this.describer.classKey(info);
  }

  tableKey(table: VariableTable): string {
    return this.describer.tableKey(table);
  }

  tableFor(key: string): VariableTable {
    return this.catalogue.tableFor(key);
  }

  toText(): string {
    return JSON.stringify(this.definitions);
  }

  private add(definition: Definition): void {
    if (definition.kind === 'name') this.variables.push(definition);
    if (definition.kind === 'selector') {
      if (definition.method !== null) this.addMethod(definition.holder, this.catalogue.methodFor(definition.method));
    } else if (definition.kind === 'class') {
      // Where this run keeps each variable is no part of the format.
      this.definitions.push({ ...definition, properties: undefined });
    } else if (definition.kind !== 'source' && definition.kind !== 'method') {
      this.definitions.push(definition);
    }
  }

  private addMethod(holder: string, method: Method): void {
    const stored: StoredMethod = {
      kind: 'method',
      holder,
      selector: method.selector,
      source: storedSource(method, method.node),
      // A chunk file's category is a pragma of the tree that its source does not show.
      category: method.category ?? method.pragmaText('category:'),
      privacy: privacyOf(this.vm, method),
      environment: method.environment && this.tableKey(method.environment),
    };
    this.definitions.push(stored);
  }
}

/** Defines in a machine what a ProgramWriter described. */
export function installProgram(vm: Machine, text: string): Finding {
  const catalogue = new Catalogue(vm);
  const installer = new Installer(catalogue, () => {
    throw damaged('a method names the variable of a script');
  });
  for (const definition of JSON.parse(text) as StoredDefinition[]) {
    if (definition.kind !== 'method') {
      installer.install(definition);
      continue;
    }
    const source = sourceFrom(definition.source);
    const method = new Method(catalogue.classFor(definition.holder), definition.selector, {
      source,
      node: (source.dialect === 'little' ? parseLittleMethod : parseMethod)(source),
    });
    method.category = definition.category;
    if (definition.environment !== null) method.environment = catalogue.tableFor(definition.environment);
    vm.classes.install(method);
    if (definition.privacy !== 'public') setPrivacy(vm, method, definition.privacy);
  }
  return catalogue;
}
