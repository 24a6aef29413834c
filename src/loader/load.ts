// One loading of programs, a step at a time. A SourceLoader in Smalltalk asks for each step, so the statements of a
// file run on the stack of whichever process loads it, and may wait, fail or be preempted like any other code.

import { bodyOf, type Declaration, type Evaluation, type Item, type Program } from '../formats/items.js';
import { Namespaces } from '../reflection/namespaces.js';
import { NativePoint } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import { compileScript } from '../runtime/method.js';
import type { Answer, StObject } from '../runtime/values.js';
import { VariableTable } from '../runtime/variable-table.js';
import { formatExcerpt, SourceError } from '../syntax/diagnostic.js';
import { Definer } from './definitions.js';

export interface LoaderObject extends StObject {
  load: Load | null;
}

/** `[condition, caller, action]`: receives the value of a condition, and acts if it is true. */
const CONDITION = new NativePoint('condition', (_depth, frame, value) => {
  if (value === true) (frame[2] as () => void)();
  return null;
});

export class Load {
  /** Errors that were reported and then passed over. */
  failures = 0;
  private readonly steps: (readonly [Item, VariableTable])[];
  private position = 0;
  /** The current namespace from before a `Namespace current: Name [...]` began. */
  private outerNamespace: VariableTable | null = null;

  /** Each program has top-level variables of its own, unless they are given. */
  constructor(
    private readonly vm: Machine,
    programs: readonly Program[],
    variables?: VariableTable,
  ) {
    this.steps = programs.flatMap((program) => {
      const table = variables ?? new VariableTable(vm);
      return program.map((item) => [item, table] as const);
    });
  }

  /** A SourceLoader for it. */
  newLoader(): LoaderObject {
    const loader = this.vm.classes.named('SourceLoader').shape.create() as LoaderObject;
    loader.load = this;
    return loader;
  }

  /** What to send that loader for a main script. */
  get mainSelector(): string {
    return this.vm.options.keepGoing ? 'runPastErrors' : 'run';
  }

  get atEnd(): boolean {
    return this.position >= this.steps.length;
  }

  /** For a primitive to answer: carries out the next item. */
  step(loader: LoaderObject): Answer {
    const { vm } = this;
    const [item, variables] = this.steps[this.position++];
    try {
      const environment = this.enter(item.namespace);
      const definer = new Definer(vm, item.source, environment);
      if (item.kind === 'evaluation') return this.evaluate(item, variables, environment, definer);
      if (item.kind === 'definition' && item.condition !== undefined) {
        this.evaluate(
          { ...item, kind: 'evaluation', role: 'setup', body: bodyOf(item.condition) },
          variables,
          environment,
          definer,
        );
        vm.keep([
          CONDITION,
          null,
          () => this.steps.splice(this.position, 0, [{ ...item, condition: undefined }, variables]),
        ]);
        return undefined;
      }
      if (item.kind === 'definition') definer.define(item);
      else this.declare(item, variables);
      return vm.settle(null);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const place = formatExcerpt(error.source, error.range, error.hint);
      return vm.tailSend(loader, 'privateFail:at:', [vm.newString(error.message), vm.newString(place)]);
    }
  }

  /** Leaves any namespace block, also when the loading ends early. */
  finish(): void {
    this.enter([]);
  }

  private enter(path: readonly string[]): VariableTable {
    const namespaces = this.vm.service(Namespaces);
    const outer = this.outerNamespace ?? namespaces.current;
    this.outerNamespace = path.length > 0 ? outer : null;
    namespaces.current = path.reduce((table, name) => namespaces.subspace(table, name), outer);
    return namespaces.current;
  }

  private declare({ names, fresh }: Declaration, variables: VariableTable): void {
    for (const name of names) {
      const binding = variables.declare(name);
      if (fresh) binding._value = null;
    }
  }

  private evaluate(item: Evaluation, variables: VariableTable, environment: VariableTable, definer: Definer): Answer {
    const { vm } = this;
    const receiver = item.receiver && definer.classNamed(item.receiver);
    const script = compileScript(
      vm,
      item.source,
      item.body,
      receiver ? new VariableTable(vm) : variables,
      receiver?.meta,
    );
    script.environment = environment;
    return vm.tailCall(script, receiver?.object ?? null);
  }
}
