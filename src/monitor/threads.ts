// Puts the monitor's questions to the probe of any thread: the main thread's directly, a worker's by message.

import type { Machine } from '../runtime/machine.js';
import { Probe } from './probe.js';
import { type Message, openChannel, type Questions } from './protocol.js';

const MAIN = 0;
/** A thread that takes longer is left out of this round, and is not waited for until it has answered. */
const PATIENCE_MS = 500;

export class Threads {
  readonly local: Probe;
  private readonly post = openChannel((message) => this.receive(message));
  private readonly responsive = new Set([MAIN]);
  private readonly pending = new Map<number, (answer: unknown) => void>();
  private lastSerial = 0;

  constructor(vm: Machine) {
    this.local = new Probe(vm);
  }

  get ids(): number[] {
    return [...this.responsive].sort((a, b) => a - b);
  }

  /** Answers undefined if the thread has ended or is stuck. */
  async ask<Name extends keyof Questions>(
    thread: number,
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]> | undefined> {
    if (thread === MAIN) {
      await new Promise((resolve) => setImmediate(resolve));
      return Reflect.apply(this.local[name], this.local, args);
    }
    if (!this.responsive.has(thread)) return undefined;
    const serial = ++this.lastSerial;
    this.post({ kind: 'question', thread, serial, name, args });
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.responsive.delete(thread);
        resolve(undefined);
      }, PATIENCE_MS).unref();
      this.pending.set(serial, (answer) => {
        clearTimeout(timer);
        this.responsive.add(thread);
        resolve(answer as ReturnType<Questions[Name]>);
      });
    });
  }

  /** The answers of all threads that give one, with their numbers. */
  async askAll<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<[number, ReturnType<Questions[Name]>][]> {
    const { ids } = this;
    const answers = await Promise.all(ids.map((thread) => this.ask(thread, name, ...args)));
    return answers.flatMap((answer, index) => (answer === undefined ? [] : [[ids[index], answer]]));
  }

  private receive(message: Message): void {
    if (message.kind === 'hello') this.responsive.add(message.thread);
    if (message.kind !== 'answer') return;
    this.pending.get(message.serial)?.(message.answer);
    this.pending.delete(message.serial);
  }
}
