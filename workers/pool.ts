// The worker threads, on piscina. Each runs one task that lasts as long as the thread, so the end of that task, however
// it comes, is the death of the worker. Threads start one at a time, when somebody has work for them.

import type { Worker, WorkerOptions } from 'node:worker_threads';
import type { Piscina } from 'piscina';

export interface PoolOptions {
  /** The module that exports the task, and under what name if not as its default. */
  readonly filename: string;
  readonly name?: string;
  readonly size: number;
  /** The limit on each worker's private heap. Node chooses when it is absent. */
  readonly memoryMb?: number;
  readonly env?: WorkerOptions['env'];
  /** Called once the thread has stopped running. The cause completes the sentence "The worker ...". */
  onDeath(id: number, cause: string): void;
}

/** What the isolates need of a pool, whether it has threads or only pretends to. */
export interface Pool<Boot> {
  start(id: number, boot: Boot): void;
  kill(id: number): void;
  close(): Promise<void>;
}

type PiscinaEnvironment = NonNullable<ConstructorParameters<typeof Piscina>[0]>['env'];

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `crashed (${message})`;
}

function exitOf(thread: Worker): Promise<unknown> {
  return new Promise((resolve) => thread.once('exit', resolve));
}

export class ThreadPool<Boot> implements Pool<Boot> {
  private readonly piscina: Piscina;
  private readonly tasks = new Map<number, AbortController>();

  constructor(
    PiscinaClass: typeof Piscina,
    private readonly options: PoolOptions,
  ) {
    this.piscina = new PiscinaClass({
      filename: options.filename,
      name: options.name ?? 'default',
      env: options.env as PiscinaEnvironment,
      minThreads: 0,
      maxThreads: options.size,
      // With atomics, piscina would block the worker's event loop between tasks.
      atomics: 'disabled',
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
      resourceLimits: options.memoryMb === undefined ? undefined : { maxOldGenerationSizeMb: options.memoryMb },
    });
    // A thread that fails before it has taken its task is reported here, and its task would wait for ever.
    this.piscina.on('error', (error) => {
      for (const id of [...this.tasks.keys()]) this.stop(id, causeOf(error));
    });
  }

  start(id: number, boot: Boot): void {
    const controller = new AbortController();
    this.tasks.set(id, controller);
    const died = (cause: string): void => {
      if (this.tasks.delete(id)) this.options.onDeath(id, cause);
    };
    this.piscina.run(boot, { signal: controller.signal }).then(
      () => died('stopped'),
      (error) => died(causeOf(error)),
    );
  }

  kill(id: number): void {
    this.stop(id, 'was killed');
  }

  async close(): Promise<void> {
    this.tasks.clear();
    await this.piscina.destroy();
  }

  /** Aborting a task ends its thread, but piscina does not wait for that, and the death must not be told early. */
  private stop(id: number, cause: string): void {
    const controller = this.tasks.get(id);
    if (controller === undefined) return;
    this.tasks.delete(id);
    const threads = this.piscina.threads;
    controller.abort();
    const ending = threads.filter((thread) => !this.piscina.threads.includes(thread));
    void Promise.all(ending.map(exitOf)).then(() => this.options.onDeath(id, cause));
  }
}
