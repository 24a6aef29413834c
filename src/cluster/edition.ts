// The caller's program as workers get it: the definitions of its classes, followed by those of the script statements
// whose blocks have been sent. An edition only grows, and a change to any class or method starts a new one. A worker
// keeps a machine for each edition, so no two programs, or versions of one, ever meet.

import { checkSize } from '../../workers/cluster/link.js';
import { tableOf } from '../reflection/namespaces.js';
import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { textOf } from '../runtime/strings.js';
import { type Binding, isObject, type StObject, type StringObject } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import { Catalogue } from '../serializer/catalogue.js';
import { Describer } from '../serializer/describer.js';
import { bindingsNamedIn } from '../serializer/names.js';
import type { Body, Statement } from '../syntax/ast.js';
import { childrenOf } from '../syntax/tree.js';
import { JobPolicy, type Variable, variableOf } from './job-format.js';

export class Edition extends JobPolicy {
  readonly lineage = crypto.randomUUID();
  /** Told of the variables that each block's code names, as the block is written. */
  onVariable: (variable: Variable) => void = () => {};
  private readonly vm: Machine;
  private readonly describer: Describer;
  private readonly lines: string[] = [];
  private built: Uint8Array | null = null;
  private readonly namedByCode = new WeakMap<Code, Binding[]>();
  private readonly namedByMethods = new Set<Binding>();
  private readonly globalNames: Set<string>;
  private readonly classSide: Variable[] = [];

  constructor(vm: Machine) {
    super(new Catalogue(vm));
    this.vm = vm;
    this.describer = new Describer(this.catalogue, {
      origin: 'caller',
      emit: (definition) => {
        this.lines.push(JSON.stringify(definition));
        this.built = null;
      },
      describeVariable: (binding) => {
        const description = this.describeBinding(binding);
        return description[0] === 'variable' ? description : undefined;
      },
    });
    this.describer.describeAll();
    this.globalNames = new Set(vm.globals.declared);
    for (const info of [...vm.classes.defined, ...vm.kernel.loadedClasses()]) this.survey(info);
    this.surveyNamespace(vm.globals);
  }

  get program(): Uint8Array {
    if (this.built === null) {
      const bytes = Buffer.from(this.lines.join('\n'));
      checkSize(bytes.length, 'the program');
      this.built = bytes;
    }
    return this.built;
  }

  /** Those that any job may use, because some method names them. */
  commonVariables(): Variable[] {
    return [...[...this.namedByMethods].filter((binding) => this.travels(binding)).map(variableOf), ...this.classSide];
  }

  /** A variable has been declared or removed since the edition began. */
  noteName(table: VariableTable, name: string, isDeclared: boolean): void {
    if (table === this.vm.globals && isDeclared !== this.globalNames.has(name)) {
      this.describer.describeName(table, name, isDeclared);
      if (isDeclared) this.globalNames.add(name);
      else this.globalNames.delete(name);
    }
  }

  /** Makes sure that a variable which a job has assigned exists here. */
  declare(holder: StObject): void {
    if (holder.shape.info !== this.vm.shapes.binding.info) return;
    const [kind, table, name] = this.describeBinding(holder as Binding) as [string, string, string];
    if (kind === 'name') this.catalogue.tableFor(table).declare(name);
  }

  nameClass(info: ClassInfo): string {
    return this.describer.classKey(info);
  }

  nameCode(code: Code): string {
    let named = this.namedByCode.get(code);
    if (named === undefined) {
      named = code.method.isKernel ? [] : this.namedIn(code.method, code.body);
      this.namedByCode.set(code, named);
    }
    for (const binding of named) if (this.travels(binding)) this.onVariable(variableOf(binding));
    return this.describer.codeKey(code);
  }

  protected nameTable(table: VariableTable): string {
    return this.describer.tableKey(table);
  }

  /** A worker has the kernel's variables already, and each class under its own name. */
  private travels(binding: Binding): boolean {
    const [kind, table, name] = this.describeBinding(binding) as [string, string, string];
    if (kind === 'variable') return true;
    if (!this.catalogue.tableFor(table).declared.has(name)) return false;
    const info = infoOf(binding._value);
    return info === undefined || info.isKernel || info.name !== textOf(binding._key as StringObject);
  }

  private survey(info: ClassInfo): void {
    for (const method of [...info.loadedMethods, ...info.meta.loadedMethods]) {
      if (!method.isKernel) for (const binding of this.namedIn(method, method.node)) this.namedByMethods.add(binding);
    }
    let ancestor: ClassInfo | null = info;
    while (ancestor !== null && !ancestor.isKernel) ancestor = ancestor.superclass;
    for (const { name } of info.meta.fields.slice(ancestor?.meta.fields.length ?? 0)) {
      this.classSide.push({ holder: info.object, name });
    }
  }

  /** A dotted name is resolved through the namespaces on its way, and may end at any variable in them. */
  private surveyNamespace(table: VariableTable): void {
    for (const name of table.declared) {
      const binding = table.own(name) as Binding;
      const inner =
        isObject(binding._value) && infoOf(binding._value) === undefined ? tableOf(binding._value) : undefined;
      if (this.namedByMethods.has(binding) && inner === undefined) continue;
      if (table !== this.vm.globals || inner !== undefined) this.namedByMethods.add(binding);
      if (inner?.parent === table) this.surveyNamespace(inner);
    }
  }

  /** A symbol counts as naming the global of that name, for the sake of `Smalltalk at: #Name`. */
  private namedIn(method: Method, body: Body): Binding[] {
    const named = [...bindingsNamedIn(method, body, 'any').values()];
    const { globals } = this.vm;
    const pending: Statement[] = [...body.statements];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (const child of childrenOf(node)) pending.push(child);
      if (node.kind === 'literal' && node.literal.type === 'symbol' && globals.declared.has(node.literal.value)) {
        named.push(globals.own(node.literal.value) as Binding);
      }
    }
    return named;
  }
}
