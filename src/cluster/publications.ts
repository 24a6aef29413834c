// The actors that a machine has published, and its references to those of others.
//
// Each published actor has a ClusterGate, whose process passes incoming messages on in the order of their arrival. A
// reference to a local actor that goes to another machine is published for the purpose, under a name nobody can guess.

import { checkSize } from '../../workers/cluster/link.js';
import { Actors } from '../actors/actors.js';
import { type Future, Futures } from '../processes/futures.js';
import { Processes } from '../processes/processes.js';
import { queueOf } from '../processes/waits.js';
import type { Machine } from '../runtime/machine.js';
import { textOf } from '../runtime/strings.js';
import { isObject, type StObject, type StringObject, type Value } from '../runtime/values.js';
import { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { Call } from './call.js';
import { Cluster } from './cluster.js';
import { Messages } from './messages.js';
import { writeFault, writeOutcome } from './outcome.js';

/** How often a drain looks whether it is over, in milliseconds. */
const DRAIN_STEP = 20;

export async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, DRAIN_STEP));
}

interface Publication {
  readonly reference: StObject;
  readonly queue: StObject;
  /** Lets the program end. */
  readonly release: () => void;
}

export class Publications {
  private readonly processes: Processes;
  private readonly published = new Map<string, Publication>();
  private readonly names = new Map<StObject, string>();
  /** So that a name always gives the identical reference, for as long as anybody could tell. */
  private readonly references = new Map<string, WeakRef<StObject>>();
  private readonly cleaner = new FinalizationRegistry<string>((name) => {
    if (this.references.get(name)?.deref() === undefined) this.references.delete(name);
  });
  private readonly replies = new WeakMap<StObject, (outcome: Uint8Array) => void>();

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
    this.processes.program.beforeShutdown(() => this.drain());
  }

  get isInUse(): boolean {
    return this.published.size > 0 || this.isAnswering;
  }

  /** Settles once other machines can reach the actor. Until it is withdrawn, it keeps the program alive. */
  async publish(name: string, reference: StObject): Promise<void> {
    const { exchange, station } = await this.vm.service(Cluster).join();
    const queue = this.newQueue();
    await exchange.claim(name);
    exchange.publish(name, (bytes, reply) => this.receive(queue, bytes, reply));
    this.open(name, reference, queue, true);
    await station.flush();
  }

  /** Answers whether the name was this machine's. Messages that have arrived are still handled. */
  withdraw(name: string): boolean {
    const publication = this.published.get(name);
    if (publication === undefined) return false;
    this.published.delete(name);
    if (this.names.get(publication.reference) === name) this.names.delete(publication.reference);
    this.vm.service(Cluster).node?.exchange.withdraw(name);
    queueOf(this.processes, publication.queue).close();
    // The last answers must get out before the program ends.
    void this.answered().then(publication.release);
    return true;
  }

  async drain(): Promise<void> {
    for (const name of [...this.published.keys()]) this.withdraw(name);
    await this.answered();
  }

  /** The name under which other machines reach what this reference stands for. */
  nameOf(reference: StObject): string {
    const control = reference._control ?? null;
    if (isObject(control) && control.shape.info === this.vm.classes.named('ClusterActor')) {
      return textOf(control._publishedName as StringObject);
    }
    return this.names.get(reference) ?? this.publishUnasked(reference);
  }

  referenceTo(name: string): StObject {
    const known = this.published.get(name)?.reference ?? this.references.get(name)?.deref();
    if (known !== undefined) return known;
    const control = this.vm.classes.named('ClusterActor').shape.create();
    const reference = this.vm.service(Actors).newReference(control);
    control._reference = reference;
    control._publishedName = this.vm.newString(name);
    this.references.set(name, new WeakRef(reference));
    this.cleaner.register(reference, name);
    return reference;
  }

  send(name: string, message: Value, future: Future): Call {
    const messages = this.vm.service(Messages);
    const out = new ByteWriter();
    messages.write(out, message, false);
    checkSize(out.bytes.length, 'the message');
    return new Call(
      this.vm,
      `an answer from the actor '${name}'`,
      future,
      ({ exchange }, listener) => exchange.call(name, out.bytes, listener),
      (input) => messages.read(input),
    );
  }

  /** `cancellation` is what came with the message. */
  reply(cancellation: StObject, report: Value): void {
    const messages = this.vm.service(Messages);
    this.replies.get(cancellation)?.(
      writeOutcome(report, (out, result, hasFailed) => messages.write(out, result, hasFailed)),
    );
    this.replies.delete(cancellation);
  }

  private get isAnswering(): boolean {
    const { node } = this.vm.service(Cluster);
    return node !== null && (node.exchange.serving > 0 || !node.exchange.isFlushed);
  }

  private answered(): Promise<void> {
    return until(() => !this.isAnswering || this.processes.program.hasEnded);
  }

  /** What carries the name is sent after this has taken effect, over the same connection. */
  private publishUnasked(reference: StObject): string {
    const name = crypto.randomUUID();
    const queue = this.newQueue();
    this.vm
      .service(Cluster)
      .join()
      .then(({ exchange }) => exchange.publish(name, (bytes, reply) => this.receive(queue, bytes, reply)))
      .catch(() => this.withdraw(name));
    this.open(name, reference, queue, false);
    return name;
  }

  private newQueue(): StObject {
    return this.vm.classes.named('SharedQueue').shape.create();
  }

  private open(name: string, reference: StObject, queue: StObject, keepsAlive: boolean): void {
    const { vm, processes } = this;
    const { loop } = processes.scheduler;
    const release = loop.hold(() => keepsAlive);
    // Other machines may yet wake a process that waits for this actor, so that is no deadlock.
    loop.awaited++;
    this.published.set(name, {
      reference,
      queue,
      release: () => {
        loop.awaited--;
        release();
      },
    });
    this.names.set(reference, name);
    const gate = vm.classes.named('ClusterGate').object;
    processes.start(gate, 'open:as:fedBy:', [reference, vm.newString(name), queue], { name: `gate of '${name}'` });
  }

  /** The gate gets the message with a Future, which is settled if the sender cancels. */
  private receive(queue: StObject, bytes: Uint8Array, reply: (outcome: Uint8Array) => void): () => void {
    const { vm } = this;
    const futures = vm.service(Futures);
    const cancellation = futures.create();
    try {
      const message = vm.service(Messages).read(new ByteReader(bytes));
      this.replies.set(cancellation, reply);
      queueOf(this.processes, queue).put(vm.newArray([message, cancellation]));
    } catch (error) {
      reply(writeFault(error));
    }
    return () => futures.resolve(cancellation, true);
  }
}
