// The options of `skein load-test`.

import { HIGHEST_PRIORITY, LOWEST_PRIORITY } from '../../scheduler/task.js';
import type { OptionSpec } from '../cli/feature.js';
import { numberBetween, timeIn, wholeBetween } from '../cli/quantities.js';

const KINDS = ['cpu', 'yield', 'sleep', 'lock'] as const;
export type Kind = (typeof KINDS)[number];

export interface LoadTestOptions {
  readonly processes?: number;
  readonly priorities?: readonly number[];
  readonly mix?: readonly Kind[];
  /** In seconds. */
  readonly duration?: number;
  readonly json?: boolean;
  readonly html?: string;
  readonly minFairness?: number;
  /** In milliseconds. */
  readonly maxP99?: number;
}

export const DEFAULTS = {
  processes: 60,
  priorities: [30, 40, 50],
  mix: KINDS,
  seconds: 3,
  programSeconds: 10,
} as const;

function kindNamed(text: string): Kind {
  const kind = KINDS.find((each) => each === text);
  if (kind === undefined) throw new Error(`Expected some of ${KINDS.join(', ')}, separated by commas.`);
  return kind;
}

function listOf<Item>(parse: (text: string) => Item): (text: string) => Item[] {
  return (text) => text.split(',').map((item) => parse(item.trim()));
}

export const LOAD_TEST_OPTIONS: readonly OptionSpec[] = [
  {
    flags: '--processes <n>',
    description: `how many processes (default: ${DEFAULTS.processes})`,
    parse: wholeBetween(1, 1_000_000),
  },
  {
    flags: '--priorities <list>',
    description: `their priorities (default: ${DEFAULTS.priorities.join()})`,
    parse: listOf(wholeBetween(LOWEST_PRIORITY, HIGHEST_PRIORITY)),
  },
  { flags: '--mix <list>', description: `what they do (default: ${KINDS.join()})`, parse: listOf(kindNamed) },
  {
    flags: '--duration <seconds>',
    description: `how long to run (default: ${DEFAULTS.seconds}, or at most ${DEFAULTS.programSeconds} for a file)`,
    parse: timeIn('s'),
  },
  { flags: '--json', description: 'print JSON instead of a table' },
  { flags: '--html <file>', description: 'also write a page with charts' },
  { flags: '--min-fairness <index>', description: "fail if Jain's index is lower", parse: numberBetween(0, Infinity) },
  { flags: '--max-p99 <ms>', description: 'fail if a p99 wake-up latency is higher', parse: timeIn('ms', true) },
];
