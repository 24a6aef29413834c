// What `skein test` learns about each test, and how it tells people.

export type Verdict = 'passed' | 'failure' | 'error' | 'skipped' | 'expectedFailure' | 'unexpectedPass';

export interface TestName {
  readonly className: string;
  readonly selector: string;
}

export interface TestResult extends TestName {
  readonly verdict: Verdict;
  /** One line. */
  readonly message: string;
  /** The reports of all that went wrong, with excerpts and backtraces. */
  readonly details: string;
  readonly seconds: number;
}

const LABELS: Readonly<Record<Verdict, string>> = {
  passed: 'ok',
  failure: 'FAIL',
  error: 'ERROR',
  skipped: 'skipped',
  expectedFailure: 'failed as expected',
  unexpectedPass: 'FAIL',
};

export function fullName({ className, selector }: TestName): string {
  return selector === '' ? className : `${className}>>${selector}`;
}

export function hasFailed({ verdict }: Pick<TestResult, 'verdict'>): boolean {
  return verdict === 'failure' || verdict === 'error' || verdict === 'unexpectedPass';
}

/** The one test that the filter names in full; or else those whose names contain it, with `*` for any text. */
export function filtered<Test extends TestName>(tests: readonly Test[], filter: string | undefined): readonly Test[] {
  if (filter === undefined) return tests;
  const wanted = filter.replace(/\s*>>\s*#?/, '>>');
  const exact = tests.filter((test) => fullName(test) === wanted);
  const pieces = wanted.toLowerCase().split('*');
  return exact.length > 0 ? exact : tests.filter((test) => holdsInOrder(fullName(test).toLowerCase(), pieces));
}

function holdsInOrder(text: string, pieces: readonly string[]): boolean {
  let from = 0;
  for (const piece of pieces) {
    const found = text.indexOf(piece, from);
    if (found < 0) return false;
    from = found + piece.length;
  }
  return true;
}

/** Empty for a test that needs no attention, unless `verbose`. */
export function describeResult(result: TestResult, verbose: boolean): string {
  const heading = `${LABELS[result.verdict]} ${fullName(result)}`;
  if (hasFailed(result)) return `${heading}\n${result.details.replace(/^(?=.)/gm, '  ')}\n`;
  if (!verbose) return '';
  return result.verdict === 'skipped' ? `${heading}: ${result.message}\n` : `${heading}\n`;
}

/** Its last line is always `N passed, N failed`. */
export function summarize(results: readonly TestResult[]): string {
  const count = (verdict: Verdict): number => results.filter((each) => each.verdict === verdict).length;
  const [skipped, expected] = [count('skipped'), count('expectedFailure')];
  const asides = [skipped > 0 && `${skipped} skipped`, expected > 0 && `${expected} failed as expected`].filter(
    Boolean,
  );
  const totals = `${count('passed') + expected} passed, ${results.filter(hasFailed).length} failed\n`;
  return asides.length > 0 ? `${asides.join(', ')}\n${totals}` : totals;
}
