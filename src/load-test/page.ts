// The results of a load test as one page that needs nothing else: a table and charts in SVG.

import type { Results, Series } from './measurement.js';
import { captionOf, HEADINGS, milliseconds, percent, rowsOf } from './table.js';

const WIDTH = 480;
const LEFT = 84;
const PLOT = WIDTH - LEFT - 64;
const HEIGHT = 160;
const MOST_POINTS = 400;

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 66rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin-bottom: 0 } h2 { font-size: 1rem; margin: 0 }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
th, td { padding: .3rem .6rem; text-align: right; border-bottom: 1px solid #8884 }
tbody tr:last-child { font-weight: 600 }
main { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); gap: 2rem; margin-top: 2rem }
svg { width: 100%; font-size: 11px } text { fill: currentColor } line { stroke: #888 }
.key { margin: .2rem 0 .6rem; font-size: .85rem }
.key i { display: inline-block; width: .7em; height: .7em; margin: 0 .3em 0 .8em } .key i:first-child { margin-left: 0 }
.missed { color: #e5484d; font-weight: 600 }`;

function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function colour(index: number): string {
  return `hsl(${Math.round(215 + index * 137.5) % 360} 60% 55%)`;
}

function text(x: number, y: number, content: string, anchor = 'start'): string {
  return `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}">${escapeText(content)}</text>`;
}

function figure(
  title: string,
  keys: readonly string[],
  colours: readonly string[],
  height: number,
  body: string,
): string {
  const key = keys.map((name, index) => `<i style="background:${colours[index]}"></i>${escapeText(name)}`).join('');
  const chart = `<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${escapeText(title)}">${body}</svg>`;
  return `<section><h2>${escapeText(title)}</h2><p class="key">${key}</p>${chart}</section>`;
}

/** A group of horizontal bars for each priority. */
function bars(
  title: string,
  keys: readonly string[],
  colours: readonly string[],
  groups: readonly (readonly [priority: number, values: readonly (number | undefined)[]])[],
  format: (value: number | undefined) => string,
): string {
  const most = Math.max(...groups.flatMap(([, values]) => values.map((value) => value ?? 0))) || 1;
  const pitch = keys.length * 14 + 12;
  const body = groups.flatMap(([priority, values], group) => [
    text(LEFT - 8, group * pitch + keys.length * 7 + 3, `priority ${priority}`, 'end'),
    ...values.map((value, index) => {
      const [y, width] = [group * pitch + index * 14, ((value ?? 0) / most) * PLOT];
      const bar = `<rect x="${LEFT}" y="${y}" width="${width.toFixed(1)}" height="12" fill="${colours[index]}"/>`;
      return bar + text(LEFT + width + 5, y + 10, format(value));
    }),
  ]);
  return figure(title, keys, colours, groups.length * pitch, body.join(''));
}

/** A line for each priority, through values spread evenly from left to right. */
function lines(
  title: string,
  curves: Map<number, number[]>,
  top: string,
  most: number,
  ends: [string, string],
): string {
  const body = [...curves.values()].map((values, index) => {
    const points = (values.length === 1 ? [values[0], values[0]] : values).map((value, at, all) => {
      const y = 8 + HEIGHT * (1 - Math.min(1, value / (most || 1)));
      return `${(LEFT + (at / (all.length - 1)) * PLOT).toFixed(1)},${y.toFixed(1)}`;
    });
    return `<polyline points="${points.join(' ')}" fill="none" stroke="${colour(index)}" stroke-width="2"/>`;
  });
  const axes = [
    `<line x1="${LEFT}" y1="8" x2="${LEFT}" y2="${HEIGHT + 8}"/>`,
    `<line x1="${LEFT}" y1="${HEIGHT + 8}" x2="${LEFT + PLOT}" y2="${HEIGHT + 8}"/>`,
    text(LEFT - 8, 12, top, 'end'),
    text(LEFT - 8, HEIGHT + 12, '0', 'end'),
    text(LEFT, HEIGHT + 26, ends[0]),
    text(LEFT + PLOT, HEIGHT + 26, ends[1], 'end'),
  ];
  const keys = [...curves.keys()].map((priority) => `priority ${priority}`);
  const colours = keys.map((_, index) => colour(index));
  return figure(title, keys, colours, HEIGHT + 32, [...axes, ...body].join(''));
}

/** At most MOST_POINTS of the values, from greatest to least. */
function ranked(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => b - a);
  if (sorted.length <= MOST_POINTS) return sorted;
  return Array.from(
    { length: MOST_POINTS },
    (_, at) => sorted[Math.round((at * (sorted.length - 1)) / (MOST_POINTS - 1))],
  );
}

function charts({ priorities, durationMs }: Results, { timeline, stepMs, cpuTimes }: Series): string[] {
  const byPriority = (curve: (priority: number) => number[]): Map<number, number[]> =>
    new Map(priorities.map(({ priority }) => [priority, curve(priority)]));
  const steps = Math.max(1, Math.floor(durationMs / stepMs));
  const overTime = byPriority((priority) => timeline.get(priority)?.slice(0, steps) ?? [0]);
  const eachProcess = byPriority((priority) => ranked(cpuTimes.get(priority) ?? [0]));
  const mostCpu = Math.max(0, ...[...eachProcess.values()].map((values) => values[0]));
  return [
    bars(
      'CPU share',
      ['measured', 'expected'],
      [colour(0), '#999'],
      priorities.map((row) => [row.priority, [row.cpuShare, row.expectedShare]]),
      (share) => percent(share ?? 0),
    ),
    bars(
      'Wake-up latency, ms',
      ['p50', 'p99', 'max'],
      [75, 55, 38].map((lightness) => `hsl(215 60% ${lightness}%)`),
      priorities.map(({ priority, latencyMs }) => [priority, [latencyMs?.p50, latencyMs?.p99, latencyMs?.max]]),
      milliseconds,
    ),
    lines('CPU share over time', overTime, '100%', stepMs, ['0 s', `${(durationMs / 1000).toFixed(1)} s`]),
    lines('CPU time of each process', eachProcess, `${milliseconds(mostCpu)} ms`, mostCpu, ['most', 'least']),
  ];
}

export function formatPage(results: Results, series: Series, violations: readonly string[]): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeText(cell)}</${tag}>`).join('')}</tr>`;
  const rows = rowsOf(results).map((cells) => row(cells, 'td'));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Skein load test</title>
<style>${STYLE}</style>
<h1>Load test</h1>
<p>${escapeText(captionOf(results))}</p>
${violations.map((violation) => `<p class="missed">${escapeText(violation)}</p>`).join('')}
<table><thead>${row(HEADINGS, 'th')}</thead><tbody>${rows.join('')}</tbody></table>
<main>${charts(results, series).join('\n')}</main>
</html>
`;
}
