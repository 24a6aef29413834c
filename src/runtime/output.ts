// Where a machine's text goes. Standard output is buffered; whoever runs the machine calls `flush` before it lets the
// event loop turn, and before it ends.

import { writeSync } from 'node:fs';

export interface Output {
  write(text: string): void;
  writeError(text: string): void;
  flush(): void;
}

const BUFFER_SIZE = 1 << 14;

/** Writes straight to the file descriptors: creating `process.stdout` would slow start-up. */
export class StandardOutput implements Output {
  /** Called once the reader of standard output has gone. Later text is dropped. */
  onClosed: () => void = () => {};
  private buffer = '';
  private closed = false;

  write(text: string): void {
    this.buffer += text;
    if (this.buffer.length >= BUFFER_SIZE) this.flush();
  }

  writeError(text: string): void {
    this.flush();
    writeAll(2, text);
  }

  flush(): void {
    const text = this.buffer;
    if (text === '') return;
    this.buffer = '';
    if (this.closed || writeAll(1, text)) return;
    this.closed = true;
    this.onClosed();
  }
}

/** Answers false if nobody reads any more. */
export function writeAll(descriptor: number, data: string | Uint8Array): boolean {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EBADF' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw error;
      // A full pipe that someone has made non-blocking: wait for its reader, as a blocking write would.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}
