// Hands a machine's text to the host.

import type { Output } from '../runtime/output.js';

type Sink = (text: string) => void;

const BUFFER_SIZE = 1 << 14;

export class HostOutput implements Output {
  private buffer = '';

  constructor(
    private readonly stdout: Sink = (text) => void process.stdout.write(text),
    private readonly stderr: Sink = (text) => void process.stderr.write(text),
  ) {}

  write(text: string): void {
    this.buffer += text;
    if (this.buffer.length >= BUFFER_SIZE) this.flush();
  }

  writeError(text: string): void {
    this.flush();
    this.stderr(text);
  }

  flush(): void {
    const text = this.buffer;
    this.buffer = '';
    if (text !== '') this.stdout(text);
  }
}
