// Messages to published actors, and their answers. The two ends are different programs, so no code travels: an object
// arrives as an instance of the class that has the same name there.

import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { StObject, Value } from '../runtime/values.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { BLOCK_SEPARATOR, Catalogue, METACLASS_SUFFIX, SELECTOR_SEPARATOR } from '../serializer/catalogue.js';
import type { Description, ReadPolicy, WritePolicy } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { GraphWriter } from '../serializer/graph-writer.js';
import { Passage } from './passage.js';

/** Sets a program's class apart from the kernel's class of the same name. */
const OWN = '@';

export class Messages implements WritePolicy, ReadPolicy {
  private readonly passage: Passage;
  /** Knows the kernel, and nothing else. */
  private readonly catalogue: Catalogue;

  constructor(private readonly vm: Machine) {
    this.passage = new Passage(vm, this);
    this.catalogue = new Catalogue(vm);
  }

  write(out: ByteWriter, value: Value, isLenient: boolean): void {
    this.passage.isLenient = isLenient;
    new GraphWriter(out, this).graph(value);
  }

  read(input: ByteReader): Value {
    return new GraphReader(this.vm, input, this).graph();
  }

  nameClass(info: ClassInfo): string {
    return info.isKernel ? info.name : OWN + info.name;
  }

  classNamed(key: string): ClassInfo {
    if (!key.startsWith(OWN)) return this.catalogue.classFor(key);
    if (key.endsWith(METACLASS_SUFFIX)) return this.classNamed(key.slice(0, -METACLASS_SUFFIX.length)).meta;
    const name = key.slice(OWN.length);
    const global = infoOf(this.vm.globals.loaded().get(name)?._value ?? null);
    const info =
      global?.isKernel === false ? global : [...this.vm.classes.defined].findLast((each) => each.name === name);
    if (info !== undefined) return info;
    throw new SmalltalkError(
      `an instance of ${name} reached a program that does not define that class: define it at both ends`,
      'ClusterError',
    );
  }

  nameCode({ method, index }: Code): string {
    if (method.isKernel) return method.holder.name + SELECTOR_SEPARATOR + method.selector + BLOCK_SEPARATOR + index;
    throw new SmalltalkError(
      'a block cannot go to or from a published actor: use offloadToCluster to send code',
      'SharingError',
    );
  }

  codeNamed(key: string): Code {
    return this.catalogue.codeFor(key);
  }

  describe(object: StObject): Description | undefined {
    return this.passage.describe(object);
  }

  resolve(description: Description): StObject {
    return this.passage.resolve(description);
  }
}
