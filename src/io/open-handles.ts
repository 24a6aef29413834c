// The files, sockets and the like that a machine has open. Each is closed when its Smalltalk object has become garbage,
// and at the latest when the program ends, so that nothing written is lost and nothing outlives an embedded machine.
// Files are flushed whenever the thread turns to its event loop, since a worker gets no warning of the end.

import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import type { StObject } from '../runtime/values.js';
import { FilePort } from './file-port.js';

export interface Handle {
  close(): void;
  /** Called after `close` when the program ends. */
  dispose?(): void;
}

export class OpenHandles {
  private readonly handles = new Set<Handle>();
  private readonly unflushed = new Set<FilePort>();
  private readonly orphans = new FinalizationRegistry<Handle>((handle) => this.close(handle));

  constructor(private readonly vm: Machine) {
    const { program } = vm.service(Processes);
    program.pauseListeners.push(() => {
      if (this.unflushed.size === 0) return;
      for (const file of this.unflushed) file.flushQuietly();
      this.unflushed.clear();
    });
    // In time to count for the exit status.
    program.lastWords.push(() => {
      for (const handle of this.handles) if (handle instanceof FilePort) this.reporting(() => handle.flush());
      return false;
    });
    program.endListeners.push(() => {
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
    if (handle instanceof FilePort) this.watch(handle);
  }

  remove(handle: Handle): void {
    this.handles.delete(handle);
    this.orphans.unregister(handle);
  }

  /** A method of its own, so that the closure cannot hold on to the owner. */
  private watch(file: FilePort): void {
    file.onOutput = () => this.unflushed.add(file);
  }

  private close(handle: Handle): void {
    this.remove(handle);
    this.reporting(() => handle.close());
  }

  private reporting(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.vm.service(Processes).program.failures++;
      this.vm.output.writeError(`error: ${(error as Error).message}\n`);
    }
  }
}
