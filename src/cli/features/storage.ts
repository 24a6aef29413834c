import { readFileSync } from 'node:fs';
import { reasonOf } from '../../io/errors.js';
import { Processes } from '../../processes/processes.js';
import type { Machine } from '../../runtime/machine.js';
import { UnreadableData } from '../../storage/container.js';
import { readStored } from '../../storage/reader.js';
import { UsageError } from '../faults.js';
import type { Feature } from '../feature.js';

function load(vm: Machine, path: string): unknown {
  try {
    return readStored(vm, 'snapshot', readFileSync(path));
  } catch (error) {
    if (error instanceof UnreadableData) throw new UsageError(`${path} ${error.complaint}`);
    throw new UsageError(`cannot load ${path}: ${reasonOf(error)}`);
  }
}

export const storageFeature: Feature = {
  options: [{ flags: '--image <file>', description: 'start from a snapshot' }],

  async start(vm, { image, isolateId }) {
    // A worker learns the program from the main thread.
    if (typeof image !== 'string' || isolateId) return;
    const reader = Object.assign(vm.classes.named('StoreReader').shape.create(), { handle: load(vm, image) });
    const snapshots = vm.classes.named('Snapshot').object;
    const outcome = await vm
      .service(Processes)
      .evaluate(snapshots, 'restore:', [reader], { name: 'snapshot', detectDeadlock: true });
    if (outcome.kind !== 'answered') throw new Error(`could not return from the snapshot ${image}`);
  },
};
