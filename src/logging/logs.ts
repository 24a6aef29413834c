// A machine's log, on pino, which is loaded with the first line.
//
// Lines go through the machine's output rather than straight to the descriptor. That keeps them in order with error
// reports, brings a worker's lines home, and lets a host program capture them.

import type { Logger } from 'pino';
import { Processes } from '../processes/processes.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';

export const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

export type Level = (typeof LEVELS)[number];

type Fields = Readonly<Record<string, unknown>>;

/** A field of the caller's with one of these names gets a leading underscore, so that a line cannot be forged. */
const RESERVED = ['level', 'time', 'msg', 'process', 'processId', 'priority', 'isolate'];

export function levelNamed(name: string): Level {
  const level = LEVELS.find((each) => each === name);
  if (level === undefined)
    throw new SmalltalkError(`#${name} is no log level; use ${LEVELS.join(', ')}`, 'InvalidArgument');
  return level;
}

/** Text from outside must not start a line of its own or steer the terminal. */
function printable(text: unknown): string {
  return `${text}`.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function readableFormat(): (line: string) => string {
  const { prettyFactory }: typeof import('pino-pretty') = lazyRequire('pino-pretty');
  return prettyFactory({
    colorize: !process.env.NO_COLOR,
    ignore: 'process,processId,priority,isolate',
    singleLine: true,
    errorLikeObjectKeys: ['backtrace'],
    customPrettifiers: { backtrace: (text) => `\n${`${text}`.trimEnd().split('\n').map(printable).join('\n')}` },
    messageFormat: (line) => {
      const who =
        line.processId === undefined ? '' : `${line.process ?? `process ${line.processId}`} at ${line.priority}, `;
      return printable(`(${who}isolate ${line.isolate}) ${line.msg}`);
    },
  });
}

export class Logs {
  private logger: Logger | null = null;

  constructor(private readonly vm: Machine) {}

  /** It is kept among the machine's options, which workers inherit. */
  get level(): Level {
    return (this.vm.options.logLevel as Level | undefined) ?? 'info';
  }

  set level(logLevel: Level) {
    this.vm.options = { ...this.vm.options, logLevel };
  }

  enabled(level: Level): boolean {
    return level !== 'silent' && LEVELS.indexOf(level) >= LEVELS.indexOf(this.level);
  }

  /** The line is tagged with the active process, if there is one, and the isolate. */
  write(level: Level, message: string, fields: Fields = {}): void {
    if (!this.enabled(level)) return;
    const own = Object.entries(fields).map(([name, value]) => [RESERVED.includes(name) ? `_${name}` : name, value]);
    this.logger ??= this.open();
    this.logger[level]({ ...this.tags(), ...Object.fromEntries(own), msg: message });
  }

  private tags(): Fields {
    const isolate = this.vm.options.isolateId ?? 0;
    const active = this.vm.startedService(Processes)?.active;
    if (!active) return { isolate };
    return { process: active.ledger?.name ?? null, processId: active.id, priority: active.priority, isolate };
  }

  private open(): Logger {
    const { pino }: typeof import('pino') = lazyRequire('pino');
    const { isatty }: typeof import('node:tty') = lazyRequire('node:tty');
    const format = isatty(2) ? readableFormat() : (line: string): string => line;
    return pino(
      {
        level: 'trace',
        base: null,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
      },
      { write: (line) => this.vm.output.writeError(format(line)) },
    );
  }
}
