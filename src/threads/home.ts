// The main isolate's own duties: it starts and buries workers, prints what they write, and decides when the program is
// over or deadlocked.

import { realTime } from '../../scheduler/clock.js';
import { Journal } from '../../workers/journal.js';
import { type Pool, ThreadPool } from '../../workers/pool.js';
import { HOME, MAX_WORKERS, Roster } from '../../workers/roster.js';
import { untuneV8 } from '../optimizer/v8-flags.js';
import { Processes } from '../processes/processes.js';
import { distFolder } from '../runtime/install.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { Machine } from '../runtime/machine.js';
import type { Output } from '../runtime/output.js';
import { Isolate } from './isolate.js';
import { Kind } from './post.js';
import { SimulatedPool } from './simulation.js';
import { createStamps } from './variables.js';
import { Vigil } from './vigil.js';
import type { Boot } from './worker-role.js';

/** A seeded run must not depend on the machine that it runs on. */
const SIMULATED_WORKERS = 2;

/** The options that can be given to another thread. An embedding program may have added functions. */
function portableOptions(options: Machine['options']): Machine['options'] {
  const isData = (value: unknown): boolean =>
    Array.isArray(value) ? value.every(isData) : typeof value !== 'object' && typeof value !== 'function';
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isData(value)));
}

export class Home {
  readonly isolate: Isolate;
  /** On a virtual clock, workers are machines on this thread, under its scheduler. */
  readonly isSimulated: boolean;
  private pool: Pool<Boot> | null = null;

  constructor(private readonly vm: Machine) {
    this.isSimulated = vm.service(Processes).scheduler.clock.isVirtual;
    const roster = Roster.create(this.workerCount()).buffer;
    this.isolate = new Isolate(vm, HOME, { roster, journal: Journal.createBuffer(), stamps: createStamps() });
    const { post, program } = this.isolate;
    program.publish();
    post.on(Kind.startWorker, (_from, input) => this.start(input.count()));
    post.on(Kind.killWorker, (_from, input) => this.kill(input.count()));
    this.isolate.summon = (worker) => this.start(worker);
  }

  start(worker: number): void {
    const { commons, processes, roster, sharing } = this.isolate;
    if (worker === HOME || !roster.isAlive(worker) || roster.isStarted(worker)) return;
    if (!this.isSimulated) untuneV8(this.vm.options);
    this.pool ??= this.openPool();
    roster.markStarted(worker);
    const { options, kernel, stackLimit } = this.vm;
    this.pool.start(worker, {
      id: worker,
      commons,
      heap: sharing.memory(),
      options: portableOptions(options),
      dialect: kernel.dialect,
      stackLimit,
      clockOrigin: realTime() - processes.scheduler.clock.now(),
    });
  }

  kill(worker: number): void {
    const { lossListeners, processes, roster } = this.isolate;
    if (worker === HOME || !roster.isAlive(worker)) return;
    if (!roster.isStarted(worker)) {
      this.bury(worker, 'was killed');
      return;
    }
    // The thread takes a moment to die. Meanwhile everything may look stuck, but its death will wake someone.
    const release = processes.scheduler.loop.hold();
    const listener = (lost: number): void => {
      if (lost !== worker) return;
      lossListeners.delete(listener);
      release();
    };
    lossListeners.add(listener);
    this.pool?.kill(worker);
  }

  private workerCount(): number {
    const asked = this.vm.options.workers as number | undefined;
    if (asked !== undefined || this.isSimulated) return asked ?? SIMULATED_WORKERS;
    return Math.min(MAX_WORKERS, lazyRequire<typeof import('node:os')>('node:os').availableParallelism());
  }

  private openPool(): Pool<Boot> {
    const { post, processes, roster } = this.isolate;
    const onDeath = (worker: number, cause: string): void => this.bury(worker, cause);
    const pool = this.isSimulated ? new SimulatedPool(this.isolate, onDeath) : this.openThreads(onDeath);
    post.on(Kind.quit, (_from, input) => processes.program.end(input.count()));
    processes.program.endListeners.push(() => {
      post.poll();
      post.endpoint.close();
      for (const worker of roster.workers()) roster.vacate(worker);
      void pool.close();
    });
    return pool;
  }

  private openThreads(onDeath: (worker: number, cause: string) => void): Pool<Boot> {
    const { isolate, vm } = this;
    vm.output = this.sharedOutput(vm.output);
    new Vigil(isolate).begin();
    return new ThreadPool(lazyRequire<typeof import('piscina')>('piscina').Piscina, {
      // The command's bundle has a code cache, and so loads several times as fast as one of the workers' own would.
      filename: `${distFolder}/skein.cjs`,
      name: 'serve',
      size: isolate.roster.workerCount,
      memoryMb: vm.options.workerMemory as number | undefined,
      env: lazyRequire<typeof import('node:worker_threads')>('node:worker_threads').SHARE_ENV,
      onDeath,
    });
  }

  /** Whatever a worker wrote before it let home go on is in the inbox by now, so that is printed first. */
  private sharedOutput(output: Output): Output {
    const { post } = this.isolate;
    post.on(Kind.output, (_from, input) => output.write(input.text()));
    post.on(Kind.errorOutput, (_from, input) => output.writeError(input.text()));
    const afterPoll = (write: (text: string) => void) => (text: string) => {
      post.poll();
      write(text);
    };
    return {
      write: afterPoll((text) => output.write(text)),
      writeError: afterPoll((text) => output.writeError(text)),
      flush: () => output.flush(),
    };
  }

  private bury(worker: number, cause: string): void {
    const { post, processes, program, roster, sharing } = this.isolate;
    program.recoverFrom(worker);
    // What it managed to send still counts.
    post.poll();
    roster.vacate(worker);
    sharing.bury(worker);
    for (const other of roster.startedWorkers()) post.tell(other, Kind.workerLost, worker, cause);
    this.isolate.mourn(worker, cause);
    processes.scheduler.loop.rouse();
  }
}
