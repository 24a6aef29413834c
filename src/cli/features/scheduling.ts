// The options that choose how processes are scheduled.

import { POLICY_NAMES, type PolicyName } from '../../../scheduler/policies/policy.js';
import { Processes } from '../../processes/processes.js';
import type { Feature } from '../feature.js';

export const schedulingFeature: Feature = {
  options: [
    { flags: '--scheduler <policy>', description: 'how processes share the processor', choices: POLICY_NAMES },
    { flags: '--clock <clock>', description: 'virtual time jumps to the next timer', choices: ['real', 'virtual'] },
    { flags: '--seed <n>', description: 'a repeatable run that preempts at seeded points', parse: Number },
  ],
  start(vm, values) {
    const { scheduler } = vm.service(Processes);
    if (values.clock === 'virtual') scheduler.useVirtualClock();
    if (values.seed !== undefined) {
      vm.optimizer.enabled = false;
      scheduler.useSeed(values.seed as number);
      scheduler.quantum.refuel(vm.service(Processes));
    }
    if (values.scheduler !== undefined) scheduler.usePolicy(values.scheduler as PolicyName);
  },
};
