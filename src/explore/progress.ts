// How far a search has come: one line that is rewritten on a terminal, and elsewhere a line for each tenth.

import { realTime } from '../../scheduler/clock.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { Output } from '../runtime/output.js';

const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

export class Progress {
  private readonly isTerminal = lazyRequire<typeof import('node:tty')>('node:tty').isatty(2);
  private shownAt = 0;

  constructor(
    private readonly output: Output,
    private readonly runs: number,
  ) {}

  show(done: number): void {
    const line = `explored ${done} of ${this.runs} runs`;
    if (!this.isTerminal) {
      if (done % Math.ceil(this.runs / 10) === 0 && done < this.runs) this.output.writeError(`${line}\n`);
    } else if (realTime() - this.shownAt >= REDRAW_MS) {
      this.shownAt = realTime();
      this.output.writeError(`${ERASE_LINE}${line}`);
    }
  }

  clear(): void {
    if (this.isTerminal) this.output.writeError(ERASE_LINE);
  }
}
