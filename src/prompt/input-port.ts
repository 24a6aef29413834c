// The program's `stdin` at the prompt. It gets its lines from the prompt's reader, so the two never compete for input.

import { Port } from '../io/port.js';
import type { Terminal } from './terminal.js';

export class InputPort extends Port {
  constructor(private readonly terminal: Terminal) {
    super('stdin', 'FileError');
  }

  fill(): boolean {
    const before = this.input.size;
    this.terminal.lendLine((line) => {
      if (line === null) this.hasEnded = true;
      else this.input.append(Buffer.from(`${line}\n`));
      this.changed.notify();
    });
    return this.hasEnded || this.input.size > before;
  }

  write(): boolean {
    throw this.refusal('is not open for writing');
  }

  flush(): void {}

  close(): void {
    this.markClosed();
  }
}
