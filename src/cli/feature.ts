// How a part of Skein adds options and commands to the command line. Every feature is loaded at each start, so it is
// a description only: what it does is imported inside `start` or `run`.

import type { Machine } from '../runtime/machine.js';

/** Option values by their camel-case names: `--log-level` is `logLevel`. */
export type OptionValues = Readonly<Record<string, unknown>>;

export interface OptionSpec {
  /** As commander writes them: `--workers <n>`. */
  readonly flags: string;
  readonly description: string;
  readonly choices?: readonly string[];
  /** Converts the text, or throws an Error that says what was expected. */
  readonly parse?: (text: string) => unknown;
}

export interface CommandSpec {
  /** The name and operands, as commander writes them: `explore <file>`. */
  readonly usage: string;
  readonly description: string;
  /** In addition to the options of all features. */
  readonly options?: readonly OptionSpec[];
  /** Answers the exit status. */
  run(operands: string[], values: OptionValues): Promise<number>;
}

export interface Feature {
  readonly options?: readonly OptionSpec[];
  readonly commands?: readonly CommandSpec[];
  /** Applies the options to a new machine, before any Smalltalk runs on it. */
  start?(vm: Machine, values: OptionValues): void | Promise<void>;
}
