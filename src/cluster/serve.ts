// `skein worker`: a node that runs jobs for others, and the actors that its own files publish.

import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { ClusterFault } from '../../workers/cluster/settings.js';
import type { Station } from '../../workers/cluster/station.js';
import { Workshop } from '../../workers/cluster/workshop.js';
import { FAILURE } from '../cli/faults.js';
import type { OptionValues } from '../cli/feature.js';
import { readOperands } from '../cli/run.js';
import { startMachine } from '../cli/start.js';
import { Load } from '../loader/load.js';
import { Reading } from '../loader/loader.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { Cluster } from './cluster.js';
import { Crew } from './crew.js';
import { Publications, until } from './publications.js';

/** A cancelled job has this many times the cluster's timeout for its cleanups. */
const GRACE = 3;
/** How long the word that the node is ready waits for its files to publish their actors, in milliseconds. */
const FILES_PATIENCE = 1000;
/** The options that a job's machine inherits. Others, such as a trace file or a port, are the node's own. */
const INHERITED = /^(nats.*|sharedHeap|scheduler|logLevel|workers|workerMemory|ownsProcess)$/;

/** Answers the exit status. */
export async function serve(paths: readonly string[], values: OptionValues): Promise<number> {
  const vm = await startMachine(values);
  const programs = readOperands(vm, paths);
  const { station } = await vm.service(Cluster).join();
  const say = (text: string): void => vm.output.writeError(`worker: ${text}\n`);
  const size = Math.max((values.workers as number | undefined) ?? availableParallelism(), 1);
  const crew = new Crew((await import('piscina')).Piscina, {
    size,
    memoryMb: values.workerMemory as number | undefined,
    grace: GRACE * station.settings.patience,
    machineOptions: Object.fromEntries(Object.entries(values).filter(([name]) => INHERITED.test(name))),
    output: vm.output,
  });
  await crew.start();
  const workshop = new Workshop(station, size, (program, job, listener) => crew.run(program, job, listener));
  station.onConnectionChange = (isConnected) => say(isConnected ? 'reconnected' : 'lost the NATS server; reconnecting');

  const stopped = stopSignal(() => {
    say('cancelling the jobs that are left');
    workshop.cancelAll();
  });
  const loader = new Load(vm, programs, vm.service(Reading).variables).newLoader();
  const files = vm.service(Processes).evaluate(loader, 'run', [], { name: 'main', detectDeadlock: true });
  const failed = files.then(({ kind }) => (kind === 'failed' || kind === 'deadlocked' ? FAILURE : never()));
  const lost = station.closed.then((error) => {
    if (error instanceof Error) throw new ClusterFault(`the NATS server has closed the connection: ${error.message}`);
    return never();
  });
  await Promise.race([files, sleep(FILES_PATIENCE)]);
  await station.flush();
  say(`ready, with ${size} ${size === 1 ? 'thread' : 'threads'}`);

  const status = await Promise.race([stopped, failed, lost, vm.service(Processes).program.whenEnded()]);
  say(`draining ${workshop.running} ${workshop.running === 1 ? 'job' : 'jobs'}`);
  await drain(vm, station, workshop, crew);
  return status;
}

async function drain(vm: Machine, station: Station, workshop: Workshop, crew: Crew): Promise<void> {
  workshop.drain();
  await until(() => workshop.running === 0);
  await Promise.all([crew.close(), vm.startedService(Publications)?.drain()]);
  await until(() => station.isFlushed);
  await vm.service(Cluster).close();
  vm.output.flush();
}

/** Settles with 0 at the first SIGTERM or SIGINT. A second calls `insist`, and a third is left to the system. */
function stopSignal(insist: () => void): Promise<number> {
  const signals = ['SIGTERM', 'SIGINT'] as const;
  return new Promise((resolve) => {
    let count = 0;
    const hear = (): void => {
      resolve(0);
      if (++count < 2) return;
      insist();
      for (const signal of signals) process.off(signal, hear);
    };
    for (const signal of signals) process.on(signal, hear);
  });
}

function never(): Promise<never> {
  return new Promise(() => {});
}
