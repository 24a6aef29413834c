// The one task of a worker thread.

import { RealClock, realTime } from '../../scheduler/clock.js';
import { startMachine } from '../cli/start.js';
import { tuneV8 } from '../optimizer/v8-flags.js';
import { Processes } from '../processes/processes.js';
import { Sharing } from '../sharing/sharing.js';
import { type Boot, joinAsWorker, WorkerThread } from './worker-role.js';

/** So that readings of the clock can be compared across threads. */
class HomeClock extends RealClock {
  constructor(private readonly homeOrigin: number) {
    super();
  }

  override now(): number {
    return realTime() - this.homeOrigin;
  }
}

/** It never finishes, unless Skein itself fails here: home ends the thread. */
export async function serve(boot: Boot): Promise<void> {
  const vm = await startMachine({ ...boot.options, isolateId: boot.id }, (starting) => {
    starting.kernel.dialect = boot.dialect;
    starting.service(Processes).scheduler.clock = new HomeClock(boot.clockOrigin);
    starting.service(Sharing).attach(boot.heap, boot.id);
  });
  tuneV8(vm.options);
  new WorkerThread(joinAsWorker(vm, boot)).begin();
  if (vm.options.monitor) (await import('../monitor/probe.js')).serveProbe(vm, boot.id);
  await vm.service(Processes).program.whenEnded();
  await new Promise(() => {});
}
