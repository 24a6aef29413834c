// A machine's membership of the cluster. It connects when it is first used.

import { Dispatcher } from '../../workers/cluster/dispatcher.js';
import { Exchange } from '../../workers/cluster/exchange.js';
import { Station } from '../../workers/cluster/station.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { settingsFrom } from './settings.js';

export interface Node {
  readonly station: Station;
  readonly dispatcher: Dispatcher;
  readonly exchange: Exchange;
}

export class Cluster {
  /** Null until the connection is open. */
  node: Node | null = null;
  private opening: Promise<Node> | null = null;
  private closing: Promise<void> | null = null;

  constructor(private readonly vm: Machine) {
    vm.service(Processes).program.endListeners.push(() => void this.close());
  }

  /** Throws a ClusterFault if there is no URL. Those who await the answer go on in the order in which they asked. */
  join(): Promise<Node> {
    this.opening ??= Station.open(settingsFrom(this.vm.options)).then(
      (station) => {
        this.node = { station, dispatcher: new Dispatcher(station), exchange: new Exchange(station) };
        void station.closed.then(() => this.forget());
        return this.node;
      },
      (error) => {
        this.forget();
        throw error;
      },
    );
    return this.opening;
  }

  /** Other nodes hear of it at once, and cancel this machine's jobs. */
  close(): Promise<void> {
    this.closing ??=
      (this.node?.station.close() ?? this.opening?.then(({ station }) => station.close()))?.catch(() => {}) ?? null;
    return this.closing ?? Promise.resolve();
  }

  /** The next use tries again. */
  private forget(): void {
    this.node = this.opening = null;
  }
}
