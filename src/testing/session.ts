// One machine in which tests run, one after another, each in a process of its own. Whatever goes wrong in the machine
// meanwhile is laid to the running test, and the processes that it leaves behind are terminated.

import type { Scheduler } from '../../scheduler/scheduler.js';
import { FOREGROUND } from '../../scheduler/task.js';
import { dismiss } from '../cli/dismissal.js';
import type { Program } from '../formats/items.js';
import { Load } from '../loader/load.js';
import type { Outcome, Process } from '../processes/process.js';
import { Processes } from '../processes/processes.js';
import { forkLocation } from '../processes/report.js';
import { userFrame } from '../reporting/backtrace.js';
import { describePlace } from '../reporting/place.js';
import type { Machine } from '../runtime/machine.js';
import { textOf } from '../runtime/strings.js';
import { type ArrayObject, isString, type StObject, type StringObject, type Value } from '../runtime/values.js';
import { hasFailed, type TestName, type TestResult, type Verdict } from './results.js';
import { Watchdog } from './watchdog.js';

/** Cleanups can fork, so leftovers are swept more than once. */
const MOST_SWEEPS = 5;

interface Test extends TestName {
  /** Its TestOutcome. */
  readonly outcome: Value;
}

export class TestSession {
  /** Null until the files have loaded, and if they have failed to. */
  tests: readonly Test[] | null = null;
  /** Errors that were reported while the files loaded, without ending that. */
  loadFailures = 0;
  /** How many processes the latest test has started. */
  forks = 0;
  private readonly processes: Processes;
  private readonly runner: Value;
  /** Of the last process started here. Ids count up, so those that it forks have higher ones. */
  private latestId = 0;
  /** What has gone wrong outside the test's own handlers, a line each. */
  private mishaps: string[] = [];
  /** Standard error is held back while a test runs, to become part of its report. */
  private heldErrors: string | null = null;

  constructor(
    private readonly vm: Machine,
    /** In milliseconds; 0 is none. */
    private readonly timeLimit: number,
  ) {
    this.processes = vm.service(Processes);
    this.runner = vm.classes.named('TestRunner').object;
    const { output } = vm;
    vm.output = {
      write: (text) => output.write(text),
      flush: () => output.flush(),
      writeError: (text) => {
        if (this.heldErrors === null) output.writeError(text);
        else this.heldErrors += text;
      },
    };
  }

  get scheduler(): Scheduler {
    return this.processes.scheduler;
  }

  get hasEnded(): boolean {
    return this.processes.program.hasEnded;
  }

  /** Runs the programs and finds their tests, or reports what went wrong. */
  async load(programs: readonly Program[]): Promise<void> {
    const options = { name: 'main', detectDeadlock: true };
    const load = new Load(this.vm, programs);
    const loaded = await this.processes.evaluate(load.newLoader(), load.mainSelector, [], options);
    this.loadFailures = load.failures + this.processes.program.failures;
    const found =
      loaded.kind === 'answered' ? await this.processes.evaluate(this.runner, 'outcomes', [], options) : loaded;
    if (found.kind === 'terminated')
      this.vm.output.writeError('error: the files ended the program before any test had run\n');
    if (found.kind !== 'answered') return;
    this.tests = (found.value as ArrayObject).items.map((outcome) => {
      const test = (outcome as StObject)._test as StObject;
      const selector = isString(test._testSelector) ? textOf(test._testSelector) : 'run';
      return { className: test.shape.info.name, selector, outcome };
    });
  }

  run({ className, selector }: TestName): Promise<TestResult> {
    const outcome = this.tests?.find((each) => each.className === className && each.selector === selector)?.outcome;
    return this.observe({ className, selector }, async () => {
      if (outcome === undefined) {
        this.noteMishap('the files did not load in the same way again');
        return null;
      }
      const prepared = await this.limited(this.runner, 'prepare:', [outcome], this.timeLimit);
      if (prepared.kind !== 'answered') return null;
      const ownLimit = typeof prepared.value === 'number' && this.timeLimit > 0 ? prepared.value : this.timeLimit;
      await this.limited(outcome, 'run', [], ownLimit);
      const testId = this.latestId;
      await this.sweep(testId - 1);
      const verdict = await this.limited(this.runner, 'verdictOn:', [outcome], this.timeLimit);
      this.forks = this.latestId - testId - 1;
      return verdict.kind === 'answered'
        ? (verdict.value as ArrayObject).items.map((each) => textOf(each as StringObject))
        : null;
    });
  }

  /** Tears the resources down and ends the machine. The result has failed if anything went wrong in that. */
  close(): Promise<TestResult> {
    return this.observe({ className: 'TestResource', selector: 'tearDown' }, async () => {
      const { program } = this.processes;
      if (this.hasEnded) return null;
      await this.limited(this.runner, 'resetResources', [], this.timeLimit);
      await this.sweep(0);
      // Failed futures that nobody has read are reported as the program ends.
      const timer = setTimeout(() => program.end(0), 2000);
      await program.drain();
      clearTimeout(timer);
      return null;
    });
  }

  /** `action` answers the verdict, message and details that the test itself has come to, if it got that far. */
  private async observe(name: TestName, action: () => Promise<string[] | null>): Promise<TestResult> {
    const { program } = this.processes;
    const [start, failuresBefore, cyclesBefore] = [performance.now(), program.failures, program.cycles];
    this.mishaps = [];
    this.heldErrors = '';
    const [own, ownMessage, ownDetails] = (await action()) ?? ['passed', '', ''];
    const reports = this.heldErrors;
    this.heldErrors = null;
    if (program.failures > failuresBefore) this.mishaps.push('an error in another process was not handled');
    if (program.cycles > cyclesBefore) this.mishaps.push('deadlock: processes wait for each other');

    const [mishap] = this.mishaps;
    const isKnownToFail = own === 'expectedFailure' || own === 'unexpectedPass';
    const overruled = isKnownToFail ? 'expectedFailure' : 'error';
    const verdict = (mishap === undefined || own === 'failure' ? own : overruled) as Verdict;
    const seconds = (performance.now() - start) / 1000;
    if (verdict === 'unexpectedPass') {
      const message = 'the test passed, but it is marked as an expected failure';
      return { ...name, verdict, message, details: `failure: ${message}\n`, seconds };
    }
    if (!hasFailed({ verdict }) && reports !== '' && mishap === undefined) this.vm.output.writeError(reports);
    const details = hasFailed({ verdict }) ? ownDetails + reports : '';
    return { ...name, verdict, message: ownMessage || (mishap ?? ''), details, seconds };
  }

  /** Runs a send in a new process, which is terminated if it waits for ever or outlasts the limit. */
  private async limited(receiver: Value, selector: string, args: Value[], milliseconds: number): Promise<Outcome> {
    const { processes, vm } = this;
    if (this.hasEnded) return { kind: 'terminated' };
    const process = processes.start(receiver, selector, args, { name: 'test' });
    this.latestId = process.id;
    const watchdog = vm.service(Watchdog);
    const outcome = await new Promise<Outcome | null>((resolve) => {
      watchdog.start(milliseconds, (limit) => {
        this.noteMishap(`the test timed out after ${limit / 1000} s`, process);
        resolve(null);
      });
      processes.program.follow(process, { detectDeadlock: true }).then(resolve);
    });
    watchdog.stop();
    if (outcome?.kind === 'deadlocked') this.mishaps.push('deadlock: the test waits, and nothing can wake it');
    if (outcome?.kind === 'terminated')
      this.noteMishap(this.hasEnded ? 'the test ended the program' : 'the test was terminated');
    // A process of a higher priority may be what keeps it from running.
    if (outcome === null) await this.sweep(process.id - 1);
    return outcome ?? { kind: 'terminated' };
  }

  private noteMishap(message: string, process?: Process): void {
    const frame = userFrame(process?.top ?? null);
    this.mishaps.push(message);
    this.vm.output.writeError(`error: ${message}\n${frame ? describePlace(this.vm, frame, null, null) : ''}`);
  }

  /** The kernel's own daemons are started on first use and serve all tests, so they stay. */
  private async sweep(lastOldId: number): Promise<void> {
    const isLeftover = (each: Process): boolean =>
      each.id > lastOldId && ((each.flags & FOREGROUND) !== 0 || forkLocation(each) !== null);
    for (let round = 0; round < MOST_SWEEPS && !this.hasEnded; round++) {
      const leftovers = this.processes.all().filter(isLeftover);
      if (leftovers.length === 0) return;
      await dismiss(this.processes, leftovers);
    }
  }
}
