// Watches a scheduler and sums up, for each priority, what its processes got.

import type * as Hdr from 'hdr-histogram-js';
import { realTime } from '../../scheduler/clock.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import { jainIndex, Statistics, type StatisticsSink, type TaskRecord } from '../../scheduler/statistics.js';
import { lazyRequire } from '../runtime/lazy-require.js';

export interface Latency {
  readonly count: number;
  readonly p50: number;
  readonly p99: number;
  readonly max: number;
}

export interface PriorityResult {
  readonly priority: number;
  readonly processes: number;
  /** Fractions of the CPU time that all processes used. */
  readonly cpuShare: number;
  readonly expectedShare: number;
  /** Jain's index; null if the priority got no CPU time. */
  readonly fairness: number | null;
  readonly starved: number;
  /** Null if no process was woken. */
  readonly latencyMs: Latency | null;
  readonly switchesPerSecond: number;
}

/** What `--json` prints, besides the thresholds that were missed. */
export interface Results {
  readonly version: 1;
  readonly workload: string;
  readonly scheduler: string;
  readonly sliceMs: number;
  readonly durationMs: number;
  readonly processes: number;
  /** The lowest among the priorities that the policy promises a share. */
  readonly fairness: number | null;
  readonly starved: number;
  readonly latencyMs: Latency | null;
  readonly switchesPerSecond: number;
  /** Highest first. */
  readonly priorities: readonly PriorityResult[];
}

/** By priority, for charts. */
export interface Series {
  /** The CPU time in each step of the test. */
  readonly timeline: ReadonlyMap<number, readonly number[]>;
  readonly stepMs: number;
  /** The CPU time of each process. */
  readonly cpuTimes: ReadonlyMap<number, readonly number[]>;
}

const STEPS = 40;
/** A priority promised less than this has no say in the overall fairness. */
const LEAST_SHARE = 0.005;
/** One that was runnable for less than this part of the longest time, like a script that only forks, is not compared. */
const BRIEF = 0.05;

export class Measurement implements StatisticsSink {
  private readonly hdr = lazyRequire<typeof Hdr>('hdr-histogram-js');
  private readonly statistics: Statistics;
  /** In microseconds. */
  private readonly latencies = new Map<number, Hdr.Histogram>();
  private readonly timeline = new Map<number, number[]>();
  private readonly stopObserving: () => void;
  private readonly start = realTime();
  private readonly stepMs: number;

  constructor(
    private readonly scheduler: Scheduler,
    longestMs: number,
  ) {
    this.stepMs = longestMs / STEPS;
    this.statistics = new Statistics(scheduler, this);
    this.stopObserving = scheduler.observe(this.statistics);
  }

  latency(priority: number, milliseconds: number): void {
    const histogram = this.latencies.get(priority) ?? this.newHistogram();
    this.latencies.set(priority, histogram);
    histogram.recordValue(Math.round(milliseconds * 1000));
  }

  ran(priority: number, start: number, end: number): void {
    const steps = this.timeline.get(priority) ?? new Array<number>(STEPS).fill(0);
    this.timeline.set(priority, steps);
    let from = start;
    for (let step = Math.floor((start - this.start) / this.stepMs); from < end; step++) {
      const until = Math.min(end, this.start + (step + 1) * this.stepMs);
      steps[Math.min(step, STEPS - 1)] += until - from;
      from = until;
    }
  }

  finish(workload: string): { results: Results; series: Series } {
    const { scheduler, statistics } = this;
    const end = realTime();
    this.stopObserving();
    statistics.finish(end);
    const groups = new Map<number, TaskRecord[]>();
    for (const record of statistics.records) {
      if (!groups.has(record.priority)) groups.set(record.priority, []);
      groups.get(record.priority)?.push(record);
    }
    const cpuTime = sum([...this.timeline.values()].flat());
    const priorities = [...new Set([...groups.keys(), ...this.timeline.keys()])]
      .sort((a, b) => b - a)
      .map((priority) => this.resultFor(priority, groups.get(priority) ?? [], cpuTime, end));
    const indices = priorities.flatMap(({ processes, expectedShare, fairness }) =>
      processes > 0 && expectedShare >= LEAST_SHARE ? [fairness ?? 0] : [],
    );
    const all = this.newHistogram();
    for (const histogram of this.latencies.values()) all.add(histogram);
    const results: Results = {
      version: 1,
      workload,
      scheduler: scheduler.policy.name,
      sliceMs: scheduler.quantum.slice,
      durationMs: end - this.start,
      processes: statistics.records.length,
      fairness: indices.length > 0 ? Math.min(...indices) : null,
      starved: sum(priorities.map((each) => each.starved)),
      latencyMs: latencyOf(all),
      switchesPerSecond: sum(priorities.map((each) => each.switchesPerSecond)),
      priorities,
    };
    const cpuTimes = new Map([...groups].map(([priority, group]) => [priority, group.map((each) => each.cpuTime)]));
    return { results, series: { timeline: this.timeline, stepMs: this.stepMs, cpuTimes } };
  }

  private resultFor(priority: number, records: TaskRecord[], cpuTime: number, end: number): PriorityResult {
    const duration = end - this.start;
    const rates = this.competitors(records, end).map((each) => each.cpuTime / (each.runnableTime || 1));
    return {
      priority,
      processes: records.length,
      cpuShare: sum(this.timeline.get(priority) ?? []) / (cpuTime || 1),
      expectedShare: (this.statistics.entitlements.get(priority) ?? 0) / (cpuTime || 1),
      fairness: jainIndex(rates),
      starved: records.filter((each) => each.longestDelay > duration / 2).length,
      latencyMs: latencyOf(this.latencies.get(priority)),
      switchesPerSecond: (sum(records.map((each) => each.switches)) * 1000) / duration,
    };
  }

  /**
   * Fairness is owed to those that want the processor: the processes that seldom give it up or, failing those, the ones
   * that are mostly runnable.
   */
  private competitors(records: TaskRecord[], end: number): TaskRecord[] {
    const { slice } = this.scheduler.quantum;
    const longest = records.reduce((most, each) => Math.max(most, each.runnableTime), 0);
    const eager = records.filter(
      (each) => each.runnableTime >= Math.max(((each.died ?? end) - each.born) / 2, longest * BRIEF),
    );
    const bound = eager.filter((each) => each.cpuTime >= (each.concessions + (each.died === null ? 0 : 1)) * slice * 4);
    return [bound, eager].find((group) => group.length > 0) ?? records;
  }

  private newHistogram(): Hdr.Histogram {
    return this.hdr.build({ numberOfSignificantValueDigits: 3 });
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function latencyOf(histogram: Hdr.Histogram | undefined): Latency | null {
  if (histogram === undefined || histogram.totalCount === 0) return null;
  const at = (percentile: number): number => histogram.getValueAtPercentile(percentile) / 1000;
  return { count: histogram.totalCount, p50: at(50), p99: at(99), max: at(100) };
}
