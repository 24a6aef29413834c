// The caller's side of jobs. A job stays here until a worker has kept a place for it, so nothing piles up on a busy
// node, and a job that has not been placed is in no danger from any failure.

import { type LinkToWorker, type Listener, programOf, type ToCaller } from './jobs.js';
import { TICKS_OF_PATIENCE } from './link.js';
import type { Silence, Station } from './station.js';

/** How often a repeatable job may begin. One that kills its worker must not go on to kill them all. */
export const MOST_ATTEMPTS = 3;
const MOST_OFFERS = 8;
/** In one tick, so that a listener that always declines is not asked in a tight loop. */
const MOST_DECLINES = 1000;

export interface Job {
  readonly listener: Listener;
  /** Jobs that give the very same array have it hashed once. */
  readonly program: Uint8Array;
  readonly bytes: Uint8Array;
  readonly repeatable: boolean;
}

interface Entry {
  readonly id: number;
  readonly job: Job;
  link: LinkToWorker | null;
  attempts: number;
  cancelled: boolean;
}

export class Dispatcher {
  private readonly waiting = new Set<Entry>();
  private readonly placed = new Map<number, Entry>();
  private readonly hashes = new WeakMap<Uint8Array, string>();
  private lastId = 0;
  private offers = 0;
  private declines = 0;
  /** Counts the news that a worker may have room. No offer is made while it equals `stalledAt`. */
  private news = 0;
  private stalledAt = -1;
  /** Ticks since a worker was last known to be there. */
  private loneliness = Number.POSITIVE_INFINITY;
  /** Ticks for which jobs have waited without such a sign. */
  private fruitless = 0;

  constructor(private readonly station: Station) {
    station.listen(station.subject('room'), () => this.hearNews());
    station.onTick(() => this.tick());
  }

  /** Answers a function that cancels the job. It is still told of its end, once its cleanups have run. */
  submit(job: Job): () => void {
    const entry: Entry = { id: ++this.lastId, job, link: null, attempts: 0, cancelled: false };
    this.waiting.add(entry);
    this.offer();
    return () => {
      entry.cancelled = true;
      if (this.waiting.delete(entry)) job.listener.failed('the job was cancelled');
      else if (this.placed.has(entry.id)) entry.link?.send({ kind: 'cancel', job: entry.id });
    };
  }

  private tick(): void {
    this.loneliness++;
    this.declines = 0;
    this.fruitless = this.waiting.size === 0 ? 0 : this.fruitless + 1;
    if (this.fruitless > TICKS_OF_PATIENCE) this.failWaiting(this.absence());
    this.hearNews();
  }

  private hearNews(): void {
    this.news++;
    this.offer();
  }

  private offer(): void {
    while (this.stalledAt !== this.news && this.offers < Math.min(this.waiting.size, MOST_OFFERS)) {
      this.offers++;
      void this.makeOffer();
    }
  }

  private async makeOffer(): Promise<void> {
    const { station, news } = this;
    const link = await station.findLink(station.subject('work'), (each: LinkToWorker) => this.adopt(each));
    this.offers--;
    if (typeof link !== 'string') this.place(link);
    else if (news === this.news && this.stalledAt !== news) await this.stall(link);
    this.offer();
  }

  private async stall(silence: Silence): Promise<void> {
    const { station } = this;
    // One that declines has just left the queue group, and others may have room.
    if (silence === 'declined' && ++this.declines < MOST_DECLINES) return;
    this.stalledAt = this.news;
    const answer = await station.ask(station.subject('workers'));
    if (typeof answer !== 'string') this.sawWorker();
    else if (answer === 'nobody' && !station.isUnsettled && this.loneliness > 2 * TICKS_OF_PATIENCE) {
      const release = await station.otherRelease('workers');
      this.failWaiting(release === null ? this.absence() : station.mismatch('the workers run', release));
      this.news++;
    }
  }

  private sawWorker(): void {
    this.loneliness = this.fruitless = 0;
  }

  private absence(): string {
    return this.station.isConnected
      ? 'no worker is listening: start one with `skein worker --nats URL`'
      : 'the NATS server is out of reach';
  }

  private failWaiting(reason: string): void {
    const entries = [...this.waiting];
    this.waiting.clear();
    for (const { job } of entries) job.listener.failed(reason);
  }

  private place(link: LinkToWorker): void {
    this.sawWorker();
    const [entry] = this.waiting;
    if (entry === undefined) link.send({ kind: 'release' });
    if (entry === undefined || !link.isAlive) return;
    this.waiting.delete(entry);
    this.placed.set(entry.id, entry);
    entry.link = link;
    entry.attempts++;
    link.send({ kind: 'start', job: entry.id, program: this.hashOf(entry.job.program) }, entry.job.bytes);
  }

  private hashOf(program: Uint8Array): string {
    const hash = this.hashes.get(program) ?? programOf(program).hash;
    this.hashes.set(program, hash);
    return hash;
  }

  private adopt(link: LinkToWorker): void {
    link.onMessage = (message, body) => {
      const entry = this.placed.get(message.job);
      if (entry?.link === link) this.hear(entry, message, body);
    };
    link.onDeath = (cause) => {
      for (const entry of [...this.placed.values()]) if (entry.link === link) this.lose(entry, cause);
    };
  }

  private hear(entry: Entry, message: ToCaller, body: Uint8Array): void {
    const { job, id } = entry;
    this.sawWorker();
    switch (message.kind) {
      case 'needProgram':
        entry.link?.send({ kind: 'program', job: id }, job.program);
        break;
      case 'output':
        job.listener.output?.(Buffer.from(body).toString(), message.isError);
        break;
      case 'done':
        this.placed.delete(id);
        job.listener.done(body);
        break;
      case 'declined':
        entry.attempts--;
        this.putBack(entry);
        break;
      case 'lost':
        this.lose(entry, message.cause);
        break;
    }
  }

  private lose(entry: Entry, cause: string): void {
    const { job, attempts } = entry;
    if (job.repeatable && attempts < MOST_ATTEMPTS) {
      this.putBack(entry);
      return;
    }
    this.placed.delete(entry.id);
    const doubt = job.repeatable ? `it was tried ${attempts} times` : 'it may have run in part or in full';
    job.listener.failed(`the node that ran this job ${cause}; ${doubt}`);
  }

  private putBack(entry: Entry): void {
    this.placed.delete(entry.id);
    entry.link = null;
    if (entry.cancelled) {
      entry.job.listener.failed('the job was cancelled');
      return;
    }
    // A worker that has died may be about to be replaced.
    this.sawWorker();
    this.waiting.add(entry);
    this.hearNews();
  }
}
