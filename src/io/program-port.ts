// Another program, with a port on its standard output, its standard input, both or neither.

import type { ChildProcess, StdioOptions } from 'node:child_process';
import { lazyRequire } from '../runtime/lazy-require.js';
import type { SmalltalkError } from '../runtime/primitive.js';
import { attempt, failure } from './errors.js';
import { NOT_YET } from './port.js';
import { StreamPort } from './stream-port.js';

export interface Launch {
  readonly program: string;
  /** Null when `program` is a command line for the shell. */
  readonly args: string[] | null;
  readonly reads: boolean;
  readonly writes: boolean;
}

export class ProgramPort extends StreamPort {
  private readonly child: ChildProcess;
  private hasStarted = false;
  private startError: SmalltalkError | null = null;
  private status: number | null = null;

  constructor({ program, args, reads, writes }: Launch) {
    super(program, 'FileError');
    const { spawn }: typeof import('node:child_process') = lazyRequire('node:child_process');
    const { constants }: typeof import('node:os') = lazyRequire('node:os');
    const stdio: StdioOptions = [writes ? 'pipe' : 'inherit', reads ? 'pipe' : 'inherit', 'inherit'];
    const action = `run ${program}`;
    this.child = attempt(this.errorClass, action, () => spawn(program, args ?? [], { stdio, shell: args === null }));
    this.child.on('spawn', () => {
      this.hasStarted = true;
      this.changed.notify();
    });
    this.child.on('error', (error) => {
      if (!this.hasStarted) this.startError = failure(this.errorClass, action, error);
      this.changed.notify();
    });
    this.child.on('exit', (code, signal) => {
      // As shells report it.
      this.status = code ?? 128 + constants.signals[signal as NodeJS.Signals];
      this.changed.notify();
    });
    if (this.child.stdout) this.readFrom(this.child.stdout);
    if (this.child.stdin) this.writeTo(this.child.stdin);
  }

  get pid(): number | null {
    return this.child.pid ?? null;
  }

  override isEstablished(): boolean {
    if (this.startError) throw this.startError;
    return this.hasStarted;
  }

  exitStatus(): number | typeof NOT_YET {
    return this.status ?? NOT_YET;
  }

  signal(name: string): void {
    if (this.pid === null) return;
    attempt(this.errorClass, `signal ${this.name}`, () => this.child.kill(name as NodeJS.Signals));
  }

  /** The other program may outlive this one. */
  override dispose(): void {
    super.dispose();
    this.child.unref();
  }

  override abort(): void {
    super.abort();
    this.signal('SIGTERM');
  }
}
