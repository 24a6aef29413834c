// Named bindings: the globals, a namespace, a pool, a class's variables or a script's.

import type { Machine } from './machine.js';
import type { Binding, StObject, Value } from './values.js';

export class VariableTable {
  /** The Smalltalk object that stands for this table, if there is one. */
  object: StObject | null = null;
  /** Hears of each name that is declared or removed. */
  onChange: ((name: string) => void) | null = null;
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
    if (made !== undefined) this.bindings.set(name, made);
    return made;
  }

  /** Looks here, then in the parents. */
  find(name: string): Binding | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }

  /** The binding in this table, added with the value nil if there is none. */
  declare(name: string): Binding {
    return this.own(name) ?? this.adopt(name, this.takePending(name) ?? this.vm.newBinding(name, null));
  }

  adopt(name: string, binding: Binding): Binding {
    this.bindings.set(name, binding);
    this.onChange?.(name);
    return binding;
  }

  /** The binding that code should use for a name, declared yet or not. */
  reference(name: string): Binding {
    let binding = this.find(name) ?? this.pending.get(name);
    if (binding === undefined) {
      binding = this.vm.newBinding(name, null);
      this.pending.set(name, binding);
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
    this.pending.set(name, binding);
    binding._value = null;
    this.onChange?.(name);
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
}
