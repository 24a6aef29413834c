// Standard output for commands that print lines of their own between whatever the program prints.

import { StandardOutput } from '../runtime/output.js';

/** Of an unfinished line, only this much is remembered. */
const LONGEST_LINE = 500;

export class LineOutput extends StandardOutput {
  private unfinished = '';

  override write(text: string): void {
    const start = text.lastIndexOf('\n') + 1;
    this.unfinished = ((start > 0 ? '' : this.unfinished) + text.slice(start)).slice(-LONGEST_LINE);
    super.write(text);
  }

  /** Makes the next text start on a line of its own. */
  endLine(): void {
    if (this.unfinished !== '') this.write('\n');
  }

  /** What has been written since the last line break, for a caller that will end that line itself. */
  protected takeUnfinishedLine(): string {
    const { unfinished } = this;
    this.unfinished = '';
    return unfinished;
  }
}
