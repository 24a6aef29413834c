// Standard output for commands that print lines of their own between whatever the program prints.

import { StandardOutput } from '../runtime/output.js';

export class LineOutput extends StandardOutput {
  private isMidLine = false;

  override write(text: string): void {
    if (text !== '') this.isMidLine = !text.endsWith('\n');
    super.write(text);
  }

  /** Makes the next text start on a line of its own. */
  endLine(): void {
    if (this.isMidLine) this.write('\n');
  }
}
