// Timeouts. A deadline is a native frame under the block that it limits. Its timer lives exactly as long as that frame,
// so it can never fire into later code, and it ends the block by unwinding, which no handler can get in the way of.

import { READY, stateOf, WAITING } from '../../scheduler/task.js';
import type { Timer } from '../../scheduler/timers.js';
import { type Frame, NativePoint, pushFrame } from '../runtime/frame.js';
import type { Answer, Value } from '../runtime/values.js';
import { CLEANUPS, type Interrupt } from './interrupts.js';
import type { Details, Process } from './process.js';
import type { Processes } from './processes.js';

/** `[deadline, caller, deadline]` */
const DEADLINE = new NativePoint(
  'deadline',
  (_depth, frame, value) => {
    (frame[2] as Deadline).end();
    return value;
  },
  (frame) => (frame[2] as Deadline).end(),
);

export class Deadline implements Interrupt, Timer {
  index = -1;
  order = 0;
  readonly barriers = CLEANUPS;
  readonly floor: Frame = [DEADLINE, null, this];
  private hasExpired = false;

  constructor(
    private readonly processes: Processes,
    private readonly process: Process,
    /** Its value replaces the block's. */
    readonly alternative: Value,
    /** It ends nothing but a wait that is still going on. */
    private readonly onlyWaits: boolean,
  ) {}

  arm(milliseconds: number): void {
    const { timers, clock } = this.processes.scheduler;
    timers.set(this, clock.now() + milliseconds);
    this.count(1);
  }

  fire(): void {
    this.count(-1);
    this.expire();
  }

  expire(): void {
    if (this.hasExpired) return;
    this.hasExpired = true;
    this.processes.interrupts.add(this.process, this);
  }

  /** It stays queued until its frame has gone, in case a cleanup diverts the unwinding. */
  attempt(process: Process): boolean {
    const { vm, interrupts } = this.processes;
    if (this.onlyWaits && stateOf(process) !== WAITING) return false;
    // A wait that ended in time, with nothing to give back, is allowed to return.
    if (stateOf(process) === READY && process.wait?.transfers === false) return false;
    if (!interrupts.seize(process)) return false;
    vm.unwindTo(process, this.floor[1], null, [vm.sendPoint, null, this.alternative, 'value', []]);
    return true;
  }

  end(): void {
    const { process, processes } = this;
    process.ledger?.deadlines?.pop();
    if (processes.scheduler.timers.cancel(this)) this.count(-1);
    if (this.hasExpired) processes.interrupts.remove(process, this);
  }

  private count(change: 1 | -1): void {
    (this.process.ledger as Details).timeouts += change;
    this.processes.scheduler.countExternal(this.process, change);
  }
}

export class Deadlines {
  constructor(private readonly processes: Processes) {}

  /** For a primitive to answer: the value of `body`, or once `milliseconds` have passed that of `alternative`. */
  evaluate(body: Value, milliseconds: number, alternative: Value, onlyWaits: boolean): Answer {
    const { processes } = this;
    const process = processes.active;
    return processes.vm.withStack(() => {
      const deadline = new Deadline(processes, process, alternative, onlyWaits);
      const details = processes.detailsOf(process);
      details.deadlines ??= [];
      details.deadlines.push(deadline);
      if (milliseconds < Infinity) deadline.arm(milliseconds);
      pushFrame(process, deadline.floor);
      processes.vm.pushSend(process, body, 'value');
    });
  }

  /** Makes the deadline with this alternative expire now, if the process is still within it. */
  expire(process: Process, alternative: Value): void {
    process.ledger?.deadlines?.find((deadline) => deadline.alternative === alternative)?.expire();
  }
}
