// The files, sockets and the like that a machine has open. Each is closed when its Smalltalk object has become garbage,
// and at the latest when the program ends, so that nothing written is lost and nothing outlives an embedded machine.

import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import type { StObject } from '../runtime/values.js';

export interface Handle {
  close(): void;
  /** Called after `close` when the program ends. */
  dispose?(): void;
}

export class OpenHandles {
  private readonly handles = new Set<Handle>();
  private readonly orphans = new FinalizationRegistry<Handle>((handle) => this.close(handle));

  constructor(private readonly vm: Machine) {
    vm.service(Processes).program.endListeners.push(() => {
      for (const handle of this.handles) {
        this.close(handle);
        handle.dispose?.();
      }
    });
  }

  /** The handle must not refer to its owner. */
  add(handle: Handle, owner: StObject): void {
    this.handles.add(handle);
    this.orphans.register(owner, handle, handle);
  }

  remove(handle: Handle): void {
    this.handles.delete(handle);
    this.orphans.unregister(handle);
  }

  private close(handle: Handle): void {
    this.remove(handle);
    try {
      handle.close();
    } catch (error) {
      this.vm.service(Processes).program.failures++;
      this.vm.output.writeError(`error: ${(error as Error).message}\n`);
    }
  }
}
