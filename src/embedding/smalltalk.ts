// One embedded Smalltalk: the whole of what a host program sees. Each instance is a machine of its own.

import { features } from '../cli/features.js';
import { startMachine } from '../cli/start.js';
import { cleanText } from '../formats/encoding.js';
import type { Program } from '../formats/items.js';
import { Load } from '../loader/load.js';
import { Reading } from '../loader/loader.js';
import { SMALLEST_STACK_LIMIT } from '../primitives/objects/system.js';
import type { Machine } from '../runtime/machine.js';
import type { ArrayObject } from '../runtime/values.js';
import { VariableTable } from '../runtime/variable-table.js';
import { Bridge } from './bridge.js';
import { reading } from './faults.js';
import { Hooks } from './hooks.js';
import { HostObjects } from './host-objects.js';
import { Modules } from './modules.js';
import { HostOutput } from './output.js';
import type { EvaluateOptions, Hook, ModuleFactory, RunOptions, SmalltalkValue, StartOptions } from './types.js';

const COMMAND_OPTIONS = ['scheduler', 'clock', 'seed', 'workers', 'offload', 'dialect', 'logLevel'] as const;

/** Checks the options that the command has too by the command's own rules. */
function commandValues(options: StartOptions): Record<string, unknown> {
  const specs = features.flatMap((feature) => feature.options ?? []);
  const values: Record<string, unknown> = { arguments: [...(options.arguments ?? [])].map(String) };
  for (const name of COMMAND_OPTIONS) {
    if (options[name] === undefined) continue;
    const text = String(options[name]);
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} `;
    const spec = specs.find(({ flags }) => flags.includes(flag));
    try {
      if (spec?.choices?.includes(text) === false) throw new Error(`expected one of ${spec.choices.join(', ')}`);
      values[name] = spec?.parse ? spec.parse(text) : text;
    } catch (error) {
      throw new RangeError(`the option ${name} cannot be '${text}': ${(error as Error).message}`);
    }
  }
  return values;
}

function atLeast(least: number, name: string, value: number): number {
  if (!Number.isInteger(value) || value < least) {
    throw new RangeError(`${name} must be an integer of at least ${least}, not ${value}`);
  }
  return value;
}

/**
 * A running Smalltalk. Instances share nothing, and change nothing of the host's. This is no security sandbox: the
 * code that it runs can reach files, the network and the shell.
 */
export class Smalltalk {
  readonly #vm: Machine;
  readonly #bridge: Bridge;
  /** Top-level variables last from one evaluation to the next. */
  readonly #variables: VariableTable;
  /** Settles once the instance has been closed, by the host or by `Smalltalk quit`. */
  readonly #ended: Promise<void>;

  private constructor(vm: Machine) {
    this.#vm = vm;
    this.#bridge = vm.service(Bridge);
    this.#variables = vm.service(Reading).variables ?? new VariableTable(vm);
    const { program } = this.#bridge.processes;
    const crashed = (error: Error): void =>
      vm.output.writeError(`error: Smalltalk has stopped: ${error?.stack ?? error}\n`);
    this.#ended = program
      .whenEnded()
      .catch(crashed)
      .then(() => vm.service(HostObjects).finalizeAll());
  }

  static async start(options: StartOptions = {}): Promise<Smalltalk> {
    const { stdout, stderr, stackLimit, gracePeriod, modules = {}, resolveModule = null, modulePath = [] } = options;
    if (stackLimit !== undefined) atLeast(SMALLEST_STACK_LIMIT, 'stackLimit', stackLimit);
    if (gracePeriod !== undefined) atLeast(0, 'gracePeriod', gracePeriod);
    const vm = await startMachine(commandValues(options), (machine) => {
      machine.output = new HostOutput(stdout, stderr);
      machine.stackLimit = stackLimit ?? machine.stackLimit;
    });
    const smalltalk = new Smalltalk(vm);
    smalltalk.#bridge.gracePeriod = gracePeriod ?? smalltalk.#bridge.gracePeriod;
    Object.assign(vm.service(Modules), { resolver: resolveModule, path: [...modulePath] });
    for (const [name, module] of Object.entries(modules)) smalltalk.registerModule(name, module);
    return smalltalk;
  }

  /** Runs statements and class definitions in a new process, and answers the value of the last statement. */
  async evaluate<Result = SmalltalkValue>(code: string, options: EvaluateOptions = {}): Promise<Result> {
    if (typeof code !== 'string') throw new TypeError('the code to evaluate must be a string');
    const source = { name: options.name ?? 'evaluation', text: cleanText(code) };
    return this.#run(() => this.#vm.service(Reading).source(source), this.#variables, options);
  }

  /** Runs a file in any format that the command takes, or a folder of them. Its top-level variables are its own. */
  async load<Result = SmalltalkValue>(path: string, options: RunOptions = {}): Promise<Result> {
    return this.#run(() => this.#vm.service(Reading).path(path), undefined, options);
  }

  /** Sends a message in a new process. After the arguments that the selector takes may come RunOptions. */
  send<Result = SmalltalkValue>(receiver: unknown, selector: string, ...args: unknown[]): Promise<Result> {
    return this.#bridge.send(receiver, selector, ...args) as Promise<Result>;
  }

  /** The value of a global, such as a class. */
  get<Result = SmalltalkValue>(name: string): Promise<Result> {
    return this.evaluate('Smalltalk at: name asSymbol', { variables: { name } });
  }

  async set(name: string, value: unknown): Promise<void> {
    await this.evaluate('Smalltalk at: name asSymbol put: value. nil', { variables: { name, value } });
  }

  /** For `Host import: name`. A function is called at the first import to build the module. */
  registerModule(name: string, module: ModuleFactory | object): void {
    this.#vm.service(Modules).registered.set(name, module);
  }

  /**
   * Calls `hook` before each statement of the program's own code, which runs far slower meanwhile. Answers a function
   * that removes it.
   */
  onLine(hook: Hook): () => void {
    return this.#vm.service(Hooks).onLine(hook);
  }

  /**
   * Calls `hook` whenever the processes together have made about that many calls and loop turns. Answers a function
   * that removes it.
   */
  every(steps: number, hook: Hook): () => void {
    return this.#vm.service(Hooks).every(atLeast(1, 'steps', steps), hook);
  }

  /** Terminates every process through its cleanups, then releases all that could keep Node alive. */
  async close(): Promise<void> {
    const bridge = this.#bridge;
    if (!bridge.isClosing) {
      bridge.isClosing = true;
      await bridge.stop(bridge.processes.all());
      bridge.processes.program.end(0);
    }
    await this.#ended;
  }

  #run<Result>(read: () => Program, shared: VariableTable | undefined, options: EvaluateOptions): Promise<Result> {
    const vm = this.#vm;
    const program = reading(read);
    const given = Object.entries(options.variables ?? {});
    const { value, unfilled } = this.#bridge.conversion.toSmalltalk(given.map((entry) => entry[1]));
    const variables = given.length > 0 ? new VariableTable(vm, shared) : shared;
    given.forEach(([name], index) => {
      (variables as VariableTable).declare(name)._value = (value as ArrayObject).items[index];
    });
    const receiver = new Load(vm, [program], variables).newLoader();
    return this.#bridge.run({ receiver, selector: 'runNested', unfilled }, options) as Promise<Result>;
  }
}
