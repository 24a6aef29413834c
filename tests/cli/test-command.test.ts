import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { junitReport } from '../../src/testing/junit.js';
import { filtered, fullName } from '../../src/testing/results.js';
import { inFolder, linesOf, skein } from '../support/skein.js';

const SAMPLE = readFileSync('tests/cli/fixtures/sample-tests.st');

const runTests = (source, ...options) =>
  inFolder({ 'a.st': source }, (cwd) => skein(['test', 'a.st', ...options], { cwd }));

test('every kind of outcome, on the screen and in JUnit XML', async () => {
  await inFolder({ 'tests/sample.st': SAMPLE }, async (cwd) => {
    const { stdout, stderr, status } = await skein(['test', 'tests', '--verbose', '--junit', 'out/report.xml'], {
      cwd,
    });
    expect(linesOf(stdout).filter((line) => /^\S/.test(line))).toEqual([
      'ERROR BadTest>>testDeadlock',
      'ERROR BadTest>>testEndless',
      'ERROR BadTest>>testError',
      'FAIL BadTest>>testFailure',
      'ERROR BadTest>>testForkedError',
      'FAIL BadTest>>testUnexpectedPass',
      'ERROR DatabaseTest>>testQuery',
      'server up',
      'failed as expected GoodTest>>testKnownBug',
      'swept',
      'ok GoodTest>>testLeavesProcesses',
      'ok GoodTest>>testNextFindsThemGone',
      'skipped GoodTest>>testSkipped: not <today>',
      'server down',
      '1 skipped, 1 failed as expected',
      '3 passed, 7 failed',
    ]);
    expect(stdout).toMatch(/failure: expected 8 but got 7\n +tests\/sample.st:31:/);
    expect(stdout).toMatch(/testDeadlock\n +deadlock: /);
    expect(stdout).toMatch(/timed out after 0.05 s\n +tests\/sample.st:29:/);
    expect(stdout).toMatch(/testQuery\n +error: no database/);
    expect({ stderr, status }).toEqual({ stderr: '', status: 1 });

    const xml = readFileSync(join(cwd, 'out/report.xml'), 'utf8');
    expect(xml).toContain('<testsuites tests="11" failures="2" errors="5" skipped="1"');
    expect(xml).toMatch(/classname="BadTest" name="testFailure".*\n *<failure message="expected 8 but got 7">/);
  });
});

test('a filter picks tests, and success is status 0', async () => {
  const { stdout, status } = await runTests(SAMPLE, '--filter', 'good*known');
  expect([linesOf(stdout).at(-1), status]).toEqual(['1 passed, 0 failed', 0]);
});

test('running no test is a failure', async () => {
  const outcome = await runTests(SAMPLE, '--filter', 'absent');
  expect(outcome).toEqual({
    stdout: '0 passed, 0 failed\n',
    stderr: "error: none of the 11 tests matches 'absent'\n",
    status: 1,
  });
});

test('tests go on after one that outlasts --timeout or quits', async () => {
  const source = 'TestCase subclass: T [ testA [ [[true] whileTrue] forkAt: 70 ] testB [ Smalltalk quit ] testC [ ] ]';
  const { stdout } = await runTests(source, '--timeout', '1', '--clock', 'virtual');
  expect(stdout).toMatch(/testA\n.*timed out after 1 s.*testB\n.*ended the program.*\n1 passed, 2 failed\n$/s);
});

test('--explore finds a race, and its seed repeats it', async () => {
  const source = `TestCase subclass: T [
    testRace [
      | n done |
      n := 0. done := Semaphore new.
      2 timesRepeat: [[| seen | seen := n. seen printString. n := seen + 1. done signal] fork].
      done wait; wait.
      self assert: n equals: 2 ]
    testRaceless [ ] ]`;
  const { stdout, status } = await runTests(source, '--explore', '200');
  expect(stdout).toMatch(/expected 2 but got 1.*switches that led there.*1 passed, 1 failed\n$/s);
  expect(status).toBe(1);
  const [, seed, filter] = stdout.match(/repeat it with --seed (\d+) --filter '(.*)'/);
  expect((await runTests(source, '--seed', seed, '--filter', filter)).stdout).toMatch(/\n0 passed, 1 failed\n$/);
});

describe('parts', () => {
  test('a full name picks its test alone', () => {
    const tests = ['testAdd', 'testAddAll'].map((selector) => ({ className: 'SetTest', selector }));
    expect(filtered(tests, 'SetTest >> #testAdd').map(fullName)).toEqual(['SetTest>>testAdd']);
    expect(filtered(tests, 'add')).toHaveLength(2);
  });

  test('any text stays text in XML', () => {
    const text = '"<&\0\n';
    const xml = junitReport([
      { className: 'T', selector: 't', verdict: 'error', message: text, details: text, seconds: 0 },
    ]);
    expect(xml).toContain('<error message="&#34;&#60;&#38;\ufffd&#10;">&#34;&#60;&#38;\ufffd\n</error>');
  });
});
