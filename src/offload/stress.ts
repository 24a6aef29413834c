// For testing Skein itself, with `SKEIN_STRESS=offload`: at every poll the running process, the main script included,
// goes on a trip to a guest machine on this same thread, runs a few polls there and comes back. Nothing else runs
// meanwhile, so every program must behave exactly as it does otherwise. Long programs travel ever more rarely.

import { ATOMIC } from '../../scheduler/task.js';
import { LIMITED, type Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { Threads } from '../threads/threads.js';
import { Guest } from './guest.js';
import { LiteralIndex } from './literals.js';
import { Obstacle } from './luggage.js';
import { Trip } from './trip.js';
import { Visit } from './visit.js';

const TRIPS_AT_EVERY_POLL = 400;
const WEIGHT_LIMIT = 50_000;
const MOST_POLLS_AWAY = 7;

function transfer(write: (out: ByteWriter) => void): ByteReader {
  const out = new ByteWriter();
  write(out);
  return new ByteReader(out.bytes);
}

export class OffloadStress {
  /** Those that were tried, and those that counted. */
  trips = 0;
  commits = 0;
  private readonly literals: LiteralIndex;
  private guest: Guest | null = null;
  private pollsToSkip = 0;

  constructor(private readonly vm: Machine) {
    this.literals = new LiteralIndex(vm);
  }

  begin(): void {
    const { vm } = this;
    const { scheduler } = vm.service(Processes);
    const usualPoll = vm.onPoll;
    vm.fuel = 0;
    vm.onPoll = () => {
      const mustPause = usualPoll();
      const process = scheduler.current as Process | null;
      if (this.trips < TRIPS_AT_EVERY_POLL) scheduler.quantum.hurry();
      if (mustPause || process === null || !this.mayTravel(process) || this.pollsToSkip-- > 0) return mustPause;
      this.pollsToSkip = (Math.max(0, this.trips - TRIPS_AT_EVERY_POLL) ** 2) >> 6;
      scheduler.beforeRun(process, () => this.travel(process));
      return true;
    };
  }

  private mayTravel(process: Process): boolean {
    return (process.flags & (ATOMIC | LIMITED)) === 0 && this.vm.onStatement === null && this.vm.stack === process;
  }

  private travel(process: Process): void {
    const { isolate } = this.vm.service(Threads);
    if (this.guest === null || this.guest.isSpoilt) this.guest = Guest.beside(isolate);
    const { guest } = this;
    const trip = new Trip(isolate, this.literals, process, new WeakSet());
    const visit = new Visit(guest, (write) => transfer((out) => trip.answer(transfer(write), out, WEIGHT_LIMIT)));
    guest.fuel = this.trips++ % MOST_POLLS_AWAY;
    guest.onPoll = () => true;
    try {
      visit.arrive(transfer((out) => trip.depart(out, process.block, WEIGHT_LIMIT)));
      visit.run();
      if (trip.commit(transfer((out) => visit.leave(out))) === undefined) this.commits++;
      guest.isSpoilt ||= trip.hasStaleLiteral;
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
    } finally {
      visit.end();
    }
  }
}
