// The types of the public interface. They name nothing of the runtime, so a user's compiler never has to read that.

import type { Handle } from './references.js';

/** What Smalltalk gives the host. An object of the host's own comes back as itself. */
export type SmalltalkValue =
  null | boolean | number | bigint | string | Uint8Array | SmalltalkValue[] | SmalltalkBlock | Handle | object;

/** A Smalltalk block. Each call runs in a new process. */
export type SmalltalkBlock = <Result = SmalltalkValue>(...args: unknown[]) => Promise<Result>;

/** Called once, when Smalltalk first imports the module. */
export type ModuleFactory = () => object | Promise<object>;

/** Asked for a module that is not registered. Answering nothing passes the search on to the module path. */
export type ModuleResolver = (name: string) => object | undefined | Promise<object | undefined>;

export interface StartOptions {
  /** Takes what the program prints. By default, `process.stdout`. */
  readonly stdout?: (text: string) => void;
  /** Takes warnings, and the reports of errors in forked processes. By default, `process.stderr`. */
  readonly stderr?: (text: string) => void;
  /** What `Smalltalk arguments` answers. */
  readonly arguments?: readonly string[];
  /** Host modules by name. */
  readonly modules?: Readonly<Record<string, ModuleFactory | object>>;
  readonly resolveModule?: ModuleResolver;
  /** Folders in which `Host import:` looks for `.st`, `.js`, `.mjs` and `.cjs` files. */
  readonly modulePath?: readonly string[];
  /** The most frames in one process. */
  readonly stackLimit?: number;
  /** Milliseconds that a stopped process may spend in its cleanups. 5,000 by default. */
  readonly gracePeriod?: number;
  /** These are the command's options of the same names. */
  readonly scheduler?: 'priority' | 'timeslice' | 'fair';
  readonly clock?: 'real' | 'virtual';
  readonly seed?: number;
  readonly workers?: number;
  readonly offload?: 'off' | 'auto';
  readonly dialect?: 'little';
  readonly logLevel?: string;
}

export interface RunOptions {
  /** Aborting terminates the process through its cleanups; the promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The most calls and loop turns that the process may make before it is stopped likewise, with FuelExhausted. */
  readonly fuel?: number;
  /** From 1 to 80; 40 by default. */
  readonly priority?: number;
  /** Answer a Handle even for a value that would convert. */
  readonly asHandle?: boolean;
}

export interface EvaluateOptions extends RunOptions {
  /** Variables that this code alone can see. */
  readonly variables?: Readonly<Record<string, unknown>>;
  /** The file name to give in errors and hooks. */
  readonly name?: string;
}

/** An activation of the program's code, whose process waits for a hook. It is of no use once that has ended. */
export interface PausedFrame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** `Account>>deposit:`, `[] in Account>>deposit:` or `script`. */
  readonly name: string;
  readonly processId: number;
  readonly receiver: SmalltalkValue;
  /** Arguments, temporaries, and the outer variables that a block uses. */
  readonly variables: Readonly<Record<string, SmalltalkValue>>;
  /** The next frame of the program's own code. */
  readonly sender: PausedFrame | null;
  readonly backtrace: readonly string[];
  /** Runs statements that see, and may assign, what the frame's own code sees. */
  evaluate<Result = SmalltalkValue>(code: string, options?: RunOptions): Promise<Result>;
}

/** If it answers a promise, the process waits for that. If it throws or rejects, HostError is signalled there. */
export type Hook = (frame: PausedFrame) => unknown;
