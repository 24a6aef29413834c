// The objects that are never copied between isolates, and what a message says in their place:
//
//   global, table, name,    Transcript and its like, namespaces, their bindings, and compiled methods: every isolate
//   method                  has its own
//   shared                  objects in the shared heap, which semaphores, mutexes and queues enter when they first cross
//   cell, binding, object   references to what stays with its owner: variables, processes, futures
//   absent                  what cannot cross at all

import { isProcess } from '../processes/process.js';
import { methodObject, methodOf } from '../reflection/methods.js';
import { tableOf } from '../reflection/namespaces.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Shape } from '../runtime/shape.js';
import { textOf } from '../runtime/strings.js';
import type { Binding, StObject, StringObject } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import type { Description } from '../serializer/format.js';
import type { RemoteFuture } from './caller.js';
import type { Isolate } from './isolate.js';
import { crossesAsStandIn, isAbsent, newAbsent, newRemote } from './stand-ins.js';

/** What it takes for the instances of a shape to cross. */
export type Passage = 'copy' | 'cell' | 'binding' | 'table' | 'method' | 'shared' | 'stand-in' | 'none';

/**
 * A reference that is `counted` belongs to one message. A `lasting` one may be read any number of times. So may a
 * `leased` one, until its writer releases it; each reader therefore takes one of its own.
 */
export type Hold = 'counted' | 'lasting' | 'leased' | 'borrowed';

/** How a description says what its reader gets: no reference, one, or the right to take one. */
const Share = { none: 0, given: 1, toTake: 2 } as const;

export function nameOf(binding: Binding): string {
  return textOf(binding._key as StringObject);
}

/** Declared or not. */
export function bindingIn(table: VariableTable, name: string): Binding {
  return table.own(name) ?? table.undeclared().get(name) ?? table.reference(name);
}

export class Identities {
  private readonly passages = new Map<Shape, Passage>();
  private readonly tables = new WeakMap<Binding, VariableTable | null>();

  constructor(private readonly isolate: Isolate) {
    isolate.vm.classes.observers.push(() => this.passages.clear());
  }

  passageOf(object: StObject): Passage {
    let passage = this.passages.get(object.shape);
    if (passage === undefined) {
      passage = this.classify(object);
      this.passages.set(object.shape, passage);
    }
    return passage;
  }

  /** The table of a global, class variable or pool variable. A script's variable has none. */
  tableOf(binding: Binding): VariableTable | null {
    let table = this.tables.get(binding);
    if (table === undefined || (table !== null && !table.declared.has(nameOf(binding)))) {
      table = this.isolate.program.catalogue.tableHolding(binding) ?? null;
      this.tables.set(binding, table);
    }
    return table;
  }

  /** For an object that every isolate has its own of. */
  describeByName(object: StObject, passage: Passage): Description | undefined {
    const { program, vm } = this.isolate;
    const global = vm.kernel.instanceNames.get(object);
    if (global !== undefined) return ['global', global];
    const method = passage === 'method' ? methodOf(object) : undefined;
    if (method !== undefined) return ['method', program.describer.methodKey(method)];
    if (passage === 'table') return ['table', program.describer.tableKey(tableOf(object) as VariableTable)];
    const table = passage === 'binding' ? this.tableOf(object as Binding) : null;
    return table === null ? undefined : ['name', program.describer.tableKey(table), nameOf(object as Binding)];
  }

  describeByReference(object: StObject, hold: Hold): Description {
    const { program, references } = this.isolate;
    const { owner, number } = (hold === 'borrowed' && references.addressOf(object)) || references.retain(object);
    const share = hold === 'counted' ? Share.given : hold === 'leased' ? Share.toTake : Share.none;
    const passage = this.passageOf(object);
    if (passage === 'cell') return ['cell', owner, number, share];
    if (passage === 'binding') return ['binding', owner, number, share, nameOf(object as Binding)];
    return ['object', owner, number, share, program.keyOfClass(object.shape.info), ...this.counterpartOf(object)];
  }

  resolve(description: Description): StObject {
    const { program, sharing, vm } = this.isolate;
    const [kind, first, second] = description;
    switch (kind) {
      case 'global':
        return vm.kernel.bindingForKernel(first as string)?._value as StObject;
      case 'table':
        return program.namespaceForKey(first as string);
      case 'method':
        return methodObject(vm, program.methodForKey(first as string));
      case 'name':
        return bindingIn(program.catalogue.tableFor(first as string), second as string);
      case 'shared':
        this.isolate.guardAccess();
        return sharing.adopt(first as number);
      case 'absent':
        return newAbsent(program.classForKey(first as string));
      default:
        return this.resolveReference(description);
    }
  }

  /**
   * A process from `forkOnWorker` is two: the RemoteProcess of its caller, and the one that serves the call. Each turns
   * into the other when it reaches the other's isolate. Answers that isolate, the caller and the call's number.
   */
  private counterpartOf(object: StObject): number[] {
    if (!isProcess(object)) return [];
    const served = this.isolate.callee.callServedBy(object);
    if (served !== undefined) return [served.caller, served.caller, served.number];
    const call = (object._work as RemoteFuture | null | undefined)?.call;
    return call ? [call.callee, this.isolate.id, call.number] : [];
  }

  private counterpartIn(description: Description): StObject | undefined {
    const { callee, caller, id } = this.isolate;
    const [place, sender, number] = description.slice(5) as number[];
    if (place !== id) return undefined;
    return sender === id ? caller.followerOf(number) : callee.processServing(sender, number);
  }

  private resolveReference(description: Description): StObject {
    const [kind, owner, number, share, name] = description;
    const { courier, program, references, vm } = this.isolate;
    const address = { owner: owner as number, number: number as number };
    if (share === Share.toTake) references.claim(address);
    const count = share === Share.none ? 0 : 1;
    const counterpart = kind === 'object' && owner !== this.isolate.id ? this.counterpartIn(description) : undefined;
    if (counterpart !== undefined) {
      references.release(address, count);
      return counterpart;
    }
    return references.receive(address, count, () => {
      if (kind === 'object') return newRemote(program.classForKey(name as string));
      if (kind === 'cell') return courier.connect(vm.newCell(null), address.owner);
      if (kind === 'binding') return courier.connect(vm.newBinding(name as string, null), address.owner);
      throw new SmalltalkError(`a message from another thread describes an unknown kind of object, ${kind}`);
    });
  }

  private classify(object: StObject): Passage {
    const { sharing, vm } = this.isolate;
    const { info, layout } = object.shape;
    if (isAbsent(object)) return 'none';
    if (sharing.crossesByReference(object)) return 'shared';
    if (layout === 'cell') return 'cell';
    if (info === vm.shapes.binding.info) return 'binding';
    if (info.inheritsFrom(vm.classes.named('BindingDictionary'))) return 'table';
    if (info === vm.classes.named('CompiledMethod')) return 'method';
    if (crossesAsStandIn(info)) return 'stand-in';
    return info.natives.length > 0 || vm.kernel.instanceNames.has(object) ? 'none' : 'copy';
  }
}
