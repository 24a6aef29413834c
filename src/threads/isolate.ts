// One machine's part in a program of several: what home and the workers have in common.

import { HOME, Roster } from '../../workers/roster.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import type { Binding } from '../runtime/values.js';
import { Sharing } from '../sharing/sharing.js';
import { Callee } from './callee.js';
import { Caller } from './caller.js';
import { VariableCourier } from './courier.js';
import { Crossing } from './crossing.js';
import { Identities, nameOf } from './identities.js';
import { Parcels } from './parcels.js';
import { Kind, Post } from './post.js';
import { Program } from './program.js';
import { References } from './references.js';

/** The shared memory through which the isolates of a program meet. */
export interface Commons {
  readonly roster: SharedArrayBuffer;
  readonly journal: SharedArrayBuffer;
  readonly stamps: SharedArrayBuffer;
}

export class Isolate {
  readonly processes: Processes;
  readonly sharing: Sharing;
  readonly roster: Roster;
  readonly post: Post;
  readonly references: References;
  readonly identities: Identities;
  readonly crossing: Crossing;
  readonly parcels: Parcels;
  readonly program: Program;
  readonly courier: VariableCourier;
  readonly caller: Caller;
  readonly callee: Callee;
  /** Each hears of a worker's death, after the calls to it have failed. The cause completes "The worker ...". */
  readonly lossListeners = new Set<(id: number, cause: string) => void>();

  constructor(
    readonly vm: Machine,
    readonly id: number,
    readonly commons: Commons,
  ) {
    this.processes = vm.service(Processes);
    this.sharing = vm.service(Sharing);
    this.roster = new Roster(commons.roster);
    this.post = new Post(this.roster, id);
    this.references = new References(this.post);
    this.identities = new Identities(this);
    this.crossing = new Crossing(this);
    this.parcels = new Parcels(this);
    this.program = new Program(vm, commons.journal, id, {
      describeVariable: (binding) =>
        this.isFoundByName(binding) ? undefined : this.identities.describeByReference(binding, 'lasting'),
      resolveVariable: (description) => this.identities.resolve(description) as Binding,
      changed: () => this.unsettle(),
    });
    this.courier = new VariableCourier(this, commons.stamps);
    this.caller = new Caller(this);
    this.callee = new Callee(this);
    this.post.beforeDelivery = this.sharing.onAcquire = () => this.program.catchUp();
    this.post.on(Kind.workerLost, (_from, input) => this.mourn(input.count(), input.text()));
  }

  /** Takes in all that other isolates have sent or defined. */
  poll(): boolean {
    this.program.catchUp();
    return this.post.poll();
  }

  /** Has home start a worker, unless that has been done. */
  summon(worker: number): void {
    if (worker !== HOME && !this.roster.isStarted(worker)) this.post.tell(HOME, Kind.startWorker, worker);
  }

  /** Code or an object's shape has changed, perhaps under a running method: that must be captured at its next poll. */
  unsettle(): void {
    const { scheduler } = this.processes;
    if (scheduler.current === null) return;
    scheduler.loop.mustTurn = true;
    scheduler.quantum.hurry();
  }

  /** Like `vm.guardAccess`, from anywhere. */
  guardAccess(): void {
    if (this.vm.accessGuarded) return;
    this.vm.guardAccess();
    this.unsettle();
  }

  mourn(worker: number, cause: string): void {
    this.post.endpoint.forget(worker);
    this.caller.fail(worker, cause);
    for (const listener of [...this.lossListeners]) listener(worker, cause);
  }

  private isFoundByName(binding: Binding): boolean {
    return this.identities.tableOf(binding)?.loaded().has(nameOf(binding)) ?? false;
  }
}
