// The caller's end of a job: packs a block, and unpacks its answer.

import { checkSize } from '../../workers/cluster/link.js';
import type { Future } from '../processes/futures.js';
import type { Machine } from '../runtime/machine.js';
import type { Block, StObject, Value } from '../runtime/values.js';
import { type ByteReader, ByteWriter } from '../serializer/bytes.js';
import { ObjectTable } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { GraphWriter } from '../serializer/graph-writer.js';
import { Call } from './call.js';
import { Edition } from './edition.js';
import { endVariables, propertyOf, readVariables, type Variable, writeVariable } from './job-format.js';

export class Jobs {
  private edition: Edition | null = null;

  constructor(private readonly vm: Machine) {
    vm.classes.observers.push(() => {
      this.edition = null;
    });
    vm.bindingObservers.push((table, name, _binding, event) => {
      if (event === 'declared' || event === 'removed') this.edition?.noteName(table, name, event === 'declared');
    });
  }

  /** The block is packed at once, so later changes to what it reaches do not affect the job. */
  start(block: Block, repeatable: boolean, future: Future): Call {
    this.edition ??= new Edition(this.vm);
    const { edition } = this;
    const table = new ObjectTable();
    const bytes = this.pack(edition, block, table);
    const { program } = edition;
    return new Call(
      this.vm,
      'a job on the cluster',
      future,
      ({ dispatcher }, listener) => dispatcher.submit({ program, bytes, repeatable, listener }),
      (input) => this.unpack(edition, input, table),
    );
  }

  private pack(edition: Edition, block: Block, table: ObjectTable): Uint8Array {
    const out = new ByteWriter();
    const writer = new GraphWriter(out, edition, table);
    const named = new Map<StObject, Variable>();
    const written = new Set<StObject>();
    const writeNamed = (): void => {
      for (const [holder, variable] of named) {
        if (!written.has(holder)) writeVariable(writer, variable);
        written.add(holder);
      }
    };
    edition.onVariable = (variable) => named.set(variable.holder, variable);
    edition.passage.isLenient = false;
    out.text(edition.lineage);
    out.text((this.vm.options.dialect as string | undefined) ?? '');
    writer.graph(block);
    writeNamed();
    // The job may never run the methods that name these, so what cannot go fails only if it is used.
    edition.passage.isLenient = true;
    for (const variable of edition.commonVariables())
      if (!written.has(variable.holder)) writeVariable(writer, variable);
    writeNamed();
    endVariables(writer);
    checkSize(out.bytes.length, 'the job');
    return out.bytes;
  }

  private unpack(edition: Edition, input: ByteReader, table: ObjectTable): Value {
    const reader = new GraphReader(this.vm, input, edition, table);
    const result = reader.graph();
    for (const [variable, value] of readVariables(reader)) {
      edition.declare(variable.holder);
      variable.holder[propertyOf(variable)] = value;
    }
    return result;
  }
}
