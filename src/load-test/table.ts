// The results of a load test as rows of text, for the terminal and for the page.

import type { PriorityResult, Results } from './measurement.js';

export function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(1)}%`;
}

export function milliseconds(time: number | undefined): string {
  return time === undefined ? '-' : time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0);
}

function whole(number: number): string {
  return String(Math.round(number));
}

export const HEADINGS = [
  'priority',
  'processes',
  'CPU share',
  'expected',
  "Jain's index",
  'starved',
  'wake-up p50 ms',
  'p99 ms',
  'max ms',
  'switches/s',
];

export function rowsOf(results: Results): string[][] {
  const cells = (row: PriorityResult | Results): string[] => [
    row.fairness?.toFixed(3) ?? '-',
    whole(row.starved),
    ...[row.latencyMs?.p50, row.latencyMs?.p99, row.latencyMs?.max].map(milliseconds),
    whole(row.switchesPerSecond),
  ];
  return [
    ...results.priorities.map((row) => [
      whole(row.priority),
      whole(row.processes),
      percent(row.cpuShare),
      percent(row.expectedShare),
      ...cells(row),
    ]),
    ['all', whole(results.processes), '', '', ...cells(results)],
  ];
}

export function captionOf({ workload, scheduler, sliceMs, durationMs }: Results): string {
  return `${workload}, for ${(durationMs / 1000).toFixed(1)} s under the ${scheduler} policy with slices of ${sliceMs} ms`;
}

export function formatTable(results: Results): string {
  const rows = [HEADINGS, ...rowsOf(results)];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('  '));
  return `${captionOf(results)}\n\n${lines.join('\n')}\n`;
}
