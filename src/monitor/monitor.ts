// Gathers the probes' answers for the monitor's window. The table of processes is two arrays of numbers here; only the
// rows in sight are ever fetched, or become Smalltalk objects.

import type { Machine } from '../runtime/machine.js';
import { Sharing } from '../sharing/sharing.js';
import type { ActorRow, Order, ProcessRow, Sample } from './protocol.js';
import { Threads } from './threads.js';

/** A process is known by one number: its id times this, plus its thread. */
const THREAD_SPAN = 2 ** 16;

export function threadOf(key: number): number {
  return key % THREAD_SPAN;
}

export function idOf(key: number): number {
  return Math.floor(key / THREAD_SPAN);
}

export class Monitor {
  readonly threads: Threads;
  /** The keys of the last census, in order. */
  keys: Float64Array = new Float64Array();
  actorCount = 0;
  actors: [thread: number, row: ActorRow][] = [];

  constructor(private readonly vm: Machine) {
    this.threads = new Threads(vm);
    // Workers that start from now on inherit these: they bring a probe, and open no monitor of their own.
    vm.options = { ...vm.options, monitor: true, isMonitored: true };
  }

  sample(): Promise<[number, Sample][]> {
    return this.threads.askAll('sample');
  }

  /** In bytes. */
  heapUse(): number {
    return this.vm.startedService(Sharing)?.statistics().used ?? 0;
  }

  async takeCensus(order: Order, filter: string): Promise<void> {
    const answers = await this.threads.askAll('census', order, filter);
    // There are few ranks, so this is a sort by counting.
    const byRank = new Map<number, number[]>();
    for (const [thread, { ids, ranks }] of answers) {
      for (let index = 0; index < ids.length; index++) {
        if (!byRank.has(ranks[index])) byRank.set(ranks[index], []);
        byRank.get(ranks[index])?.push(ids[index] * THREAD_SPAN + thread);
      }
    }
    const groups = [...byRank].sort((a, b) => a[0] - b[0]).map(([, keys]) => keys);
    this.keys = new Float64Array(([] as number[]).concat(...groups));
    this.actorCount = answers.reduce((sum, [, census]) => sum + census.actorCount, 0);
    this.actors = answers
      .flatMap(([thread, census]) => census.actors.map((row): [number, ActorRow] => [thread, row]))
      .sort((a, b) => b[1].waiting - a[1].waiting);
  }

  /** By key. A process that has ended since the census is missing. */
  async rowsFor(keys: readonly number[]): Promise<Map<number, ProcessRow>> {
    const rows = new Map<number, ProcessRow>();
    const fetch = async (thread: number): Promise<void> => {
      const ids = keys.filter((key) => threadOf(key) === thread).map(idOf);
      for (const row of (await this.threads.ask(thread, 'rows', ids)) ?? [])
        rows.set(row.id * THREAD_SPAN + thread, row);
    };
    await Promise.all([...new Set(keys.map(threadOf))].map(fetch));
    return rows;
  }
}
