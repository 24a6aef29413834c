// Ends processes that may not want to end, for the commands that must go on afterwards.

import { isDead, type Process } from '../processes/process.js';
import type { Processes } from '../processes/processes.js';

/** In real milliseconds: how long cleanups may take before they are skipped. */
const GRACE = 2000;

/** Answers whether all have died in that time. */
function deathOf(processes: Processes, doomed: readonly Process[], milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const deaths = doomed.filter((each) => !isDead(each)).map((each) => processes.program.follow(each));
    Promise.all(deaths).then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

/** Terminates them; then, without their cleanups, any that decline or take too long. */
export async function dismiss(processes: Processes, doomed: readonly Process[]): Promise<void> {
  for (const process of doomed) processes.termination.request(process);
  if (await deathOf(processes, doomed, GRACE)) return;
  for (const process of doomed) processes.termination.kill(process);
  await deathOf(processes, doomed, GRACE);
}
