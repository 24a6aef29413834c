// The threads of a worker node, as its main thread sees them. That one only talks to NATS, so the node keeps answering
// however busy its jobs are.

import { join } from 'node:path';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import type { Listener, Program } from '../../workers/cluster/jobs.js';
import { ThreadPool } from '../../workers/pool.js';
import { distFolder } from '../runtime/install.js';
import type { Output } from '../runtime/output.js';
import type { Order, Report } from './thread.js';

export interface CrewOptions {
  readonly size: number;
  readonly memoryMb?: number;
  /** How long a cancelled job may take to end before its thread is killed, in milliseconds. */
  readonly grace: number;
  /** The option values of the machines that run jobs. */
  readonly machineOptions: Record<string, unknown>;
  readonly output: Output;
}

interface Hand {
  readonly id: number;
  readonly port: MessagePort;
  /** Of the last program that it was given. */
  hash: string | null;
  listener: Listener | null;
  deadline: NodeJS.Timeout | null;
  /** Settles once the thread can take a job, or has died. */
  readonly ready: Promise<unknown>;
  readonly gone: Promise<unknown>;
}

export class Crew {
  private readonly pool: ThreadPool<unknown>;
  private readonly hands = new Map<number, Hand>();
  private lastId = 0;

  constructor(
    private readonly piscina: typeof Piscina,
    private readonly options: CrewOptions,
  ) {
    const filename = join(distFolder, 'cluster-thread.js');
    const { size, memoryMb } = options;
    this.pool = new ThreadPool(piscina, { filename, size, memoryMb, onDeath: (id, cause) => this.bury(id, cause) });
  }

  async start(): Promise<void> {
    await Promise.all(Array.from({ length: this.options.size }, () => this.hire().ready));
  }

  /** There must be fewer jobs than threads. Answers a function that cancels the job. */
  run(program: Program, job: Uint8Array, listener: Listener): () => void {
    const idle = [...this.hands.values()].filter((each) => each.listener === null);
    const hand = idle.find((each) => each.hash === program.hash) ?? idle[0] ?? this.hire();
    hand.listener = listener;
    tell(hand, { kind: 'run', program: hand.hash === program.hash ? null : program.bytes, job: new Uint8Array(job) });
    hand.hash = program.hash;
    return () => {
      if (hand.listener !== listener || hand.deadline !== null) return;
      tell(hand, { kind: 'cancel' });
      hand.deadline = setTimeout(() => this.pool.kill(hand.id), this.options.grace);
    };
  }

  /** Settles when the actors on its threads have answered what they were sent. */
  async close(): Promise<void> {
    const hands = [...this.hands.values()];
    for (const hand of hands) tell(hand, { kind: 'close' });
    await Promise.all(hands.map((hand) => hand.gone));
    await this.pool.close();
  }

  private hire(): Hand {
    const { port1: port, port2 } = new MessageChannel();
    const gone = new Promise((resolve) => port.once('close', resolve));
    const ready = Promise.race([gone, new Promise((resolve) => port.once('message', resolve))]);
    const hand: Hand = { id: ++this.lastId, port, hash: null, listener: null, deadline: null, ready, gone };
    this.hands.set(hand.id, hand);
    port.on('message', (report: Report) => this.hear(hand, report));
    tell(hand, { kind: 'configure', options: this.options.machineOptions });
    this.pool.start(hand.id, this.piscina.move(port2));
    return hand;
  }

  private hear(hand: Hand, report: Report): void {
    if (report.kind === 'done') this.relieve(hand)?.done(report.outcome);
    if (report.kind !== 'output') return;
    const { output } = this.options;
    if (report.isOfJob && hand.listener !== null) hand.listener.output?.(report.text, report.isError);
    else if (report.isError) output.writeError(report.text);
    else output.write(report.text);
    output.flush();
  }

  /** Another thread is started when a job needs it. */
  private bury(id: number, cause: string): void {
    const hand = this.hands.get(id);
    if (hand === undefined) return;
    this.hands.delete(id);
    hand.port.close();
    this.relieve(hand)?.failed(`lost the thread for it, which ${cause}`);
  }

  private relieve(hand: Hand): Listener | null {
    const { listener, deadline } = hand;
    if (deadline !== null) clearTimeout(deadline);
    hand.listener = hand.deadline = null;
    return listener;
  }
}

function tell({ port }: Hand, order: Order): void {
  port.postMessage(order);
}
