// Standard input, output and error as ports.

import { isUtf8 } from 'node:buffer';
import { fstatSync } from 'node:fs';
import type { Machine } from '../runtime/machine.js';
import { writeAll } from '../runtime/output.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { bufferOf, UTF8 } from './encodings.js';
import { FilePort } from './file-port.js';
import { Port } from './port.js';
import { StreamPort } from './stream-port.js';

/** Holds on to the event loop only while a process waits, and leaves a terminal alone until the first read. */
class StandardInput extends StreamPort {
  override fill(): boolean {
    if (this.source === null) this.readFrom(process.stdin);
    const hasChanged = super.fill();
    if (!hasChanged) process.stdin.ref?.();
    return hasChanged;
  }

  override rest(): void {
    if (!this.changed.isAwaited) process.stdin.unref?.();
  }

  protected override release(): void {}
}

export function standardInput(vm: Machine): Port {
  if (vm.options.isolateId) throw new SmalltalkError('standard input can be read only on the main thread', 'FileError');
  if (fstatSync(0).isFile()) return new FilePort('stdin', 0, { reads: true, writes: false, appends: false }, false);
  const port = new StandardInput('stdin', 'FileError');
  port.expectsMark = true;
  return port;
}

/** Writes where the Transcript and error reports do, so that all stay in order. */
export class StandardOutput extends Port {
  constructor(
    name: string,
    private readonly vm: Machine,
    private readonly isError: boolean,
  ) {
    super(name, 'FileError');
  }

  fill(): boolean {
    throw this.refusal('is not open for reading');
  }

  write(data: string | Uint8Array): boolean {
    if (typeof data !== 'string') this.writeBytes(bufferOf(data));
    else if (this.encoding !== UTF8) this.writeBytes(this.encoding.encode(data));
    else if (this.isError) this.vm.output.writeError(data);
    else this.vm.output.write(data);
    return false;
  }

  flush(): void {
    this.vm.output.flush();
  }

  close(): void {
    this.flush();
  }

  /** The machine's output takes only text, so other bytes go round it. */
  private writeBytes(bytes: Buffer): void {
    if (this.encoding === UTF8 && isUtf8(bytes)) {
      this.write(bytes.toString());
    } else {
      this.flush();
      writeAll(this.isError ? 2 : 1, bytes);
    }
  }
}
