// A machine's membership of the cluster. It connects when it is first used.

import type { Dispatcher } from '../../workers/cluster/dispatcher.js';
import type { Exchange } from '../../workers/cluster/exchange.js';
import type { Settings } from '../../workers/cluster/settings.js';
import type { Station } from '../../workers/cluster/station.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { settingsFrom } from './settings.js';

export interface Node {
  readonly station: Station;
  readonly dispatcher: Dispatcher;
  readonly exchange: Exchange;
}

async function openNode(settings: Settings): Promise<Node> {
  const [{ Station }, { Dispatcher }, { Exchange }] = await Promise.all([
    import('../../workers/cluster/station.js'),
    import('../../workers/cluster/dispatcher.js'),
    import('../../workers/cluster/exchange.js'),
  ]);
  const station = await Station.open(settings);
  return { station, dispatcher: new Dispatcher(station), exchange: new Exchange(station) };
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
    this.opening ??= openNode(settingsFrom(this.vm.options)).then(
      (node) => {
        this.node = node;
        void node.station.closed.then(() => this.forget());
        return node;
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
    this.closing ??= this.leave();
    return this.closing;
  }

  /** An open connection says goodbye before the first `await`, since the command may be about to exit. */
  private async leave(): Promise<void> {
    const node = this.node ?? (await this.opening?.catch(() => null));
    await node?.station.close();
  }

  /** The next use tries again. */
  private forget(): void {
    this.node = this.opening = null;
  }
}
