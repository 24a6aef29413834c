// Writes a dump or a snapshot, in turns with Smalltalk.
//
// Some objects cannot be written without running Smalltalk: those with a proxy, a hook, or state in the host. Each is
// written as a placeholder and handed back; Smalltalk answers what stands for it, and that is written as a note, which
// may bring up more of them. So every object is visited once, however deeply proxies nest.

import { tableOf } from '../reflection/namespaces.js';
import { type ClassInfo, infoOf } from '../runtime/class-info.js';
import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Shape } from '../runtime/shape.js';
import type { Binding, StObject, Value } from '../runtime/values.js';
import { ByteWriter } from '../serializer/bytes.js';
import type { Description, WritePolicy } from '../serializer/format.js';
import { GraphWriter } from '../serializer/graph-writer.js';
import { bindingsNamedIn } from '../serializer/names.js';
import { seal } from './container.js';
import { type Naming, Note } from './format.js';
import { Paths } from './paths.js';
import { ProgramWriter } from './program.js';
import { blockToText } from './sources.js';

const HOOKS = ['binaryRepresentationObject', 'preStore', 'privateIsOfThisRun'];

/** Whether the class has a method for the selector other than Object's. */
export function overrides(info: ClassInfo, selector: string): boolean {
  const method = info.lookup(selector);
  return method !== undefined && method.holder !== info.vm.classes.named('Object');
}

export class StoreWriter implements WritePolicy {
  private readonly out = new ByteWriter();
  private readonly graph = new GraphWriter(this.out, this);
  private readonly program: ProgramWriter | null;
  private readonly naming: Naming;
  private readonly needs = new Map<Shape, boolean>();
  /** Copies that are written as they are, whatever their class. */
  private readonly plain = new Set<Value>();
  private readonly scriptVariables: [code: number, variable: Binding][] = [];
  private deferred: StObject[] = [];
  private codeCount = 0;
  private variablesWritten = 0;
  private objectsInspected = 0;

  constructor(
    private readonly vm: Machine,
    root: Value,
    /** The classes for which a proxy class has been registered. */
    private readonly proxied: readonly ClassInfo[],
    isSnapshot: boolean,
  ) {
    this.program = isSnapshot ? new ProgramWriter(vm) : null;
    this.naming = this.program ?? new Paths(vm);
    this.graph.graph(root);
  }

  /** Writes all that it can. Answers the objects for which it then needs `replace`; none means that it has finished. */
  advance(): StObject[] {
    while (this.writeScriptVariable() || this.writeVariable() || this.inspectObject());
    const { deferred } = this;
    this.deferred = [];
    return deferred;
  }

  /** `standIn` is a proxy, or else the object to store in place of the original. */
  replace(original: StObject, standIn: Value, isProxy: boolean): void {
    if (!isProxy) this.plain.add(standIn);
    this.out.byte(isProxy ? Note.proxy : Note.replacement);
    this.graph.value(original);
    this.graph.graph(standIn);
  }

  finish(): Uint8Array {
    this.out.byte(Note.end);
    if (this.program === null) return seal('dump', this.out.bytes);
    const payload = new ByteWriter();
    payload.text(this.program.toText());
    payload.raw(this.out.bytes);
    return seal('snapshot', payload.bytes);
  }

  nameClass(info: ClassInfo): string {
    return this.naming.classKey(info);
  }

  nameCode(code: Code): string {
    const number = this.codeCount++;
    const { method } = code;
    for (const [name, binding] of method.isScript ? bindingsNamedIn(method, code.body, 'any') : []) {
      if (method.variables?.find(name) === binding) this.scriptVariables.push([number, binding]);
    }
    return blockToText(code, this.naming);
  }

  describe(object: StObject): Description | undefined {
    const global = this.vm.kernel.instanceNames.get(object);
    if (global !== undefined) return ['global', global];
    if (!this.needsSmalltalk(object.shape) || this.plain.has(object)) return undefined;
    const table = tableOf(object);
    if (table !== undefined) return ['table', this.naming.tableKey(table)];
    this.deferred.push(object);
    return ['placeholder'];
  }

  private needsSmalltalk(shape: Shape): boolean {
    let needs = this.needs.get(shape);
    if (needs === undefined) {
      const { info, layout } = shape;
      needs =
        layout === 'opaque' ||
        info.natives.length > 0 ||
        HOOKS.some((selector) => overrides(info, selector)) ||
        this.proxied.some((ancestor) => info.inheritsFrom(ancestor));
      this.needs.set(shape, needs);
    }
    return needs;
  }

  // Each of these writes the next notes of its kind, and answers false if there are none so far.

  private writeScriptVariable(): boolean {
    const next = this.scriptVariables.pop();
    if (next === undefined) return false;
    this.out.byte(Note.scriptVariable);
    this.out.count(next[0]);
    this.graph.graph(next[1]);
    return true;
  }

  private writeVariable(): boolean {
    const next = this.program?.variables[this.variablesWritten];
    if (next === undefined) return false;
    this.variablesWritten++;
    this.writeNamed(
      Note.variable,
      next.table,
      next.name,
      this.program?.tableFor(next.table).own(next.name)?._value ?? null,
    );
    return true;
  }

  private inspectObject(): boolean {
    const object = this.graph.table.objects[this.objectsInspected];
    if (object === undefined || this.program === null) return false;
    this.objectsInspected++;
    const info = infoOf(object);
    for (const { name, property } of info?.isKernel === false && info.soleInstance === null ? info.meta.fields : []) {
      this.writeNamed(Note.classField, this.nameClass(info as ClassInfo), name, object[property]);
    }
    const dependents = (this.vm.primitive('dependents.get') as (object: Value) => Value)(object);
    if (dependents !== null) {
      this.out.byte(Note.dependents);
      this.graph.value(object);
      this.graph.graph(dependents);
    }
    return true;
  }

  private writeNamed(note: number, owner: string, name: string, value: Value): void {
    this.out.byte(note);
    this.out.text(owner);
    this.out.text(name);
    this.graph.graph(value);
  }
}
