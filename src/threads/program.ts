// Keeps classes and methods the same in every isolate. Each change is written to a journal in shared memory, by the
// isolate that makes it; the others read on whenever they are about to meet anything from outside.

import { Journal, JournalError } from '../../workers/journal.js';
import { Namespaces } from '../reflection/namespaces.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Binding, StObject } from '../runtime/values.js';
import type { BindingEvent, VariableTable } from '../runtime/variable-table.js';
import { Catalogue } from '../serializer/catalogue.js';
import type { Definition } from '../serializer/definitions.js';
import { Describer } from '../serializer/describer.js';
import type { Description } from '../serializer/format.js';
import { Installer } from '../serializer/installer.js';

export interface ProgramClient {
  describeVariable(binding: Binding): Description | undefined;
  resolveVariable(description: Description): Binding;
  /** Code has changed, perhaps under a method that is running. */
  changed(): void;
}

/** Globals, class variables, namespaces and pools, as opposed to the variables of a script. */
export function isProgramWide(table: VariableTable, vm: Machine): boolean {
  return table === vm.globals || table.owner !== null || table.object !== null;
}

export class Program {
  readonly catalogue: Catalogue;
  readonly describer: Describer;
  /** True while another isolate's changes are being repeated here. */
  isInstalling = false;
  /** Counts the changes that could give running code another meaning. */
  version = 0;
  private readonly journal: Journal;
  private readonly installer: Installer;

  constructor(
    private readonly vm: Machine,
    journalBuffer: SharedArrayBuffer,
    writerId: number,
    private readonly client: ProgramClient,
  ) {
    this.journal = new Journal(journalBuffer, writerId);
    this.catalogue = new Catalogue(vm);
    this.installer = new Installer(this.catalogue, (description) => client.resolveVariable(description));
    this.describer = new Describer(this.catalogue, {
      origin: String(writerId),
      emit: (definition) => this.append(definition),
      describeVariable: (binding) => client.describeVariable(binding),
    });
  }

  /** Publishes all that has been defined on this machine, now and from now on. */
  publish(): void {
    const { vm } = this;
    this.describer.describeAll();
    vm.classes.observers.push((info, selector) => this.classChanged(info, selector));
    vm.service(Namespaces).importObservers.push((table) => {
      this.version++;
      this.describer.describeImports(table);
    });
    vm.bindingObservers.push((table, name, _binding, event) => this.tableChanged(table, name, event));
  }

  catchUp(): void {
    if (this.isInstalling || !this.journal.hasNews) return;
    this.isInstalling = true;
    try {
      this.journal.read((text, isOwn) => {
        if (isOwn) return;
        const definition: Definition = JSON.parse(text);
        this.installer.install(definition);
        if (definition.kind !== 'method' && definition.kind !== 'source') this.client.changed();
      });
    } finally {
      this.isInstalling = false;
    }
  }

  keyOfClass(info: ClassInfo): string {
    return this.describer.classKey(info);
  }

  classForKey(key: string): ClassInfo {
    this.catchUp();
    return this.catalogue.classFor(key);
  }

  keyOfCode(code: Code): string {
    return this.describer.codeKey(code);
  }

  codeForKey(key: string): Code {
    this.catchUp();
    return this.catalogue.codeFor(key);
  }

  methodForKey(key: string): Method {
    this.catchUp();
    return this.catalogue.methodFor(key);
  }

  namespaceForKey(key: string): StObject {
    this.catchUp();
    return this.vm.service(Namespaces).objectOf(this.catalogue.tableFor(key));
  }

  recoverFrom(deadIsolate: number): void {
    this.journal.recoverFrom(deadIsolate);
  }

  private append(definition: Definition): void {
    try {
      this.journal.append(JSON.stringify(definition));
    } catch (error) {
      throw error instanceof JournalError ? new SmalltalkError(error.message, 'SharingError') : error;
    }
  }

  private classChanged(info: ClassInfo, selector: string | undefined): void {
    const { describer } = this;
    this.version++;
    if (this.isInstalling) return;
    if (!describer.knows(info)) describer.classKey(info);
    else if (selector === undefined) describer.describeClass(info);
    else describer.describeSelector(info, selector);
  }

  private tableChanged(table: VariableTable, name: string, event: BindingEvent): void {
    if (event === 'made' || event === 'referenced' || !isProgramWide(table, this.vm)) return;
    if (table !== this.vm.globals) this.version++;
    if (!this.isInstalling) this.describer.describeName(table, name, event === 'declared');
  }
}
