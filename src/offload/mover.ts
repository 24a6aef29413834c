// `--offload auto`: decides which processes go to workers, and sees them back. See trip.ts for why that is safe.
//
// The scheduler's samples show which processes are busy. Everything else happens when Smalltalk pauses for the event
// loop, about once a millisecond, because every stack is captured then.

import { ATOMIC, INTERRUPTED, INTERRUPTIBLE, READY, stateOf } from '../../scheduler/task.js';
import { Logs } from '../logging/logs.js';
import { DYING, LIMITED, type Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { describeProcess } from '../processes/report.js';
import type { Machine } from '../runtime/machine.js';
import { Threads } from '../threads/threads.js';
import { Journeys } from './journeys.js';
import { PROOF, TravelRecord } from './record.js';

/** Each has a machine of its own there. More would gain nothing. */
const GUESTS_PER_WORKER = 4;
/** Looking for processes that are kept waiting takes a step for each live one. */
const STEPS_PER_MS = 2000;
/** Being kept waiting proves less than running does: a cold start alone holds everyone up for a while. */
const STARVED_SHARE = 0.2;

const STARVED = 'the main thread is too busy to run it';

export class Mover {
  private readonly processes: Processes;
  private readonly records = new WeakMap<Process, TravelRecord>();
  private readonly local = new WeakSet<Process>();
  private readonly sampled = new Set<Process>();
  private lastSampled: Process | null = null;
  private lastCensus = 0;
  private journeys: Journeys | null = null;

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
  }

  begin(): void {
    const { program, scheduler } = this.processes;
    scheduler.loop.addSource({ poll: () => this.sample(scheduler.current as Process | null) });
    program.pauseListeners.push(() => this.review());
  }

  isLocal(process: Process): boolean {
    return this.local.has(process);
  }

  beLocal(process: Process): void {
    this.local.add(process);
    this.journeys?.callOff(process, 'it was sent beLocal');
  }

  /** Says in the debug log and the trace what has become of a process. */
  tell(process: Process, event: string, reason: string, details: Readonly<Record<string, unknown>> = {}): void {
    this.processes.scheduler.note(process, `offload: ${event}`, { reason, ...details });
    this.vm.service(Logs).write('debug', `${describeProcess(process)} ${event}: ${reason}`, details);
  }

  /** Tells why a process does not move, unless that is old news. */
  excuse(process: Process, record: TravelRecord, reason: string): void {
    if (reason !== record.lastExcuse) this.tell(process, 'stays at home', reason);
    record.lastExcuse = reason;
  }

  private sample(process: Process | null): void {
    if (process === null || process === this.lastSampled) return;
    this.lastSampled = process;
    this.sampled.add(process);
  }

  private review(): void {
    const { lastSampled, processes, sampled } = this;
    // A process that must not be preempted has paused only for the event loop.
    if (lastSampled !== null && (lastSampled.flags & ATOMIC) !== 0 && stateOf(lastSampled) === READY) return;
    if (processes.program.hasEnded) return;
    this.journeys?.welcome();
    if (sampled.size === 0) return;
    for (const process of sampled) {
      if (this.isForked(process) && (process.ledger?.cpuTime ?? 0) >= PROOF) this.consider(process, 'it is busy');
    }
    sampled.clear();
    this.lastSampled = null;
    this.takeCensus();
  }

  /** A process that a busy one keeps from running has no chance to prove itself here, but may well run elsewhere. */
  private takeCensus(): void {
    const { scheduler } = this.processes;
    const now = performance.now();
    const interval = Math.max(PROOF, (scheduler.live / STEPS_PER_MS) * 100);
    if (scheduler.policy.size < 2 || now - this.lastCensus < interval) return;
    this.lastCensus = now;
    for (const process of scheduler.tasks() as Process[]) {
      if (stateOf(process) !== READY || !this.isForked(process)) continue;
      const record = this.recordOf(process);
      if (record.switches === process.switches) {
        record.starved += interval * STARVED_SHARE;
        this.consider(process, STARVED);
      }
      record.switches = process.switches;
    }
  }

  private isForked(process: Process): boolean {
    return process.block !== null && process !== this.processes.program.main;
  }

  private recordOf(process: Process): TravelRecord {
    const record = this.records.get(process) ?? new TravelRecord();
    this.records.set(process, record);
    return record;
  }

  /** Whether it has stopped where it could have been preempted, or has yet to start, and nothing is pending for it. */
  private isAtRest(process: Process): boolean {
    const { flags } = process;
    if (stateOf(process) !== READY || process.wait !== null || process.ledger?.beforeRun) return false;
    return (flags & (ATOMIC | INTERRUPTED | DYING)) === 0 && (flags & INTERRUPTIBLE) !== 0;
  }

  private consider(process: Process, reason: string): void {
    const record = this.recordOf(process);
    const cpuTime = process.ledger?.cpuTime ?? 0;
    if (!record.isDue(cpuTime) || !this.isAtRest(process)) return;
    // Finding this out by a trip would cost the start of a worker.
    const locks = record.keepsLocking(cpuTime, process.ledger?.locksTaken ?? 0);
    const objection = this.objectionTo(process) ?? (locks ? 'it keeps taking locks' : undefined);
    const worker = objection ?? this.chooseWorker(process);
    if (typeof worker === 'number') {
      this.journeys ??= new Journeys(this.vm.service(Threads).isolate, this);
      const beginner = this.beginnerBefore(process, record);
      if (beginner === undefined) this.journeys.begin(process, record, worker, reason);
      else this.journeys.begin(beginner, this.recordOf(beginner), worker, STARVED);
    } else {
      this.excuse(process, record, worker);
      record.postpone(cpuTime);
    }
  }

  private objectionTo(process: Process): string | undefined {
    if (this.local.has(process)) return 'it was sent beLocal';
    if (this.processes.scheduler.clock.isVirtual) return 'the clock is virtual';
    if (this.vm.onStatement !== null) return 'the program is being debugged';
    return (process.flags & LIMITED) === 0 ? undefined : 'it has a stack limit of its own';
  }

  /** The other forks that are ready. */
  private rivalsOf(process: Process): Process[] {
    const { scheduler } = this.processes;
    if (scheduler.policy.size < 2) return [];
    const isRival = (other: Process): boolean => other !== process && stateOf(other) === READY && this.isForked(other);
    return (scheduler.tasks() as Process[]).filter(isRival);
  }

  /** A fork that this one has kept from starting goes first, once: it has nothing to pack, and no warm code to lose. */
  private beginnerBefore(process: Process, record: TravelRecord): Process | undefined {
    if (record.hasGivenWay || process.switches === 0) return undefined;
    record.hasGivenWay = true;
    const isBeginner = (other: Process): boolean =>
      other.switches === 0 &&
      this.recordOf(other).starved > 0 &&
      this.isAtRest(other) &&
      this.objectionTo(other) === undefined;
    return this.rivalsOf(process).find(isBeginner);
  }

  /** Answers a worker, or why there is none. The process goes on at home while one starts. */
  private chooseWorker(process: Process): number | string {
    const { isolate } = this.vm.service(Threads);
    const worker = isolate.roster.leastLoaded();
    const wasStarted = isolate.roster.isStarted(worker);
    isolate.summon(worker);
    // A rival may well want a worker next, and starting one takes a while.
    if (!wasStarted && this.rivalsOf(process).length > 0) {
      const spare = isolate.roster.workers().find((id) => !isolate.roster.isStarted(id));
      if (spare !== undefined) isolate.summon(spare);
    }
    if (!isolate.roster.isReady(worker)) return 'a worker is starting';
    return (this.journeys?.countAt(worker) ?? 0) < GUESTS_PER_WORKER ? worker : 'the workers are full';
  }
}
