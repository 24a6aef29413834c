// The caller's end of a job: packs a block, and unpacks its answer.

import { checkSize } from '../../workers/cluster/link.js';
import type { Future } from '../processes/futures.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Binding, Block, StObject, Value } from '../runtime/values.js';
import { type ByteReader, ByteWriter } from '../serializer/bytes.js';
import { ObjectTable } from '../serializer/format.js';
import { GraphReader } from '../serializer/graph-reader.js';
import { GraphWriter } from '../serializer/graph-writer.js';
import { Call } from './call.js';
import { Edition } from './edition.js';
import { endVariables, propertyOf, readVariables, type Variable, variableOf, writeVariable } from './job-format.js';

/** The values that a job was given for its variables. */
type Sent = [Variable, Value][];

/**
 * A job that assigns a variable which has changed at home meanwhile would undo that change. Two such cases lose
 * nothing: a flag that is set twice, and a global or class variable that several jobs initialise lazily.
 */
function checkAssignment(edition: Edition, variable: Variable, value: Value, sent: Sent): void {
  const { holder, name } = variable;
  const given = sent.find(([each]) => each.holder === holder && each.name === name);
  const present = holder[propertyOf(variable)];
  if (given === undefined || present === given[1] || (typeof value === 'boolean' && value === present)) return;
  const isBinding = holder.shape.info === holder.shape.vm.shapes.binding.info;
  const [kind, , label] = isBinding ? edition.describeBinding(holder as Binding) : [holder.shape.layout, '', name];
  if (given[1] === null && kind !== 'variable' && kind !== 'cell') return;
  throw new SmalltalkError(
    `the job assigned ${kind === 'cell' ? 'an outer variable' : label}, which has changed since the job was sent, so ` +
      'none of its assignments was made: have each job answer its part, and combine the answers here',
    'SharingError',
  );
}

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
    const sent: Sent = [];
    const bytes = this.pack(edition, block, table, sent);
    const { program } = edition;
    return new Call(
      this.vm,
      'a job on the cluster',
      future,
      ({ dispatcher }, listener) => dispatcher.submit({ program, bytes, repeatable, listener }),
      (input) => this.unpack(edition, input, table, sent),
    );
  }

  private pack(edition: Edition, block: Block, table: ObjectTable, sent: Sent): Uint8Array {
    const out = new ByteWriter();
    const writer = new GraphWriter(out, edition, table);
    const named = new Map<StObject, Variable>();
    const written = new Set<StObject>();
    const send = (variable: Variable): void => {
      sent.push([variable, variable.holder[propertyOf(variable)]]);
      writeVariable(writer, variable);
    };
    const writeNamed = (): void => {
      for (const [holder, variable] of named) {
        if (!written.has(holder)) send(variable);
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
    for (const variable of edition.commonVariables()) if (!written.has(variable.holder)) send(variable);
    writeNamed();
    endVariables(writer);
    for (const each of table.objects) if (each.shape.layout === 'cell') sent.push([variableOf(each), each._value]);
    checkSize(out.bytes.length, 'the job');
    return out.bytes;
  }

  private unpack(edition: Edition, input: ByteReader, table: ObjectTable, sent: Sent): Value {
    const reader = new GraphReader(this.vm, input, edition, table);
    const result = reader.graph();
    const assigned = readVariables(reader);
    for (const [variable, value] of assigned) checkAssignment(edition, variable, value, sent);
    for (const [variable, value] of assigned) {
      edition.declare(variable.holder);
      variable.holder[propertyOf(variable)] = value;
    }
    return result;
  }
}
