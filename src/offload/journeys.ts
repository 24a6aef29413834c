// The processes that are away from home. A journey is a run of trips (see trip.ts): at each checkpoint one trip is
// committed and the next begins.

import { INTERRUPTIBLE, READY, stateOf, type Task } from '../../scheduler/task.js';
import type { Process } from '../processes/process.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import type { Isolate } from '../threads/isolate.js';
import { Kind } from '../threads/post.js';
import { Arrival } from './guest-house.js';
import { LiteralIndex } from './literals.js';
import { Obstacle } from './luggage.js';
import type { Mover } from './mover.js';
import { PROOF, type TravelRecord } from './record.js';
import { Trip } from './trip.js';

/** How often home looks whether what a guest has read has been changed since. */
const WATCH_MS = 5;
const MOST_TO_SEARCH = 10_000;

interface Journey {
  readonly process: Process;
  readonly record: TravelRecord;
  readonly worker: number;
  /** The present trip. */
  trip: Trip;
  number: number;
  leftAt: number;
  /** The time that it has run in the trips committed so far. */
  gained: number;
  /** Makes the process ready again. */
  bringBack(): void;
}

interface Homecoming {
  readonly number: number;
  readonly arrival: number;
  readonly reason: string;
  readonly elapsed: number;
  readonly luggage: ByteReader;
}

export class Journeys {
  private readonly away = new Map<number, Journey>();
  private readonly homecomings: Homecoming[] = [];
  private readonly literals: LiteralIndex;
  private lastNumber = 0;
  private watch: NodeJS.Timeout | null = null;

  constructor(
    private readonly isolate: Isolate,
    private readonly mover: Mover,
  ) {
    const { lossListeners, post } = isolate;
    this.literals = new LiteralIndex(isolate.vm);
    post.respondTo(Kind.readFromHome, (_from, input, answer) => this.answer(input, answer));
    post.on(Kind.arrive, (_from, input) => {
      const [number, arrival, reason, elapsed] = [input.count(), input.byte(), input.text(), input.double()];
      this.homecomings.push({ number, arrival, reason, elapsed, luggage: input });
    });
    lossListeners.add((worker, cause) =>
      this.abandonAll((journey) => (journey.worker === worker ? `worker ${worker} ${cause}` : undefined)),
    );
  }

  countAt(worker: number): number {
    return [...this.away.values()].filter((journey) => journey.worker === worker).length;
  }

  begin(process: Process, record: TravelRecord, worker: number, reason: string): void {
    const { processes, vm } = this.isolate;
    if (process.switches === 0 && process.depth === 1 && process.block !== null) {
      // The first frame of a process is native, and would bring it straight back.
      vm.cutTo(process, null);
      vm.pushSend(process, process.block, 'value');
    }
    const trip = this.newTrip(process, record);
    const journey: Journey = { process, record, worker, trip, number: 0, leftAt: 0, gained: 0, bringBack() {} };
    const obstacle = this.depart(journey);
    if (obstacle !== undefined) {
      record.settle(process.ledger?.cpuTime ?? 0, 0, 0, trip.totalWeight);
      this.mover.excuse(process, record, obstacle);
      return;
    }
    journey.bringBack = processes.setAside(process, () => this.abandon(journey, 'it was interrupted'));
    record.lastExcuse = '';
    this.mover.tell(process, `moves to worker ${worker}`, reason, { worker });
    this.watch ??= setInterval(() => this.look(), WATCH_MS).unref();
  }

  callOff(process: Process, reason: string): void {
    this.abandonAll((journey) => (journey.process === process ? reason : undefined));
  }

  /** No process may be running. */
  welcome(): void {
    // The scheduler may be about to rest, and must look again for the processes that become ready here.
    if (this.homecomings.length > 0) this.isolate.processes.scheduler.loop.mustTurn = true;
    for (const homecoming of this.homecomings.splice(0)) {
      const journey = this.away.get(homecoming.number);
      if (journey === undefined) continue;
      this.away.delete(journey.number);
      if (homecoming.arrival === Arrival.failure) this.end(journey, homecoming.reason, homecoming.elapsed);
      else if (homecoming.arrival === Arrival.checkpoint) this.renew(journey, homecoming);
      else this.receive(journey, homecoming);
    }
  }

  private newTrip(process: Process, record: TravelRecord): Trip {
    return new Trip(this.isolate, this.literals, process, record.contended);
  }

  /** Answers why the process cannot go, if it cannot. `committing` is the time that its checkpoint has just taken here. */
  private depart(journey: Journey, committing = 0): string | undefined {
    const { post, roster } = this.isolate;
    const { process, record, trip, worker } = journey;
    const out = post.compose(Kind.depart);
    journey.number = ++this.lastNumber;
    out.count(journey.number);
    out.byte(process.priority);
    out.byte(Number(record.wantsNewGuest));
    out.byte(Number(this.hasOnlyBusyRivals(process)));
    out.double(committing);
    try {
      trip.depart(out, process.block, record.weightLimit(process.ledger?.cpuTime ?? 0));
    } catch (error) {
      if (error instanceof Obstacle) return error.message;
      throw error;
    }
    record.wantsNewGuest = false;
    journey.leftAt = performance.now();
    this.away.set(journey.number, journey);
    roster.jobSent(worker);
    post.send(worker, out);
    return undefined;
  }

  /** A process that yields expects its equals to have done something by the time it goes on, unless they are busy too. */
  private hasOnlyBusyRivals(process: Process): boolean {
    const { scheduler } = this.isolate.processes;
    const isRival = (task: Task): boolean =>
      task !== process && stateOf(task) === READY && task.priority === process.priority;
    const isBusy = (task: Task): boolean => (task.ledger?.cpuTime ?? 0) >= PROOF / 2;
    return (
      scheduler.policy.size === 0 ||
      (scheduler.live <= MOST_TO_SEARCH && scheduler.tasks().filter(isRival).every(isBusy))
    );
  }

  private answer(question: ByteReader, out: ByteWriter): void {
    const journey = this.away.get(question.count());
    if (journey === undefined) throw new SmalltalkError('the trip has been called off');
    const { process, record, trip } = journey;
    try {
      trip.answer(question, out, record.weightLimit(process.ledger?.cpuTime ?? 0));
    } catch (error) {
      throw error instanceof Obstacle ? new SmalltalkError(error.message) : error;
    }
  }

  /** Answers why the trip does not count, if it does not. */
  private commit(journey: Journey, { elapsed, luggage }: Homecoming): string | undefined {
    const objection = journey.trip.commit(luggage);
    journey.record.wantsNewGuest ||= journey.trip.hasStaleLiteral;
    if (objection !== undefined) return objection;
    journey.gained += elapsed;
    this.isolate.processes.detailsOf(journey.process).cpuTime += elapsed;
    return undefined;
  }

  private renew(journey: Journey, homecoming: Homecoming): void {
    const began = performance.now();
    const objection = this.commit(journey, homecoming);
    if (objection !== undefined) {
      this.end(journey, objection, homecoming.elapsed);
      return;
    }
    journey.trip = this.newTrip(journey.process, journey.record);
    const obstacle = this.depart(journey, performance.now() - began);
    if (obstacle !== undefined) this.end(journey, obstacle, 0);
  }

  /**
   * The kernel's methods count on not being preempted between two polls, and the process may have stopped in the midst
   * of one. Then its writes are applied only when it next runs, in the same instant as the rest of that method.
   */
  private receive(journey: Journey, homecoming: Homecoming): void {
    const { process } = journey;
    const finish = (): void => {
      const objection = this.commit(journey, homecoming);
      if (objection === undefined) process.flags &= ~INTERRUPTIBLE;
      this.end(journey, objection ?? homecoming.reason, objection === undefined ? 0 : homecoming.elapsed);
    };
    if (homecoming.arrival === Arrival.errand) finish();
    else {
      this.isolate.processes.scheduler.beforeRun(process, finish);
      journey.bringBack();
    }
  }

  private look(): void {
    this.abandonAll((journey) => journey.trip.glance());
    if (this.away.size > 0 || this.watch === null) return;
    clearInterval(this.watch);
    this.watch = null;
  }

  private abandonAll(reasonFor: (journey: Journey) => string | undefined): void {
    for (const journey of [...this.away.values()]) {
      const reason = reasonFor(journey);
      if (reason !== undefined) this.abandon(journey, reason);
    }
  }

  private abandon(journey: Journey, reason: string): void {
    this.away.delete(journey.number);
    this.isolate.post.tell(journey.worker, Kind.cancel, journey.number);
    this.end(journey, reason, performance.now() - journey.leftAt);
  }

  private end(journey: Journey, reason: string, lost: number): void {
    const { gained, process, record, trip } = journey;
    const wait = record.settle(process.ledger?.cpuTime ?? 0, gained, lost, trip.totalWeight);
    const figures = { gainedMs: Math.round(gained), lostMs: Math.round(lost), nextTryMs: Math.round(wait) };
    this.mover.tell(process, 'comes home', reason, figures);
    journey.bringBack();
  }
}
