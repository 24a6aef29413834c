// A method, or a statement of a script. It costs almost nothing until it is first sent: the kernel's are not even
// parsed before then.

import type { Body, MethodNode, Pragma, Source } from '../syntax/ast.js';
import type { ClassInfo } from './class-info.js';
import { type Code, type Entry, Unit } from './code.js';
import type { Machine } from './machine.js';
import { primitiveEntry } from './primitive-entry.js';
import type { StObject } from './values.js';
import type { VariableTable } from './variable-table.js';

/** The text of a method. `node`'s ranges are offsets into `source`. */
export interface MethodSource {
  readonly source: Source;
  readonly node: MethodNode;
}

export class Method {
  readonly vm: Machine;
  /** The CompiledMethod that stands for this in Smalltalk, once someone has asked for it. */
  object: StObject | null = null;
  /** Overrides the `<category:>` pragma. */
  category: string | null = null;
  /** A script's own variables. They are looked up before instance variables and globals. */
  variables: VariableTable | null = null;
  /** Where globals are looked up, if not in the holder's environment. */
  environment: VariableTable | null = null;
  /** What sends call instead of `entry`, for a private or protected method. Follow a change with `vm.relink`. */
  guard: Entry | null = null;
  private analysis: Unit | null = null;
  private primitiveCall: Entry | null = null;

  constructor(
    readonly holder: ClassInfo,
    readonly selector: string,
    private text: MethodSource | (() => MethodSource),
    /** Kernel methods see the kernel's classes, even those that the user's have shadowed. */
    readonly isKernel: boolean = false,
  ) {
    this.vm = holder.vm;
    if (typeof text !== 'function') this.vm.optimizer.noteSource(text.source);
  }

  /** A script answers the value of its last statement. */
  get isScript(): boolean {
    return this.variables !== null;
  }

  get name(): string {
    return this.isScript ? 'script' : `${this.holder.name}>>${this.selector}`;
  }

  get source(): Source {
    return this.read().source;
  }

  get node(): MethodNode {
    return this.read().node;
  }

  get unit(): Unit {
    this.analysis ??= new Unit(this);
    return this.analysis;
  }

  get code(): Code {
    return this.unit.main;
  }

  get primitiveName(): string | null {
    return this.pragmaText('primitive:');
  }

  /** What a send calls: the primitive if there is one, else the statements. */
  get entry(): Entry {
    const name = this.primitiveName;
    if (name === null) return this.code.ready();
    this.primitiveCall ??= primitiveEntry(this, name);
    return this.primitiveCall;
  }

  pragma(selector: string): Pragma | undefined {
    return this.node.pragmas.find((pragma) => pragma.selector === selector);
  }

  /** The argument of a pragma, if it is a string or a symbol. */
  pragmaText(selector: string): string | null {
    const argument = this.pragma(selector)?.args[0];
    return argument?.type === 'string' || argument?.type === 'symbol' ? argument.value : null;
  }

  /** Makes the next send resolve names afresh. Follow it with `vm.relink`. Running activations keep their code. */
  reset(): void {
    this.analysis = null;
  }

  private read(): MethodSource {
    if (typeof this.text === 'function') this.text = this.text();
    return this.text;
  }
}

/** Statements to run with `vm.tailCall` or `vm.pushCall`, on a receiver of the class `holder`. */
export function compileScript(
  vm: Machine,
  source: Source,
  body: Body,
  variables: VariableTable,
  holder: ClassInfo = vm.shapes.nil.info,
): Method {
  const method = new Method(holder, 'doIt', {
    source,
    node: { ...body, kind: 'method', selector: 'doIt', pragmas: [] },
  });
  method.variables = variables;
  return method;
}
