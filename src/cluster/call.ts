// A job or a message that is under way to another machine, and the Future that it settles.

import type { Listener } from '../../workers/cluster/jobs.js';
import { ClusterFault } from '../../workers/cluster/settings.js';
import { type Future, Futures } from '../processes/futures.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import type { Answer, Value } from '../runtime/values.js';
import type { ByteReader } from '../serializer/bytes.js';
import { Cluster, type Node } from './cluster.js';
import { failure, type Outcome, readOutcome } from './outcome.js';

export class Call implements Listener {
  private isOver = false;
  private isCancelled = false;
  private cancelRemotely: (() => void) | null = null;
  private wake: (() => void) | null = null;

  /** `send` answers a function that cancels. `read` reads the value or the exception that comes back. */
  constructor(
    private readonly vm: Machine,
    private readonly label: string,
    private readonly future: Future,
    send: (node: Node, listener: Listener) => () => void,
    private readonly read: (input: ByteReader) => Value,
  ) {
    vm.service(Cluster)
      .join()
      .then((node) => {
        if (this.isCancelled) this.failed('it was cancelled');
        else this.cancelRemotely = send(node, this);
      })
      .catch((error) => this.end(() => failure(vm, error)));
  }

  output(text: string, isError: boolean): void {
    const { output } = this.vm;
    if (isError) output.writeError(text);
    else output.write(text);
    output.flush();
  }

  done(bytes: Uint8Array): void {
    this.end(() => readOutcome(this.vm, bytes, this.read));
  }

  failed(reason: string): void {
    this.end(() => failure(this.vm, new ClusterFault(reason)));
  }

  cancel(): void {
    if (this.isOver || this.isCancelled) return;
    this.isCancelled = true;
    this.cancelRemotely?.();
  }

  /** For a primitive to answer: waits until the other machine has done with the call, cleanups included. */
  awaitEnd(): Answer {
    if (this.isOver) return null;
    return this.vm.service(Processes).waitFor(this.label, (waiter) => {
      this.wake = () => waiter.resolve(null);
    });
  }

  private end(outcome: () => Outcome): void {
    if (this.isOver) return;
    this.isOver = true;
    if (this.future.status === null) {
      const futures = this.vm.service(Futures);
      const { hasFailed, result } = outcome();
      if (hasFailed) futures.fail(this.future, result);
      else futures.resolve(this.future, result);
    }
    this.wake?.();
  }
}
