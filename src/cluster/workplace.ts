// The worker's end of jobs: a machine that holds one edition of one caller's program.

import { startMachine } from '../cli/start.js';
import { Processes } from '../processes/processes.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Output } from '../runtime/output.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Shape } from '../runtime/shape.js';
import type { Binding, StObject, Value } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { Catalogue } from '../serializer/catalogue.js';
import type { Definition } from '../serializer/definitions.js';
import { Describer } from '../serializer/describer.js';
import { ObjectTable } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { GraphWriter } from '../serializer/graph-writer.js';
import { Installer } from '../serializer/installer.js';
import { copyShapeOf } from '../threads/read-only.js';
import { Cluster } from './cluster.js';
import {
  endVariables,
  JobPolicy,
  propertyOf,
  readVariables,
  type Variable,
  variableOf,
  writeVariable,
} from './job-format.js';
import { writeFault, writeOutcome } from './outcome.js';
import { Publications } from './publications.js';

const ENDINGS = {
  terminated: 'the job was terminated on the worker',
  deadlocked: 'the job waited for something that nothing on the worker could bring about',
  failed: 'the job failed on the worker',
} as const;

export class Workplace extends JobPolicy {
  private readonly vm: Machine;
  private readonly processes: Processes;
  private readonly installer: Installer;
  private readonly describer: Describer;
  /** How many bytes of the program are installed. */
  private installed = 0;
  /** The globals that the running job has made. */
  private declared: Binding[] = [];

  static async open(options: Record<string, unknown>, output: Output): Promise<Workplace> {
    const vm = await startMachine(options, (machine) => {
      machine.output = output;
    });
    return new Workplace(vm);
  }

  private constructor(vm: Machine) {
    super(new Catalogue(vm));
    this.vm = vm;
    this.processes = vm.service(Processes);
    this.installer = new Installer(this.catalogue, (description) => this.resolve(description) as Binding);
    this.describer = new Describer(this.catalogue, {
      origin: 'worker',
      emit: () => {
        throw new SmalltalkError(
          'the answer needs code that the job has compiled, which stays on the worker',
          'SharingError',
        );
      },
      describeVariable: () => undefined,
    });
    vm.bindingObservers.push((table, _name, binding, event) => {
      if (event === 'declared' && table === vm.globals) this.declared.push(binding);
    });
  }

  /** A job has quit. */
  get hasEnded(): boolean {
    return this.processes.program.hasEnded;
  }

  /** It has published actors, or is still answering them. */
  get isInUse(): boolean {
    return !this.hasEnded && (this.vm.startedService(Publications)?.isInUse ?? false);
  }

  /** Takes the job from after its header, and answers its outcome. */
  async run(program: Uint8Array, input: ByteReader, signal: AbortSignal): Promise<Uint8Array> {
    const table = new ObjectTable();
    this.install(program);
    const reader = new GraphReader(this.vm, input, this, table);
    const block = reader.graph();
    const given = readVariables(reader);
    for (const [variable, value] of given) variable.holder[propertyOf(variable)] = value;
    for (const object of table.objects)
      if (object.shape.layout === 'cell') given.push([variableOf(object), object._value]);
    this.declared = [];

    const cluster = this.vm.classes.named('Cluster').object;
    const options = { name: 'job', detectDeadlock: true, signal };
    const ending = await this.processes.evaluate(cluster, 'privateRun:', [block], options);
    this.vm.output.flush();
    if (ending.kind !== 'answered') return writeFault(new SmalltalkError(ENDINGS[ending.kind], 'ClusterError'));
    return writeOutcome(ending.value, (out, result, hasFailed) => this.answer(out, table, result, hasFailed, given));
  }

  /** Withdraws its actors, and settles when they have answered what they were sent. */
  async drain(): Promise<void> {
    await this.vm.startedService(Publications)?.drain();
  }

  /** Processes that its jobs have left behind end without their cleanups. */
  async close(): Promise<void> {
    this.processes.program.end(0);
    await this.vm.startedService(Cluster)?.close();
  }

  nameClass(info: ClassInfo): string {
    if (!this.describer.knows(info)) {
      throw new SmalltalkError(`the job has defined the class ${info.name}, which stays on the worker`, 'SharingError');
    }
    return this.describer.classKey(info);
  }

  nameCode(code: Code): string {
    return this.describer.codeKey(code);
  }

  /** What a job is given is read-only, since a change to it would be lost. Assignments to variables do go back. */
  shapeFor(info: ClassInfo): Shape {
    if (info.shape.layout === 'cell' || info.inheritsFrom(this.vm.classes.named('Number'))) return info.shape;
    this.vm.guardAccess();
    return copyShapeOf(info);
  }

  protected nameTable(table: VariableTable): string {
    return this.describer.tableKey(table);
  }

  private install(program: Uint8Array): void {
    if (program.length <= this.installed) return;
    const text = Buffer.from(program.buffer, program.byteOffset, program.length).toString('utf8', this.installed);
    const definitions = text.split('\n').flatMap((line): Definition[] => (line === '' ? [] : [JSON.parse(line)]));
    this.installed = program.length;
    for (const definition of definitions) this.installer.install(definition);
    for (const info of this.vm.classes.defined) {
      if (info.environment.declared.has(info.name)) (info.environment.own(info.name) as Binding)._value = info.object;
    }
  }

  private answer(
    out: ByteWriter,
    table: ObjectTable,
    result: Value,
    hasFailed: boolean,
    given: [Variable, Value][],
  ): void {
    const writer = new GraphWriter(out, this, table);
    const known = new Set<StObject>(given.map(([{ holder }]) => holder));
    const assigned = [
      ...given
        .filter(([variable, value]) => variable.holder[propertyOf(variable)] !== value)
        .map(([variable]) => variable),
      ...[...new Set(this.declared)].filter((binding) => !known.has(binding)).map(variableOf),
    ];
    // An exception holds its receiver, and that must not keep it from arriving.
    this.passage.isLenient = hasFailed;
    writer.graph(result);
    for (const variable of assigned) writeVariable(writer, variable);
    endVariables(writer);
  }
}
