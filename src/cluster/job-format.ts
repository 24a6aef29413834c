// A job: a block with all that it reaches, and the present values of the variables outside it that it may use.
//
//   job       lineage, dialect, the block, variables
//   answer    the value or exception, the variables that the job has assigned
//
// Both ends keep the job's numbering of objects for the answer, so what came as a copy goes back as the original.

import { Namespaces, tableOf } from '../reflection/namespaces.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import { textOf } from '../runtime/strings.js';
import type { Binding, StObject, StringObject, Value } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import { DamagedData } from '../serializer/bytes.js';
import type { Catalogue } from '../serializer/catalogue.js';
import type { Description, ReadPolicy, WritePolicy } from '../serializer/format.js';
import type { GraphReader } from '../serializer/graph-reader.js';
import type { GraphWriter } from '../serializer/graph-writer.js';
import { Passage } from './passage.js';

/** The value of a cell or binding, or an instance variable of a class. */
export interface Variable {
  readonly holder: StObject;
  readonly name: string;
}

export function variableOf(holder: StObject): Variable {
  return { holder, name: 'value' };
}

export function propertyOf({ holder, name }: Variable): `_${string}` {
  const field = holder.shape?.info.fields.findLast((each) => each.name === name);
  if (field === undefined) throw new DamagedData(`it assigns the unknown variable ${name}`);
  return field.property;
}

export function writeVariable(writer: GraphWriter, variable: Variable): void {
  writer.out.byte(1);
  writer.graph(variable.holder);
  writer.out.text(variable.name);
  writer.graph(variable.holder[propertyOf(variable)]);
}

export function endVariables(writer: GraphWriter): void {
  writer.out.byte(0);
}

export function readVariables(reader: GraphReader): [Variable, Value][] {
  const variables: [Variable, Value][] = [];
  while (reader.input.byte() === 1) {
    variables.push([{ holder: reader.graph() as StObject, name: reader.input.text() }, reader.graph()]);
  }
  return variables;
}

/** The rules that both ends of a job have in common. They differ in how they come by keys. */
export abstract class JobPolicy implements WritePolicy, ReadPolicy {
  readonly passage: Passage;
  /** A script's variables, which belong to no table, by number. */
  protected readonly scriptVariables = new Map<number, Binding>();
  private readonly descriptions = new WeakMap<Binding, Description>();

  constructor(readonly catalogue: Catalogue) {
    this.passage = new Passage(catalogue.vm, this);
  }

  abstract nameClass(info: ClassInfo): string;
  abstract nameCode(code: Code): string;
  protected abstract nameTable(table: VariableTable): string;

  classNamed(key: string): ClassInfo {
    return this.catalogue.classFor(key);
  }

  codeNamed(key: string): Code {
    return this.catalogue.codeFor(key);
  }

  describe(object: StObject): Description | undefined {
    const { vm } = this.catalogue;
    if (object.shape.info === vm.shapes.binding.info) return this.describeBinding(object as Binding);
    const table = object.shape.info.natives.includes('table') ? tableOf(object) : undefined;
    if (table === undefined || vm.kernel.instanceNames.has(object)) return this.passage.describe(object);
    return ['table', this.nameTable(table)];
  }

  describeBinding(binding: Binding): Description {
    let description = this.descriptions.get(binding);
    if (description === undefined) {
      const name = textOf(binding._key as StringObject);
      const table = this.catalogue.tableHolding(binding);
      if (table === undefined) description = this.number(binding, this.scriptVariables.size, name);
      else description = ['name', this.nameTable(table), name];
      this.descriptions.set(binding, description);
    }
    return description;
  }

  resolve(description: Description): StObject {
    const { catalogue } = this;
    const [kind, key, name] = description as [string, string, string];
    if (kind === 'table') return catalogue.vm.service(Namespaces).objectOf(catalogue.tableFor(key));
    if (kind === 'name') return catalogue.tableFor(key).reference(name);
    if (kind !== 'variable') return this.passage.resolve(description);
    const number = Number(key);
    if (!this.scriptVariables.has(number)) this.number(catalogue.vm.newBinding(name, null), number, name);
    return this.scriptVariables.get(number) as Binding;
  }

  private number(binding: Binding, number: number, name: string): Description {
    const description: Description = ['variable', number, name];
    this.scriptVariables.set(number, binding);
    this.descriptions.set(binding, description);
    return description;
  }
}
