// The messages between the isolates of one program. Each is a kind and some bytes, and each kind has one handler.
//
// Handlers run between tasks or at a poll, and never run Smalltalk. Nearly all messages are one-way. The exception is a
// question about a variable, which comes from an accessor that has no way to pause its process: the thread waits the
// few microseconds until the other isolate's next poll, and meanwhile answers such questions itself.

import { Endpoint } from '../../workers/endpoint.js';
import { HOME, type Roster } from '../../workers/roster.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { ByteReader, ByteWriter } from '../serializer/bytes.js';

export const Kind = {
  // Questions, and their answer.
  answer: 0,
  readVariable: 1,
  writeVariable: 2,
  readFromHome: 3,
  // One-way.
  call: 4,
  reply: 5,
  retain: 6,
  release: 7,
  output: 8,
  errorOutput: 9,
  startWorker: 10,
  killWorker: 11,
  workerLost: 12,
  /** Says only that the receiver should look at the state of things again. */
  nudge: 13,
  failures: 14,
  quit: 15,
  /** Home wants something of each worker, and waits for `done`. */
  survey: 16,
  done: 17,
  depart: 18,
  cancel: 19,
  arrive: 20,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

export type Handler = (from: number, input: ByteReader) => void;
export type Responder = (from: number, input: ByteReader, answer: ByteWriter) => void;

/** Home cannot hear of a worker's death while it waits, so it does not wait for ever. */
const HOME_PATIENCE_MS = 10_000;

const LAST_QUESTION = Kind.readFromHome;

const isUrgent = (message: Uint8Array): boolean => message[0] <= LAST_QUESTION;

export class Post {
  readonly endpoint: Endpoint;
  /** Runs before each handler. */
  beforeDelivery: () => void = () => {};
  /** When all isolates are on one thread: makes another one poll, since waiting for it would be in vain. */
  pollOther: ((id: number) => void) | null = null;
  private readonly handlers: Handler[] = [];
  private isPolling = false;
  private lastQuestion = 0;

  constructor(
    private readonly roster: Roster,
    readonly id: number,
  ) {
    this.endpoint = new Endpoint(roster, id, (from, message) => this.deliver(from, message));
    // The answer to a question that was given up.
    this.on(Kind.answer, () => {});
    this.on(Kind.nudge, () => {});
  }

  on(kind: Kind, handler: Handler): void {
    this.handlers[kind] = handler;
  }

  /** A SmalltalkError that the responder throws is thrown again by `ask`. */
  respondTo(kind: Kind, responder: Responder): void {
    this.on(kind, (from, input) => {
      const number = input.count();
      let answer = this.composeAnswer(number, '');
      try {
        responder(from, input, answer);
      } catch (error) {
        if (!(error instanceof SmalltalkError)) throw error;
        answer = this.composeAnswer(number, error.className);
        answer.text(error.message);
      }
      this.send(from, answer);
    });
  }

  compose(kind: Kind): ByteWriter {
    const out = new ByteWriter();
    out.byte(kind);
    if (kind !== Kind.answer && kind <= LAST_QUESTION) out.count(++this.lastQuestion);
    return out;
  }

  send(to: number, message: ByteWriter): void {
    this.endpoint.send(to, message.bytes);
  }

  /** Sends a message of counts and texts. */
  tell(to: number, kind: Kind, ...parts: (number | string)[]): void {
    const out = this.compose(kind);
    for (const part of parts) {
      if (typeof part === 'number') out.count(part);
      else out.text(part);
    }
    this.send(to, out);
  }

  /** Blocks the thread until all that was sent to an isolate has reached its inbox. */
  flush(to: number): void {
    if (!this.endpoint.hasBacklog) return;
    const { pollOther } = this;
    this.endpoint.flush(to, pollOther === null ? undefined : () => pollOther(to));
  }

  /** For the question that was composed last. Blocks the thread until the answer has come. */
  ask(to: number, question: ByteWriter): ByteReader {
    const { isPolling } = this;
    this.isPolling = true;
    try {
      this.send(to, question);
      return this.awaitAnswer(to, this.lastQuestion);
    } finally {
      this.isPolling = isPolling;
    }
  }

  /** Delivers what has come, unless a delivery is under way. Answers whether there was anything. */
  poll(): boolean {
    if (this.isPolling) return false;
    this.isPolling = true;
    try {
      return this.endpoint.poll();
    } finally {
      this.isPolling = false;
    }
  }

  private awaitAnswer(to: number, number: number): ByteReader {
    const deadline = this.id === HOME ? performance.now() + HOME_PATIENCE_MS : Number.POSITIVE_INFINITY;
    while (this.roster.isAlive(to)) {
      const next = this.endpoint.takeUrgent(isUrgent);
      if (next !== undefined) {
        const input = new ByteReader(next[1]);
        if (input.byte() !== Kind.answer) this.deliver(next[0], next[1]);
        else if (input.count() === number) return this.opened(input);
      } else if (performance.now() > deadline) {
        throw new SmalltalkError(`worker ${to}, where this variable lives, does not answer`, 'WorkerLost');
      } else if (this.pollOther === null) this.endpoint.block();
      else this.pollOther(to);
    }
    throw new SmalltalkError(`worker ${to}, where this variable lives, has been lost`, 'WorkerLost');
  }

  private deliver(from: number, message: Uint8Array): void {
    this.beforeDelivery();
    const input = new ByteReader(message);
    this.handlers[input.byte()](from, input);
  }

  /** The class is that of an error, or empty. */
  private composeAnswer(question: number, errorClass: string): ByteWriter {
    const out = this.compose(Kind.answer);
    out.count(question);
    out.text(errorClass);
    return out;
  }

  private opened(answer: ByteReader): ByteReader {
    this.beforeDelivery();
    const errorClass = answer.text();
    if (errorClass !== '') throw new SmalltalkError(answer.text(), errorClass);
    return answer;
  }
}
