// Test results in the JUnit XML that build servers read: a suite for each class.

import { hasFailed, type TestResult } from './results.js';

/** XML 1.0 cannot hold most control codes at all, not even as references. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number>): string {
  const quoted = (value: string | number): string => `"${escaped(String(value)).replaceAll('\n', '&#10;')}"`;
  return Object.entries(values)
    .map(([name, value]) => ` ${name}=${quoted(value)}`)
    .join('');
}

function totals(results: readonly TestResult[]): Record<string, string | number> {
  const errors = results.filter((each) => each.verdict === 'error').length;
  return {
    tests: results.length,
    failures: results.filter(hasFailed).length - errors,
    errors,
    skipped: results.filter((each) => each.verdict === 'skipped').length,
    time: results.reduce((sum, each) => sum + each.seconds, 0).toFixed(3),
  };
}

function testCase(result: TestResult): string {
  const { className, selector, verdict, message, details, seconds } = result;
  const opening = `    <testcase${attributes({ classname: className, name: selector, time: seconds.toFixed(3) })}`;
  if (verdict !== 'skipped' && !hasFailed(result)) return `${opening}/>\n`;
  const tag = verdict === 'unexpectedPass' ? 'failure' : verdict;
  return `${opening}>\n      <${tag}${attributes({ message })}>${escaped(details)}</${tag}>\n    </testcase>\n`;
}

export function junitReport(results: readonly TestResult[]): string {
  const suites = [...new Set(results.map((each) => each.className))].map((name) => {
    const own = results.filter((each) => each.className === name);
    return `  <testsuite${attributes({ name, ...totals(own) })}>\n${own.map(testCase).join('')}  </testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals(results))}>\n${suites.join('')}</testsuites>\n`;
}
