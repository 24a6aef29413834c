// Reads what a StoreWriter wrote. The objects then need finishing in Smalltalk: see rebuilding.ts.

import { Namespaces } from '../reflection/namespaces.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { textOf } from '../runtime/strings.js';
import type { Binding, StObject, StringObject, Value } from '../runtime/values.js';
import { ByteReader } from '../serializer/bytes.js';
import type { Description, ReadPolicy } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { damaged, type Kind, unseal } from './container.js';
import { type Finding, Note } from './format.js';
import { Paths } from './paths.js';
import { installProgram } from './program.js';
import { Rebuilding } from './rebuilding.js';
import { blockFromText } from './sources.js';

export function readStored(vm: Machine, kind: Kind, bytes: Uint8Array): Rebuilding {
  const input = new ByteReader(unseal(kind, bytes));
  try {
    const finding = kind === 'snapshot' ? installProgram(vm, input.text()) : new Paths(vm);
    return new StoreReader(vm, input, finding, kind).read();
  } catch (error) {
    if (error instanceof SmalltalkError) throw new SmalltalkError(error.message, 'StorageError');
    throw damaged((error as Error).message);
  }
}

class StoreReader implements ReadPolicy {
  private readonly graph: GraphReader;
  private readonly codes: Code[] = [];
  private readonly replacements = new Map<StObject, Value>();
  /** Owners and their dependents in turn. */
  private readonly dependents: Value[] = [];
  /** What holds restored objects without being one: bindings and classes. */
  private readonly holders: StObject[] = [];

  constructor(
    private readonly vm: Machine,
    private readonly input: ByteReader,
    private readonly finding: Finding,
    private readonly kind: Kind,
  ) {
    this.graph = new GraphReader(vm, input, this);
  }

  read(): Rebuilding {
    const { vm, input } = this;
    const root = this.graph.graph();
    for (let note = input.byte(); note !== Note.end; note = input.byte()) this.readNote(note);
    const outcome = vm.newArray([root, vm.newArray(this.dependents)]);
    const rebuilding = new Rebuilding(vm, outcome, this.holders, this.graph.table.objects);
    for (const [placeholder, object] of this.replacements) rebuilding.replace(placeholder, object);
    return rebuilding;
  }

  classNamed(key: string): ClassInfo {
    return this.finding.classFor(key);
  }

  codeNamed(text: string): Code {
    const code = blockFromText(text, this.finding);
    this.codes.push(code);
    return code;
  }

  resolve([kind, name]: Description): StObject {
    const { vm } = this;
    if (kind === 'placeholder') return vm.classes.named('DumperPlaceholder').shape.create();
    if (kind === 'table') return vm.service(Namespaces).objectOf(this.finding.tableFor(`${name}`));
    const global = kind === 'global' ? vm.kernel.bindingForKernel(`${name}`) : undefined;
    if (global === undefined) throw damaged(`it refers to an unknown ${kind}`);
    return global._value as StObject;
  }

  private readNote(note: number): void {
    const { graph, input } = this;
    if (note > Note.scriptVariable && this.kind === 'dump') throw damaged('a dump holds a part of a snapshot');
    switch (note) {
      case Note.replacement:
      case Note.proxy: {
        const placeholder = graph.value() as StObject;
        if (placeholder.shape.info.name !== 'DumperPlaceholder') throw damaged('a note is about the wrong object');
        placeholder._proxy = graph.graph();
        if (note === Note.replacement) this.replacements.set(placeholder, placeholder._proxy);
        break;
      }
      case Note.scriptVariable: {
        const { variables } = this.codes[input.count()].method;
        const binding = graph.graph() as Binding;
        variables?.adopt(textOf(binding._key as StringObject), binding);
        this.holders.push(binding);
        break;
      }
      case Note.variable:
        this.assign(this.finding.tableFor(input.text()).declare(input.text()), '_value');
        break;
      case Note.classField: {
        const info = this.classNamed(input.text());
        const name = input.text();
        this.assign(info.object, info.meta.fields.findLast((field) => field.name === name)?.property);
        break;
      }
      case Note.dependents:
        this.dependents.push(graph.value(), graph.graph());
        break;
      default:
        throw damaged(`${note} is no kind of note`);
    }
  }

  private assign(holder: StObject, property: `_${string}` | undefined): void {
    const value = this.graph.graph();
    if (property !== undefined) holder[property] = value;
    this.holders.push(holder);
  }
}
