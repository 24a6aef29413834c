// `--monitor`: serves the process monitor while the program runs.

import { Processes } from '../../processes/processes.js';
import { Screen } from '../../ui/screen.js';
import { UsageError } from '../faults.js';
import type { Feature } from '../feature.js';

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error('Expected a port from 0 to 65535.');
}

export const monitorFeature: Feature = {
  options: [{ flags: '--monitor [port]', description: 'serve a page that shows the processes', parse: parsePort }],

  async start(vm, { monitor, isMonitored }) {
    if (monitor === undefined || isMonitored) return;
    try {
      await vm.service(Screen).listen(typeof monitor === 'number' ? monitor : 0, 'Monitor:');
    } catch (error) {
      throw new UsageError((error as Error).message);
    }
    await vm.service(Processes).evaluate(vm.classes.named('ProcessMonitor').object, 'open');
  },
};
