// What the monitor asks of each thread, and what it gets back. All of it is plain data.

import { lazyRequire } from '../runtime/lazy-require.js';

export const ORDERS = ['cpu', 'age', 'priority', 'state'] as const;
export type Order = (typeof ORDERS)[number];

export const COMMANDS = ['suspend', 'resume', 'priority:', 'requestTermination'] as const;
export type Command = (typeof COMMANDS)[number];

/** The time since the previous sample. */
export interface Sample {
  readonly live: number;
  readonly ready: number;
  readonly timers: number;
  /** In all mailboxes. */
  readonly messages: number;
  /** Names and shares of one processor, for those that ran most. */
  readonly runners: [name: string, share: number][];
  /** From being woken to running, in milliseconds. */
  readonly latency: { readonly mean: number; readonly longest: number };
}

/** The processes that fit a filter. A lower rank comes first. */
export interface Census {
  readonly ids: Float64Array;
  readonly ranks: Float64Array;
  readonly actorCount: number;
  /** Those with the fullest mailboxes. */
  readonly actors: ActorRow[];
}

export interface ActorRow {
  readonly name: string;
  readonly waiting: number;
  readonly limit: number;
  readonly handled: number;
}

export interface ProcessRow {
  readonly id: number;
  readonly name: string;
  readonly state: string;
  readonly priority: number;
  readonly share: number;
  readonly wait: string;
}

export interface Inspection {
  readonly title: string;
  readonly state: string;
  readonly priority: number;
  readonly backtrace: string[];
  /** The monitor's own processes take no commands. */
  readonly isOwn: boolean;
}

export interface Questions {
  sample(): Sample;
  census(order: Order, filter: string): Census;
  rows(ids: readonly number[]): ProcessRow[];
  inspect(id: number): Inspection | null;
  command(id: number, command: Command, argument: number | null): null;
}

export type Message =
  | { readonly kind: 'hello'; readonly thread: number }
  | {
      readonly kind: 'question';
      readonly thread: number;
      readonly serial: number;
      readonly name: keyof Questions;
      readonly args: unknown[];
    }
  | { readonly kind: 'answer'; readonly serial: number; readonly answer: unknown };

/** Reaches the threads of this operating-system process only, and keeps none of them alive. */
export function openChannel(receive: (message: Message) => void): (message: Message) => void {
  const threads = lazyRequire<typeof import('node:worker_threads')>('node:worker_threads');
  const channel = new threads.BroadcastChannel('skein-monitor');
  channel.onmessage = (event) => receive((event as MessageEvent).data);
  channel.unref();
  return (message) => channel.postMessage(message);
}
