// What a Smalltalk program says about its own run, in comments:
//
//   "=> 3"                        the next line of standard output. "=>" is an empty line, "" is a double quote, and
//                                 a comment of several lines stands for as many
//   "exit: 1"                     the exit status; 0 if not given
//   "stderr: some text"           standard error contains this; it must be empty if none is given
//   "stdin: a line"               a line of standard input
//   "options: --clock virtual"    command-line options
//   "env: TZ=Asia/Tokyo"          an environment variable
//   "no stress: the reason"       skip both stress modes; "no stress capture:" and "no stress optimize:" skip one

import type { ExpectStatic } from 'vitest';
import { linesOf, type Outcome } from './skein.js';

export const STRESS_MODES = ['capture', 'optimize'];

export interface Expectations {
  /** Each line of output, with the number of the source line that expects it. */
  output: { text: string; line: number }[];
  status: number;
  errors: string[];
  input: string;
  options: string[];
  env: Record<string, string>;
  stressModes: string[];
}

export function expectationsOf(source: string): Expectations {
  const comments = (marker: string) =>
    [...source.matchAll(new RegExp(`"${marker}(?: ((?:[^"]|"")*))?"`, 'g'))].map((match) => ({
      text: (match[1] ?? '').replaceAll('""', '"'),
      line: source.slice(0, match.index).split('\n').length,
    }));
  const given = (name: string) => comments(`${name}:`).map(({ text }) => text);
  const optsOut = (name: string) => given(name).some((reason) => reason.trim() !== '');
  return {
    output: comments('=>').flatMap(({ text, line }) =>
      text.split('\n').map((part, offset) => ({ text: part, line: line + offset })),
    ),
    status: Number(given('exit')[0] ?? 0),
    errors: given('stderr'),
    input: given('stdin')
      .map((line) => `${line}\n`)
      .join(''),
    options: given('options').flatMap((text) => text.trim().split(/\s+/)),
    env: Object.fromEntries(given('env').map((text) => text.split(/=(.*)/s, 2))),
    stressModes: STRESS_MODES.filter((mode) => !optsOut('no stress') && !optsOut(`no stress ${mode}`)),
  };
}

export function checkEnding(expect: ExpectStatic, outcome: Outcome, expected: Expectations): void {
  if (expected.errors.length === 0) expect(outcome.stderr, 'standard error').toBe('');
  for (const text of expected.errors) expect(outcome.stderr, 'standard error').toContain(text);
  expect(outcome.status, 'exit status').toBe(expected.status);
}

export function checkOutput(expect: ExpectStatic, outcome: Outcome, { output }: Expectations): void {
  const printed = linesOf(outcome.stdout);
  const wrong = output.find(({ text }, index) => printed[index] !== text);
  expect(printed, wrong ? `output expected at line ${wrong.line}` : 'output').toEqual(output.map(({ text }) => text));
}
