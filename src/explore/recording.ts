// The output of a run, kept back until it is known to be of interest. Of a very long one, only the end is kept.

import type { Output } from '../runtime/output.js';

const MOST_CHARACTERS = 1 << 17;

export class Recording implements Output {
  private pieces: (readonly [text: string, isError: boolean])[] = [];
  private size = 0;
  private isCut = false;

  write(text: string): void {
    this.add(text, false);
  }

  writeError(text: string): void {
    this.add(text, true);
  }

  flush(): void {}

  replay(output: Output): void {
    if (this.isCut) output.writeError('(the start of the output is left out)\n');
    for (const [text, isError] of this.pieces) {
      if (isError) output.writeError(text);
      else output.write(text);
    }
    output.flush();
  }

  private add(text: string, isError: boolean): void {
    if (this.size > MOST_CHARACTERS) {
      this.pieces = this.pieces.slice(Math.ceil(this.pieces.length / 2));
      this.size = this.pieces.reduce((sum, [piece]) => sum + piece.length, 0);
      this.isCut = true;
    }
    this.pieces.push([text, isError]);
    this.size += text.length;
  }
}
