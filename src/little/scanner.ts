// The tokens of Little Smalltalk: `<-` assigns, and a symbol runs to the next blank, period or bracket.

import { Scanner, type Token } from '../syntax/scanner.js';

/** A comma or semicolon at its end is left for the expression. */
const SYMBOL = /#([^\s.()[\]'](?:[^\s.()[\]]*[^\s.()[\],;])?)/y;

export class LittleScanner extends Scanner {
  override tokenAt(offset: number): Token {
    const start = this.skipBlanks(offset);
    if (this.text.startsWith('<-', start)) return this.token(':=', start, start + 2);
    // How the manual prints the up arrow that raises to a power.
    if (this.text.startsWith('|^ ', start) && /\S +$/.test(this.text.slice(Math.max(0, start - 4), start))) {
      return this.token('operator', start, start + 2);
    }
    SYMBOL.lastIndex = start;
    const value = SYMBOL.exec(this.text)?.[1];
    if (value !== undefined) return this.token('literal', start, SYMBOL.lastIndex, { type: 'symbol', value });
    return super.tokenAt(start);
  }

  /** A backslash at the end of a line joins the next one to it. */
  override skipBlanks(offset: number): number {
    let index = super.skipBlanks(offset);
    while (this.text.startsWith('\\\n', index)) index = super.skipBlanks(index + 2);
    return index;
  }
}
