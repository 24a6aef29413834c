// The worker's side of jobs. It is in the queue group only while it has a free place, so NATS sends it no more than it
// can run; and it keeps the programs that it has been sent, by their hashes.

import type { Msg } from '@nats-io/transport-node';
import { type LinkToCaller, type Listener, type Program, programOf, type ToWorker } from './jobs.js';
import type { Station } from './station.js';

/** A place is kept for an invited caller for this many ticks. */
const TICKS_KEPT = 3;
const MOST_PROGRAM_BYTES = 256 * 2 ** 20;

/** Starts a job, and answers a function that cancels it. A failure's reason completes "The worker ...". */
export type Runner = (program: Program, job: Uint8Array, listener: Listener) => () => void;

interface Work {
  readonly link: LinkToCaller;
  readonly id: number;
  readonly bytes: Uint8Array;
  readonly hash: string;
  /** Null until it runs. */
  cancel: (() => void) | null;
}

export class Workshop {
  private readonly works = new Set<Work>();
  private kept: { readonly link: LinkToCaller; ticks: number }[] = [];
  /** The least recently used first. */
  private readonly programs = new Map<string, Program>();
  private readonly invite: (question: Msg) => LinkToCaller | null;
  private readonly presence: (() => void)[];
  private leaveGroup: (() => void) | null = null;
  private draining = false;

  constructor(
    private readonly station: Station,
    private readonly places: number,
    private readonly runner: Runner,
  ) {
    this.invite = station.host((link: LinkToCaller) => this.adopt(link));
    this.presence = [
      station.listen(station.subject('workers'), (question) => question.respond(), 'workers'),
      station.tellRelease('workers'),
    ];
    station.onTick(() => {
      this.kept = this.kept.filter((place) => place.link.isReceiving || ++place.ticks <= TICKS_KEPT);
      this.review();
    });
    this.review();
  }

  get running(): number {
    return this.works.size;
  }

  /** Takes no more jobs. Those that it has go on. */
  drain(): void {
    this.draining = true;
    for (const end of this.presence.splice(0)) end();
    this.review();
  }

  cancelAll(): void {
    for (const work of this.works) this.cancel(work);
  }

  private get hasRoom(): boolean {
    return !this.draining && this.works.size + this.kept.length < this.places;
  }

  private review(): void {
    const { station } = this;
    if (!this.hasRoom) {
      this.leaveGroup?.();
      this.leaveGroup = null;
    } else if (this.leaveGroup === null) {
      this.leaveGroup = station.listen(station.subject('work'), (question) => this.consider(question), 'workers');
      station.publish(station.subject('room'));
    }
  }

  private consider(question: Msg): void {
    const link = this.hasRoom ? this.invite(question) : null;
    if (link === null) question.respond();
    else this.kept.push({ link, ticks: 0 });
    this.review();
  }

  private adopt(link: LinkToCaller): void {
    link.onMessage = (message, body) => {
      this.hear(link, message, body);
      this.review();
    };
    link.onDeath = () => {
      this.kept = this.kept.filter((place) => place.link !== link);
      for (const work of this.works) if (work.link === link) this.cancel(work);
      this.review();
    };
  }

  private hear(link: LinkToCaller, message: ToWorker, body: Uint8Array): void {
    if (message.kind === 'start' || message.kind === 'release') {
      const place = this.kept.findIndex((each) => each.link === link);
      if (place >= 0) this.kept.splice(place, 1);
      if (message.kind === 'start')
        this.accept({ link, id: message.job, bytes: body, hash: message.program, cancel: null });
      return;
    }
    const work = [...this.works].find((each) => each.link === link && each.id === message.job);
    if (work === undefined) return;
    if (message.kind === 'cancel') this.cancel(work);
    else if (work.cancel === null) {
      const program = programOf(body);
      if (program.hash !== work.hash) throw new Error('a program does not match its hash');
      this.run(work, program);
    }
  }

  private accept(work: Work): void {
    if (!this.hasRoom) {
      work.link.send({ kind: 'declined', job: work.id });
      return;
    }
    this.works.add(work);
    const program = this.programs.get(work.hash);
    if (program === undefined) work.link.send({ kind: 'needProgram', job: work.id });
    else this.run(work, program);
  }

  private run(work: Work, program: Program): void {
    const { link, id: job } = work;
    const end = (tell: () => void): void => {
      this.works.delete(work);
      // The caller's next offer must find this node in the group again.
      this.review();
      tell();
    };
    this.remember(program);
    work.cancel = this.runner(program, work.bytes, {
      output: (text, isError) => link.send({ kind: 'output', job, isError }, Buffer.from(text)),
      done: (outcome) => end(() => link.send({ kind: 'done', job }, outcome)),
      failed: (cause) => end(() => link.send({ kind: 'lost', job, cause })),
    });
  }

  private cancel(work: Work): void {
    if (work.cancel !== null) work.cancel();
    else {
      this.works.delete(work);
      work.link.send({ kind: 'declined', job: work.id });
    }
  }

  private remember(program: Program): void {
    const { programs } = this;
    if (programs.delete(program.hash)) {
      programs.set(program.hash, program);
      return;
    }
    let total = [...programs.values()].reduce((sum, { bytes }) => sum + bytes.length, program.bytes.length);
    for (const { hash, bytes } of programs.values()) {
      if (total <= MOST_PROGRAM_BYTES) break;
      programs.delete(hash);
      total -= bytes.length;
    }
    programs.set(program.hash, program);
  }
}
