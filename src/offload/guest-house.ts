// A worker's service to processes that home has moved here (see trip.ts). Each runs on a guest machine, driven by an
// ordinary process of the worker, so it shares the thread with other work according to its priority.

import { HOME } from '../../workers/roster.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import type { Isolate } from '../threads/isolate.js';
import { Kind } from '../threads/post.js';
import { Threads } from '../threads/threads.js';
import { Guest } from './guest.js';
import { Obstacle, TooHeavy, WEIGHT_PER_MS } from './luggage.js';
import { Visit } from './visit.js';

/** How a stay ends. */
export const Arrival = {
  /** With luggage, so that others can see its progress. It may leave again at once. */
  checkpoint: 0,
  /** With luggage: it must do something at home. */
  errand: 1,
  /** Likewise, but it has stopped inside a method of the kernel. */
  errandInKernel: 2,
  /** Without: what it has done here is lost. */
  failure: 3,
} as const;

/** In milliseconds: the least time between checkpoints. */
const SHORTEST_STAY = 50;
/** While checkpoints are all that happens, stays grow to this share of the time so spent, up to a limit. */
const CALM_SHARE = 1 / 4;
const LONGEST_CALM_STAY = 250;
/** A stay lasts this many times as long as it takes to pack the luggage once. A checkpoint does about five such things. */
const STAY_PER_PACKING = 100;
/**
 * Cold code is far slower than weights say, so a stay is also measured against the last commit. Since one timing may be
 * a fluke, that makes a stay no longer than the guests have been calm, or than a second.
 */
const STAY_PER_COMMIT = 300;
const SECOND = 1000;
/** A checkpoint with nothing to show to others only bounds the work that can be lost, so it gets this share of the usual. */
const SILENT_SHARE = 1 / 50;
/** A guest gives way this often, and when there is mail. Its loops then enter whatever better code V8 has for them. */
const SLICE_MS = 2;
/** One that is alone need do so only while its code is warming up. Its slices grow to this share of its time here. */
const SLICE_SHARE = 1 / 100;
const FUEL_BETWEEN_LOOKS = 20_000;

interface Stay {
  readonly guest: Guest;
  readonly visit: Visit;
  /** How long it should last to pay for the checkpoint before it. */
  readonly least: number;
  /** The time that it has run. */
  elapsed: number;
  /** The weight that its luggage is taken to have. */
  weight: number;
}

export class GuestHouse {
  private readonly stays = new Map<number, Stay>();
  private readonly vacant: Guest[] = [];
  private readonly isolate: Isolate;
  /** The time that guests have run since one last left for any reason but a checkpoint. */
  private calm = 0;

  constructor(vm: Machine) {
    this.isolate = vm.service(Threads).isolate;
  }

  open(): void {
    const { post } = this.isolate;
    post.on(Kind.depart, (_from, input) => this.receive(input));
    post.on(Kind.cancel, (_from, input) => this.close(input.count()));
  }

  /** Lets a guest run for a slice. Answers whether it is still here. */
  host(trip: number): boolean {
    const stay = this.stays.get(trip);
    if (stay === undefined) return false;
    try {
      const errand = this.run(stay);
      const arrival = stay.visit.isInKernel ? Arrival.errandInKernel : Arrival.errand;
      if (errand !== null) this.sendHome(trip, arrival, errand, (out) => stay.visit.leave(out));
      else if (stay.elapsed >= this.lengthOf(stay)) this.checkpoint(trip, stay);
    } catch (error) {
      // Whatever has gone wrong, the process can still go on at home.
      stay.guest.isSpoilt ||= !(error instanceof Obstacle);
      this.sendHome(trip, Arrival.failure, (error as Error).message);
    }
    return this.stays.has(trip);
  }

  private receive(input: ByteReader): void {
    const { id, processes, roster, vm } = this.isolate;
    const [trip, priority, wantsNewGuest] = [input.count(), input.byte(), input.byte() === 1];
    if (wantsNewGuest) this.vacant.length = 0;
    const guest = this.vacant.pop() ?? Guest.beside(this.isolate);
    guest.isYieldIdle = input.byte() === 1;
    const least = Math.min(input.double() * STAY_PER_COMMIT, Math.max(this.calm, SECOND));
    const visit = new Visit(guest, (write) => this.ask(trip, write));
    roster.jobBegun(id);
    this.stays.set(trip, { guest, visit, least, elapsed: 0, weight: 0 });
    visit.arrive(input);
    // Home keeps the program alive for the process, if it should be.
    const options = { priority, name: 'a guest', timeSliced: true, daemon: true };
    processes.start(vm.classes.named('Isolate').object, 'privateHost:', [trip], options);
  }

  private run(stay: Stay): string | null {
    const { guest, visit } = stay;
    const { endpoint } = this.isolate.post;
    const alone = this.isolate.processes.scheduler.live === 1;
    const slice = alone ? Math.min(SLICE_MS + (this.calm + stay.elapsed) * SLICE_SHARE, SHORTEST_STAY) : SLICE_MS;
    const start = performance.now();
    guest.onPoll = () => {
      guest.fuel = FUEL_BETWEEN_LOOKS;
      return endpoint.hasMail || performance.now() - start >= slice;
    };
    guest.fuel = FUEL_BETWEEN_LOOKS;
    try {
      return visit.run();
    } finally {
      stay.elapsed += performance.now() - start;
    }
  }

  private lengthOf({ visit, least, weight }: Stay): number {
    const calm = Math.min(this.calm * CALM_SHARE, LONGEST_CALM_STAY);
    return Math.max(
      SHORTEST_STAY,
      least,
      calm,
      (Math.max(weight, visit.totalWeight) / WEIGHT_PER_MS) * STAY_PER_PACKING,
    );
  }

  /** If the process has built more than its time here can pay for, the checkpoint is put off. */
  private checkpoint(trip: number, stay: Stay): void {
    const affordable = (2 * stay.elapsed * WEIGHT_PER_MS) / STAY_PER_PACKING;
    const limit = stay.visit.hasWritten() ? affordable : affordable * SILENT_SHARE;
    try {
      this.sendHome(trip, Arrival.checkpoint, '', (out) => stay.visit.leave(out, limit));
    } catch (error) {
      if (!(error instanceof TooHeavy)) throw error;
      stay.weight = affordable;
    }
  }

  private ask(trip: number, write: (question: ByteWriter) => void): ByteReader {
    const { post } = this.isolate;
    const question = post.compose(Kind.readFromHome);
    question.count(trip);
    write(question);
    try {
      return post.ask(HOME, question);
    } catch (error) {
      throw error instanceof SmalltalkError ? new Obstacle(error.message) : error;
    }
  }

  private sendHome(trip: number, arrival: number, reason: string, pack?: (out: ByteWriter) => void): void {
    const { post } = this.isolate;
    const out = post.compose(Kind.arrive);
    out.count(trip);
    out.byte(arrival);
    out.text(reason);
    const elapsed = this.stays.get(trip)?.elapsed ?? 0;
    out.double(elapsed);
    pack?.(out);
    this.calm = arrival === Arrival.checkpoint ? this.calm + elapsed : 0;
    this.close(trip);
    post.send(HOME, out);
  }

  private close(trip: number): void {
    const { id, roster } = this.isolate;
    const stay = this.stays.get(trip);
    if (stay === undefined) return;
    this.stays.delete(trip);
    roster.jobEnded(id);
    stay.visit.end();
    if (!stay.guest.isSpoilt) this.vacant.push(stay.guest);
  }
}
