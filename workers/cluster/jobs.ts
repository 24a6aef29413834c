// What callers and workers say to each other about jobs. A job and a program are bytes that only their ends understand.

import { createHash } from 'node:crypto';
import type { Link } from './link.js';

/** The code that a job needs. It goes to each worker once, which keeps it by its hash. */
export interface Program {
  readonly hash: string;
  readonly bytes: Uint8Array;
}

export function programOf(bytes: Uint8Array): Program {
  return { hash: createHash('sha256').update(bytes).digest('hex'), bytes };
}

export type ToWorker =
  /** With the job. It takes up the place that the last invitation kept. */
  | { readonly kind: 'start'; readonly job: number; readonly program: string }
  /** The place is not needed after all. */
  | { readonly kind: 'release' }
  /** With the program. */
  | { readonly kind: 'program'; readonly job: number }
  | { readonly kind: 'cancel'; readonly job: number };

export type ToCaller =
  | { readonly kind: 'needProgram'; readonly job: number }
  /** With text in UTF-8. */
  | { readonly kind: 'output'; readonly job: number; readonly isError: boolean }
  /** With the outcome. */
  | { readonly kind: 'done'; readonly job: number }
  /** The job has not begun. */
  | { readonly kind: 'declined'; readonly job: number }
  /** The job began and has no outcome. The cause completes the sentence "The worker ...". */
  | { readonly kind: 'lost'; readonly job: number; readonly cause: string };

export type LinkToWorker = Link<ToCaller, ToWorker>;
export type LinkToCaller = Link<ToWorker, ToCaller>;

/** Hears of a job or of a message to an actor. Exactly one of `done` and `failed` is called, once. */
export interface Listener {
  output?(text: string, isError: boolean): void;
  done(outcome: Uint8Array): void;
  failed(reason: string): void;
}
