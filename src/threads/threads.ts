// The way into threads for the rest of Skein. Until something is offloaded this is an empty shell, so a program that
// stays on one thread pays nothing.

import { HOME } from '../../workers/roster.js';
import type { Machine } from '../runtime/machine.js';
import { Home } from './home.js';
import type { Isolate } from './isolate.js';
import type { Parcels } from './parcels.js';
import type { Program } from './program.js';

export class Threads {
  private joined: Isolate | null = null;

  constructor(private readonly vm: Machine) {}

  /** 0 at home. Features start before a worker has joined, so the options are asked as well. */
  get isolateId(): number {
    return this.joined?.id ?? (this.vm.options.isolateId as number | undefined) ?? HOME;
  }

  /** A machine that has not joined as a worker becomes the home of a program. That starts no thread. */
  get isolate(): Isolate {
    this.joined ??= this.vm.service(Home).isolate;
    return this.joined;
  }

  get hasJoined(): boolean {
    return this.joined !== null;
  }

  get program(): Program {
    return this.isolate.program;
  }

  get parcels(): Parcels {
    return this.isolate.parcels;
  }

  join(isolate: Isolate): void {
    this.joined = isolate;
  }
}
