// Counts the fuel that processes burn, for budgets and periodic hooks. It rides on the scheduler's own polls and only
// brings one forward when a count is about to run out. While nothing is being counted it is not involved at all.

import type { Task } from '../../scheduler/task.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';

/** A count that is nearly out while its process waits must not make all the others crawl. */
const FINEST_STEP = 100;

interface Count {
  /** Null for all. */
  readonly task: Task | null;
  left: number;
  readonly period: number;
  /** Called in a poll of the process. Answers whether that must capture the stack. */
  readonly onEmpty: () => unknown;
}

export class Meter {
  private readonly counts = new Set<Count>();
  private readonly processes: Processes;
  /** `vm.fuel` when it was last accounted for. */
  private mark = 0;
  private detach: (() => void) | null = null;

  constructor(private readonly vm: Machine) {
    this.processes = vm.service(Processes);
  }

  /** Calls `onEmpty` each time `amount` has been burnt. Answers a function that ends the count. */
  add(task: Task | null, amount: number, onEmpty: () => unknown): () => void {
    const count = { task, left: amount, period: amount, onEmpty };
    this.detach ??= this.attach();
    this.charge(this.processes.scheduler.current);
    this.counts.add(count);
    this.limit();
    return () => {
      if (!this.counts.delete(count) || this.counts.size > 0) return;
      this.detach?.();
      this.detach = null;
    };
  }

  private attach(): () => void {
    const { vm } = this;
    const { scheduler } = this.processes;
    const usual = vm.onPoll;
    const unobserve = scheduler.observe({ ran: (task) => this.charge(task) });
    vm.onPoll = () => {
      const captures = this.poll(scheduler.current);
      const pauses = usual();
      this.limit();
      return pauses || captures;
    };
    return () => {
      vm.onPoll = usual;
      unobserve();
    };
  }

  /** One count at most is served in a poll, since each may want the stack. */
  private poll(task: Task | null): boolean {
    this.charge(task);
    for (const count of this.counts) {
      if (count.left > 0 || (count.task ?? task) !== task) continue;
      count.left = count.period;
      if (count.onEmpty() === true) return true;
    }
    return false;
  }

  private charge(task: Task | null): void {
    const burnt = Math.max(0, this.mark - this.vm.fuel);
    this.mark = this.vm.fuel;
    for (const count of this.counts) if ((count.task ?? task) === task) count.left -= burnt;
  }

  private limit(): void {
    const { vm } = this;
    for (const { left } of this.counts) vm.fuel = Math.min(vm.fuel, Math.max(Math.ceil(left), FINEST_STEP));
    this.mark = vm.fuel;
  }
}
