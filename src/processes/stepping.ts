// Following one process from poll to poll, for Smalltalk/X's single stepping and message tracing. A watch is an
// interrupt that never starts, so its process pauses at every poll and no other pays anything.

import { INTERRUPTIBLE } from '../../scheduler/task.js';
import { describeFrame } from '../reporting/backtrace.js';
import type { Frame } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Interrupt } from './interrupts.js';
import type { Process } from './process.js';
import { Processes } from './processes.js';
import { describeProcess } from './report.js';

/** Suspend it at its next poll; suspend it at every poll; print every poll. */
export type WatchKind = 'once' | 'step' | 'trace';

export class Stepping {
  private readonly processes: Processes;
  private readonly watches: Record<WatchKind, Interrupt>;

  constructor(vm: Machine) {
    const processes = vm.service(Processes);
    this.processes = processes;
    this.watches = {
      once: this.watch((process) => {
        this.set(process, 'once', false);
        processes.suspend(process);
      }),
      step: this.watch((process) => {
        if (!process.ledger?.terminators) processes.suspend(process);
      }),
      trace: this.watch((process, top) =>
        vm.output.writeError(`${describeProcess(process)}: ${describeFrame(vm, top)}\n`),
      ),
    };
  }

  has(process: Process, kind: WatchKind): boolean {
    return process.ledger?.interrupts?.includes(this.watches[kind]) ?? false;
  }

  set(process: Process, kind: WatchKind, isOn: boolean): void {
    const { interrupts } = this.processes;
    interrupts.remove(process, this.watches[kind]);
    if (isOn) interrupts.add(process, this.watches[kind]);
  }

  private watch(atPoll: (process: Process, top: Frame) => void): Interrupt {
    return {
      barriers: [],
      attempt: (process) => {
        const { top, flags } = process;
        if (process === this.processes.active && (flags & INTERRUPTIBLE) !== 0 && top?.[0].kind === 'poll')
          atPoll(process, top);
        return false;
      },
    };
  }
}
