// What a suite measures and reports with. Every program runs in a process of its own, in the suite's folder.
//
// A program reports by printing `name value` lines. Each becomes a property of its measurement, a number where it
// reads as one: `ms 12.5` is the time of the work itself, and `result 42` is what twins must agree on. Every
// measurement also has `wallMs`, the time of the whole process, which is its `ms` if it printed none, and `stdout`.

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../dist/skein.cjs', import.meta.url));
const TIMEOUT_MS = 600_000;

function figuresIn(stdout) {
  const pairs = [...stdout.matchAll(/^(\w+) (.+)$/gm)];
  return Object.fromEntries(pairs.map(([, name, text]) => [name, Number.isNaN(Number(text)) ? text : Number(text)]));
}

function format(number) {
  return number >= 100 ? Math.round(number).toLocaleString('en-US') : number.toPrecision(3);
}

function verdict(value, { atMost, atLeast }) {
  if (atMost !== undefined) return `  target at most ${atMost}: ${value <= atMost ? 'met' : 'MISSED'}`;
  if (atLeast !== undefined) return `  target at least ${atLeast}: ${value >= atLeast ? 'met' : 'MISSED'}`;
  return '';
}

export class Bench {
  #filters;
  #scratch = null;

  constructor(folder, peers, filters) {
    this.folder = folder;
    /** `peers.erlang` and `peers.gst` are commands, or null. */
    this.peers = peers;
    /** The path of the built command. */
    this.command = COMMAND;
    this.#filters = filters;
  }

  /** Whether the command line asks for this row. */
  wants(name) {
    return this.#filters.length === 0 || this.#filters.some((filter) => name.includes(filter));
  }

  /** A folder for generated files, removed when the suite ends. */
  get scratch() {
    this.#scratch ??= mkdtempSync(join(tmpdir(), 'skein-bench-'));
    return this.#scratch;
  }

  removeScratch() {
    if (this.#scratch !== null) rmSync(this.#scratch, { recursive: true, force: true });
  }

  /** Runs a program to its end and answers its measurement. Options are `cwd` and `env`. */
  run(command, args, { cwd = this.folder, env } = {}) {
    const start = performance.now();
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
      timeout: TIMEOUT_MS,
      killSignal: 'SIGKILL',
    });
    let stdout = '';
    child.stdout.setEncoding('utf8').on('data', (chunk) => {
      stdout += chunk;
    });
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status, signal) => {
        const wallMs = performance.now() - start;
        if (status === 0) resolve({ ms: wallMs, wallMs, stdout, ...figuresIn(stdout) });
        else reject(new Error(`${[command, ...args].join(' ')} ended with ${signal ?? `status ${status}`}`));
      });
    });
  }

  node(args, options) {
    return this.run(process.execPath, args, options);
  }

  /** `nodeOptions` go to Node itself. */
  skein(args, { nodeOptions = [], ...options } = {}) {
    return this.node([...nodeOptions, COMMAND, ...args], options);
  }

  /** Compiles `<module>.erl` and calls its `main` with the arguments as a list of strings, or with none. */
  async erlang(module, args = [], { flags = [] } = {}) {
    await this.run('erlc', ['-o', this.scratch, `${module}.erl`]);
    const call = ['-run', module, 'main', ...args, '-run', 'erlang', 'halt'];
    return this.run(this.peers.erlang, [...flags, '-noshell', '-pa', this.scratch, ...call], { cwd: this.scratch });
  }

  gst(files, args = []) {
    return this.run(this.peers.gst, ['-Q', '--no-gc-message', ...files, '-a', ...args]);
  }

  /** The fastest measurement of each contender. They take turns, so that a slow spell falls on all alike. */
  async best(contenders, rounds = 3) {
    const best = [];
    for (let round = 0; round < rounds; round++) {
      for (const [index, measure] of contenders.entries()) {
        const measurement = await measure();
        if (round === 0 || measurement.ms < best[index].ms) best[index] = measurement;
      }
    }
    return best;
  }

  /** Throws unless all the measurements printed the same `result`. */
  agree(name, ...measurements) {
    const results = measurements.map(({ result }) => result);
    if (results.some((result) => result === undefined || result !== results[0])) {
      throw new Error(`the results of ${name} disagree: ${results.map(String).join(', ')}`);
    }
  }

  /**
   * Prints a row and answers its figure: `value / baseline`, or `value` alone when there is no baseline. The target,
   * `atMost` or `atLeast`, applies to that figure. With `speedup` the figure is `baseline / value`.
   */
  row({ name, value, unit = 'ms', against, baseline, speedup = false, ...target }) {
    let text = `  ${name.padEnd(34)}${format(value).padStart(9)} ${unit.padEnd(5)}`;
    let figure = value;
    if (baseline !== undefined) {
      figure = speedup ? baseline / value : value / baseline;
      text += ` ${against.padStart(14)}${format(baseline).padStart(9)} ${unit.padEnd(5)}`;
      text += ` ${speedup ? 'speed-up' : 'ratio'} ${figure.toFixed(2)}`;
    }
    console.log(`${text}${verdict(figure, target)}`.trimEnd());
    return figure;
  }

  /** Prints the geometric mean of some rows' figures. */
  mean(name, figures, target = {}) {
    if (figures.length < 2) return;
    const mean = Math.exp(figures.reduce((sum, figure) => sum + Math.log(figure), 0) / figures.length);
    console.log(`  ${name}: ${mean.toFixed(2)}${verdict(mean, target)}`);
  }

  note(text) {
    console.log(`  ${text}`);
  }
}
