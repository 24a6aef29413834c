// Seeded preemption among tasks of equal priority.
//
// Most seeds follow probabilistic concurrency testing (PCT): every task gets a random rank, the best rank always runs,
// and at a few random steps the running task drops behind all others. A fault that needs d orderings to come out right
// shows with a probability that depends on d and the run's length, not on the number of possible schedules. The length
// is unknown, and a seed must replay by itself, so each seed also draws the number of steps that it bets on. The other
// seeds switch at random throughout, which suits faults that have many chances to show in a long run.

import { RankedQueue, type Seat } from './policies/ranked-queue.js';
import { Random } from './random.js';
import type { Ledger, Task } from './task.js';

/** A task that has kept an equal from running for this many steps is probably spinning on it. */
const PATIENCE = 5000;

export class Shuffler {
  private readonly random: Random;
  /** The steps at which the running task is demoted, the earliest last. */
  private readonly changePoints: number[] = [];
  /** The chance of a demotion at any step. */
  private readonly restlessness: number = 0;
  /** Only steps at which an equal is ready count. */
  private steps = 0;
  private lastChange = 0;
  private worstRank = 1;

  constructor(
    readonly seed: number,
    private readonly ledgerOf: (task: Task) => Ledger,
  ) {
    this.random = new Random(seed);
    if (this.random.below(4) === 0) {
      this.restlessness = 2 ** -(1 + this.random.below(8));
    } else {
      const horizon = 2 ** (3 + Math.min(this.random.below(13), this.random.below(13)));
      for (let count = 1 + this.random.below(3); count > 0; count--) {
        this.changePoints.push(1 + this.random.below(horizon));
      }
      this.changePoints.sort((a, b) => b - a);
    }
  }

  makeQueue(): RankedQueue {
    return new RankedQueue((task) => this.seatOf(task));
  }

  /** Takes one step, and answers whether the running task must give way to `rival`, the best of its equals. */
  step(running: Task, rival: Task): boolean {
    this.steps++;
    if (this.restlessness > 0 && this.random.next() < this.restlessness) this.reshuffle(running, rival);
    else if (this.isChangePoint() || this.steps - this.lastChange > PATIENCE) this.demote(running);
    return this.seatOf(rival).rank < this.seatOf(running).rank;
  }

  /** Puts a task that is in no queue behind all its equals. */
  demote(task: Task): void {
    this.seatOf(task).rank = ++this.worstRank;
    this.lastChange = this.steps;
  }

  /** Puts the running task somewhere behind its rival. */
  private reshuffle(running: Task, rival: Task): void {
    const best = this.seatOf(rival).rank;
    this.seatOf(running).rank = best + (1 - this.random.next()) * (++this.worstRank - best);
    this.lastChange = this.steps;
  }

  private isChangePoint(): boolean {
    const points = this.changePoints;
    if (points.length === 0 || points[points.length - 1] > this.steps) return false;
    points.pop();
    return true;
  }

  private seatOf(task: Task): Seat {
    const ledger = this.ledgerOf(task);
    ledger.seat ??= { task, rank: this.random.next() * this.worstRank, index: -1, order: task.id };
    return ledger.seat;
  }
}
