// Named bindings: the globals, a namespace, a pool, a class's variables or a script's.

import type { ClassInfo } from './class-info.js';
import type { Machine } from './machine.js';
import type { Binding, StObject, Value } from './values.js';

/** A lazy binding is `made`, an undeclared name is first `referenced`, and a name is `declared` (again) or `removed`. */
export type BindingEvent = 'made' | 'referenced' | 'declared' | 'removed';

export type BindingObserver = (table: VariableTable, name: string, binding: Binding, event: BindingEvent) => void;

export class VariableTable {
  /** The Smalltalk object that stands for this table, if there is one. */
  object: StObject | null = null;
  /** The class whose class variables these are, if they are. */
  owner: ClassInfo | null = null;
  /** The names that programs have declared, as opposed to those that the kernel provides. */
  readonly declared = new Set<string>();
  private readonly bindings = new Map<string, Binding>();
  /** Names that code has used before their declaration. Declaring one keeps its binding, so that code sees it. */
  private readonly pending = new Map<string, Binding>();

  constructor(
    private readonly vm: Machine,
    readonly parent: VariableTable | null = null,
    /** Bindings that are made when they are first asked for. */
    private lazy: { names(): string[]; bindingFor(name: string): Binding | undefined } | null = null,
  ) {}

  /** Declares names whose bindings are made on first use, which lets classes load before VariableBinding has. */
  provide(names: string[]): void {
    if (names.length === 0) return;
    const bindingFor = (name: string): Binding | undefined =>
      names.includes(name) ? this.vm.newBinding(name, null) : undefined;
    this.lazy = { names: () => names, bindingFor };
  }

  /** Looks in this table alone. */
  own(name: string): Binding | undefined {
    const binding = this.bindings.get(name);
    if (binding !== undefined || this.lazy === null || this.pending.has(name)) return binding;
    const made = this.lazy.bindingFor(name);
    if (made === undefined) return undefined;
    this.bindings.set(name, made);
    return this.announce(name, made, 'made');
  }

  /** Looks here, then in the parents. */
  find(name: string): Binding | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }

  /** The binding in this table, added with the value nil if there is none. */
  declare(name: string): Binding {
    return this.adopt(name, this.own(name) ?? this.takePending(name) ?? this.vm.newBinding(name, null));
  }

  adopt(name: string, binding: Binding): Binding {
    this.bindings.set(name, binding);
    this.declared.add(name);
    return this.announce(name, binding, 'declared');
  }

  /** The binding that code should use for a name, declared yet or not. */
  reference(name: string): Binding {
    let binding = this.find(name) ?? this.pending.get(name);
    if (binding === undefined) {
      binding = this.vm.newBinding(name, null);
      this.pending.set(name, binding);
      this.announce(name, binding, 'referenced');
    }
    return binding;
  }

  /** Gives up the binding of an undeclared name. */
  takePending(name: string): Binding | undefined {
    const binding = this.pending.get(name);
    this.pending.delete(name);
    return binding;
  }

  /** Code that uses the name sees nil until it is declared again. Answers the value that it had. */
  remove(name: string): Value | undefined {
    const binding = this.own(name);
    if (binding === undefined) return undefined;
    const value = binding._value;
    this.bindings.delete(name);
    this.declared.delete(name);
    this.pending.set(name, binding);
    binding._value = null;
    this.announce(name, binding, 'removed');
    return value;
  }

  names(): string[] {
    const lazy = this.lazy?.names().filter((name) => !this.pending.has(name)) ?? [];
    return [...new Set([...lazy, ...this.bindings.keys()])];
  }

  /** The bindings that exist so far, without making the lazy ones. */
  loaded(): ReadonlyMap<string, Binding> {
    return this.bindings;
  }

  undeclared(): ReadonlyMap<string, Binding> {
    return this.pending;
  }

  private announce(name: string, binding: Binding, event: BindingEvent): Binding {
    for (const observer of this.vm.bindingObservers) observer(this, name, binding, event);
    return binding;
  }
}
