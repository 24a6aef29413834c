// Seeded preemption among tasks of equal priority.
//
// Most seeds follow probabilistic concurrency testing (PCT): every task gets a random rank, the best rank always runs,
// and at a few random steps the running task drops behind all others. A fault that needs d orderings to come out right
// shows with a probability that depends on d and the run's length, not on the number of possible schedules. The length
// is unknown, and a seed must replay by itself, so each seed also draws the number of steps that it bets on. The other
// seeds switch at random throughout, which suits faults that need many switches or have many chances to show.
//
// Every poll is a step, which finds unguarded data. Some seeds of both kinds count only operations on semaphores, locks
// and queues, which finds faults in their order however much computation lies between.

import { RankedQueue, type Seat } from './policies/ranked-queue.js';
import { Random } from './random.js';
import type { Ledger, Task } from './task.js';

/** A task that has kept an equal from running for this many steps is probably spinning on it. */
const PATIENCE = 5000;

export class Shuffler {
  private readonly random: Random;
  private readonly countsPolls: boolean;
  /** The counted steps at which the running task is demoted, the earliest last. */
  private readonly changePoints: number[] = [];
  /** The chance of giving way at any counted step. */
  private readonly restlessness: number = 0;
  /** Whether a task that gives way at random goes behind all others, or only behind some. */
  private readonly takesTurns: boolean = false;
  private counted = 0;
  private sinceChange = 0;
  private worstRank = 1;

  constructor(
    readonly seed: number,
    private readonly ledgerOf: (task: Task) => Ledger,
  ) {
    const random = new Random(seed);
    this.random = random;
    this.countsPolls = random.below(3) > 0;
    if (random.below(3) === 0) {
      this.restlessness = this.countsPolls ? 2 ** -(1 + random.below(8)) : 2 ** -random.below(4);
      this.takesTurns = random.below(2) === 0;
    } else {
      const scales = this.countsPolls ? 14 : 9;
      const horizon = 2 ** (2 + Math.min(random.below(scales), random.below(scales)));
      for (let count = 1 + random.below(3); count > 0; count--) this.changePoints.push(1 + random.below(horizon));
      this.changePoints.sort((a, b) => b - a);
    }
  }

  makeQueue(): RankedQueue {
    return new RankedQueue((task) => this.seatOf(task));
  }

  /**
   * Takes one step, and answers whether the running task must give way to `rival`, the best of its equals. One that
   * gives way before an operation repeats that step later, and is then let through.
   */
  step(running: Task, rival: Task, isOperation: boolean): boolean {
    const seat = this.seatOf(running);
    if (isOperation && seat.isExcused) {
      seat.isExcused = false;
      return false;
    }
    if (isOperation || this.countsPolls) this.count(running, rival);
    if (++this.sinceChange > PATIENCE) this.demote(running);
    const givesWay = this.seatOf(rival).rank < seat.rank;
    seat.isExcused = givesWay && isOperation;
    return givesWay;
  }

  /** Puts a task that is in no queue behind all its equals. */
  demote(task: Task): void {
    this.seatOf(task).rank = ++this.worstRank;
    this.sinceChange = 0;
  }

  private count(running: Task, rival: Task): void {
    const points = this.changePoints;
    if (points.length > 0 && points[points.length - 1] <= ++this.counted) {
      points.pop();
      this.demote(running);
    } else if (this.restlessness > 0 && this.random.next() < this.restlessness) {
      this.demote(running);
      if (this.takesTurns) return;
      const best = this.seatOf(rival).rank;
      this.seatOf(running).rank = best + (1 - this.random.next()) * (this.worstRank - best);
    }
  }

  private seatOf(task: Task): Seat {
    const ledger = this.ledgerOf(task);
    ledger.seat ??= { task, rank: this.random.next() * this.worstRank, isExcused: false, index: -1, order: task.id };
    return ledger.seat;
  }
}
