// Workers without threads, for runs on a virtual clock. Each is a real machine that gets the same messages as a real
// worker would, but its processes are tasks of home's scheduler. So one seed decides every switch, there is one clock,
// and deadlocks and the program's end are found in the ordinary way.

import { lend } from '../../scheduler/lock.js';
import { HIGHEST_PRIORITY, READY, type Runner, stateOf, type Task } from '../../scheduler/task.js';
import type { Pool } from '../../workers/pool.js';
import { primitiveGroups } from '../primitives/index.js';
import { Processes } from '../processes/processes.js';
import { Machine } from '../runtime/machine.js';
import { Sharing } from '../sharing/sharing.js';
import type { Isolate } from './isolate.js';
import { type Boot, joinAsWorker } from './worker-role.js';

/** In quanta. */
const LONGEST_STREAK = 8;

export class SimulatedPool implements Pool<Boot> {
  private readonly isolates = new Map<number, Isolate>();
  private readonly doomed = new Set<number>();
  private readonly favoured: Task[] = [];
  /** Whose process was running at the last quantum, and for how many in a row. */
  private lastRunner: Runner | null = null;
  private streak = 0;

  constructor(
    private readonly home: Isolate,
    private readonly onDeath: (id: number, cause: string) => void,
  ) {
    const { loop } = home.processes.scheduler;
    this.connect(home);
    loop.addSource({ poll: () => this.poll() });
    loop.hold(() => this.hasMail() || this.doomed.size > 0);
    home.processes.program.pauseListeners.push(() => this.reap());
  }

  start(id: number, boot: Boot): void {
    const { vm: homeVm, processes } = this.home;
    const vm = new Machine(primitiveGroups);
    vm.options = { ...homeVm.options, isolateId: id };
    vm.kernel.dialect = boot.dialect;
    vm.output = homeVm.output;
    vm.service(Processes).join(processes);
    vm.service(Sharing).attachBeside(homeVm, id);
    const isolate = joinAsWorker(vm, boot);
    isolate.callee.publishLoad = () => isolate.roster.setRunnable(id, isolate.roster.jobCount(id));
    this.connect(isolate);
  }

  /** One of its processes may be running, so it dies at the next pause. */
  kill(id: number): void {
    this.doomed.add(id);
    this.home.unsettle();
  }

  async close(): Promise<void> {
    this.isolates.clear();
  }

  private connect(isolate: Isolate): void {
    this.isolates.set(isolate.id, isolate);
    isolate.post.pollOther = (id) => this.isolates.get(id)?.poll();
  }

  private hasMail(): boolean {
    return [...this.isolates.values()].some(({ post }) => post.endpoint.hasMail || post.endpoint.hasBacklog);
  }

  private poll(): void {
    do {
      for (const isolate of this.isolates.values()) isolate.poll();
    } while (this.hasMail());
    this.shareProcessor();
  }

  /**
   * On real threads, a busy process keeps only those of its own isolate from running. So once one isolate has had the
   * processor for long, the most urgent process of each of the others is put ahead of it for a quantum.
   */
  private shareProcessor(): void {
    const { scheduler } = this.home.processes;
    for (const task of this.favoured.splice(0)) lend(scheduler, task, this, 0);
    const runner = scheduler.current && scheduler.runnerOf(scheduler.current);
    this.streak = runner !== null && runner === this.lastRunner ? this.streak + 1 : 0;
    this.lastRunner = runner;
    if (this.streak < LONGEST_STREAK || scheduler.policy.size === 0) return;
    this.streak = 0;
    const others = scheduler.tasks().filter((task) => stateOf(task) === READY && scheduler.runnerOf(task) !== runner);
    const byRunner = new Map<Runner, Task>();
    for (const task of others.sort((a, b) => a.priority - b.priority || b.switches - a.switches)) {
      byRunner.set(scheduler.runnerOf(task), task);
    }
    this.favoured.push(...byRunner.values());
    const priority = Math.min(HIGHEST_PRIORITY, (scheduler.current as Task).priority + 1);
    for (const task of this.favoured) lend(scheduler, task, this, priority);
  }

  private reap(): void {
    for (const id of this.doomed) {
      const { processes } = this.isolates.get(id) as Isolate;
      this.doomed.delete(id);
      this.isolates.delete(id);
      for (const process of processes.all()) {
        // A thread that dies gives back no locks.
        processes.detailsOf(process).held = null;
        processes.scheduler.retire(process);
      }
      this.onDeath(id, 'was killed');
      // The scheduler may be about to rest, and must look again for the processes that this has woken.
      processes.scheduler.loop.mustTurn = true;
    }
  }
}
