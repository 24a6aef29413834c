// `skein test`: loads the files, runs their tests, and reports on standard output.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { FAILURE, UsageError } from '../cli/faults.js';
import type { OptionValues } from '../cli/feature.js';
import { LineOutput } from '../cli/line-output.js';
import { readOperands } from '../cli/run.js';
import { startMachine } from '../cli/start.js';
import { SwitchLog } from '../explore/switch-log.js';
import type { Program } from '../formats/items.js';
import type { Output } from '../runtime/output.js';
import { junitReport } from './junit.js';
import { describeResult, filtered, fullName, hasFailed, summarize, type TestName, type TestResult } from './results.js';
import { TestSession } from './session.js';

const DEFAULT_TIMEOUT_SECONDS = 10;

const SILENCE: Output = { write: () => {}, writeError: () => {}, flush: () => {} };

class TestCommand {
  private readonly output = new LineOutput();
  private readonly results: TestResult[] = [];
  private programs: readonly Program[] | undefined;

  constructor(
    private readonly paths: readonly string[],
    private readonly values: OptionValues,
  ) {}

  async run(): Promise<number> {
    const { values, output } = this;
    let session = await this.open(values.explore === undefined ? values.seed : this.firstSeed, output);
    const all = session.tests;
    if (all === null) return FAILURE;
    const tests = filtered(all, values.filter as string | undefined);
    for (const test of tests) {
      // A test that quits the program takes the machine with it.
      if (session.hasEnded) session = await this.open(values.seed, output);
      const runs = values.explore as number | undefined;
      this.record(await (runs === undefined ? session.run(test) : this.explore(test, runs)));
    }
    const closing = await session.close();
    if (hasFailed(closing)) this.record(closing);

    if (tests.length === 0) output.writeError(`error: ${this.whyNoTests(all)}\n`);
    this.report(summarize(this.results));
    if (values.junit !== undefined) this.writeJunit(values.junit as string);
    return tests.length === 0 || session.loadFailures > 0 || this.results.some(hasFailed) ? FAILURE : 0;
  }

  private get firstSeed(): number {
    return (this.values.seed as number | undefined) ?? 1;
  }

  private async open(seed: unknown, output: Output): Promise<TestSession> {
    const vm = await startMachine({ ...this.values, seed }, (machine) => {
      machine.output = output;
    });
    this.programs ??= readOperands(vm, this.paths);
    const session = new TestSession(
      vm,
      ((this.values.timeout as number | undefined) ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
    );
    await session.load(this.programs);
    return session;
  }

  /** Each run has a machine to itself, so that its seed alone repeats it. */
  private async explore(test: TestName, runs: number): Promise<TestResult> {
    for (let seed = this.firstSeed; ; seed++) {
      const session = await this.open(seed, SILENCE);
      const log = new SwitchLog(session.scheduler);
      const result = await session.run(test);
      const switches = hasFailed(result) && session.forks > 0 ? `${log.format().trimEnd()}\n` : '';
      await session.close();
      // Until the event loop turns, V8 keeps all that weak references point to, and with it the machine.
      await new Promise(setImmediate);
      if (hasFailed(result)) {
        return {
          ...result,
          details: `${result.details}${switches}repeat it with --seed ${seed} --filter '${fullName(test)}'\n`,
        };
      }
      // A test that starts no process has only the one schedule.
      if (seed - this.firstSeed + 1 >= runs || session.forks === 0) return result;
    }
  }

  private record(result: TestResult): void {
    this.results.push(result);
    this.report(describeResult(result, this.values.verbose === true));
  }

  private report(text: string): void {
    if (text === '') return;
    this.output.endLine();
    this.output.write(text);
    this.output.flush();
  }

  private whyNoTests(all: readonly TestName[]): string {
    if (all.length > 0) return `none of the ${all.length} tests matches '${this.values.filter}'`;
    return 'no tests were found: a test is a unary method named test... in a subclass of TestCase';
  }

  private writeJunit(path: string): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, junitReport(this.results));
    } catch (error) {
      throw new UsageError(`cannot write ${path}: ${(error as Error).message}`);
    }
  }
}

/** Answers the exit status. */
export function runTests(paths: readonly string[], values: OptionValues): Promise<number> {
  return new TestCommand(paths, values).run();
}
