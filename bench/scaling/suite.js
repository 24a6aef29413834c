// Ten times the work should cost little more than ten times the time and the memory. Both are those of the whole
// process, less what the same program costs at size 1. The clock is virtual, so that timers cost no waiting.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SIZES = {
  processes: 100_000,
  timers: 100_000,
  sequence: 1_000_000,
  dictionary: 200_000,
  strings: 100_000,
  sorting: 100_000,
  text: 300_000,
  source: 1_000,
};

/** Classes of a few methods each, and a statement that runs them. */
function sourceOfSize(size) {
  const part = (index) => `Object subclass: Part${index} [
    | count |
    initialize [ count := ${index} ]
    items [ ^#(1 2 3) collect: [:each | each + count] ]
    check [ ^(self items detect: [:each | each > count]) - count ]
]
total := total + Part${index} new check.
`;
  const parts = Array.from({ length: size }, (_, index) => part(index));
  return `total := 0.\n${parts.join('')}('result ' , total printString) displayNl\n`;
}

async function measure(bench, kind, size) {
  let program = ['work.st', '--', kind, `${size}`];
  if (kind === 'source') {
    program = [join(bench.scratch, 'source.st')];
    writeFileSync(program[0], sourceOfSize(size));
  }
  const nodeOptions = ['--require', './peak-memory.cjs'];
  const measurement = await bench.skein(['--clock', 'virtual', ...program], { nodeOptions });
  bench.agree(kind, measurement, { result: size });
  return measurement;
}

export const title = 'ten times the processes, timers, elements or source';

export async function run(bench) {
  for (const [kind, size] of Object.entries(SIZES)) {
    if (!bench.wants(kind)) continue;
    const [idle, small, large] = await bench.best([1, size, size * 10].map((each) => () => measure(bench, kind, each)));
    for (const [aspect, figure, unit] of [
      ['time', 'ms', 'ms'],
      ['memory', 'peakMb', 'MB'],
    ]) {
      bench.row({
        name: `${kind} x ${(size * 10).toLocaleString('en-US')}, ${aspect}`,
        value: large[figure] - idle[figure],
        unit,
        against: 'a tenth',
        baseline: small[figure] - idle[figure],
        atMost: 12,
      });
    }
  }
}
