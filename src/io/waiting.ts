// Blocks one process until an operation on the outside world can go ahead.
//
// The operation is an `attempt` that either completes or changes nothing and answers NOT_YET. It is tried again, by the
// waiting process itself, each time its subject has news. So no data is ever on its way to a process that may be
// terminated before it gets there.

import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Answer, Value } from '../runtime/values.js';
import type { Condition } from './condition.js';
import { NOT_YET, type Port } from './port.js';

export interface Subject {
  readonly name: string;
  readonly changed: Condition;
  /** In real milliseconds, whatever the scheduler's clock, for one whole operation; 0 for none. */
  readonly timeout: number;
  /** Told when a process stops waiting. */
  rest?(): void;
}

type Attempt = () => Value | typeof NOT_YET;

interface Operation {
  readonly subject: Subject;
  /** With the subject's name, completes "waits for ...". */
  readonly what: string;
  readonly attempt: Attempt;
  /** Asks for more input; true if that has come at once. */
  readonly fill: (() => boolean) | null;
  deadline: number;
}

/** A read of a large file lets the scheduler have a look after so many chunks. */
const FILLS_BETWEEN_POLLS = 4;
const LONGEST_TIMER = 2 ** 31 - 1;

export class Waiting {
  constructor(private readonly vm: Machine) {}

  /** For a primitive to answer, as are the methods below. */
  until(subject: Subject, what: string, attempt: Attempt): Answer {
    return this.proceed({ subject, what, attempt, fill: null, deadline: 0 });
  }

  forInput(port: Port, attempt: Attempt): Answer {
    return this.proceed({ subject: port, what: 'input from', attempt, fill: () => port.fill(), deadline: 0 });
  }

  untilEstablished(subject: Subject & { isEstablished(): boolean }, answer: () => Value): Answer {
    return this.until(subject, 'an answer from', () => (subject.isEstablished() ? answer() : NOT_YET));
  }

  private proceed(operation: Operation): Answer {
    for (let fills = 1; ; fills++) {
      const answer = operation.attempt();
      if (answer !== NOT_YET) return answer;
      if (!operation.fill?.()) return this.block(operation);
      if (fills % FILLS_BETWEEN_POLLS === 0 && this.vm.poll()) return this.proceedLater(operation);
    }
  }

  private proceedLater(operation: Operation): Answer {
    const { vm } = this;
    const processes = vm.service(Processes);
    return vm.withStack(() =>
      processes.pushContinuation(processes.active, () => {
        try {
          return this.proceed(operation);
        } catch (error) {
          return vm.fault(error);
        }
      }),
    );
  }

  private block(operation: Operation): Answer {
    const { subject } = operation;
    const label = `${operation.what} ${subject.name}`;
    const timeLeft = this.timeLeft(operation, label);
    return this.vm.service(Processes).waitFor(label, (waiter) => {
      const stop = (): void => {
        withdraw();
        clearTimeout(timer);
        subject.rest?.();
      };
      const wake = (): void => {
        stop();
        waiter.continueWith(() => this.proceed(operation));
      };
      const withdraw = subject.changed.wait(wake);
      const timer = timeLeft === null ? undefined : setTimeout(wake, Math.min(timeLeft, LONGEST_TIMER));
      return stop;
    });
  }

  /** Null without a limit. Throws if no time is left. */
  private timeLeft(operation: Operation, label: string): number | null {
    const { subject } = operation;
    if (subject.timeout === 0) return null;
    const now = performance.now();
    operation.deadline ||= now + subject.timeout;
    if (now < operation.deadline) return Math.ceil(operation.deadline - now);
    subject.rest?.();
    throw new SmalltalkError(`waited over ${subject.timeout} ms for ${label}`, 'TimedOut');
  }
}
