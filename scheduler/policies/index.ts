// The policies by name.

import { FairPolicy } from './fair.js';
import type { Policy, PolicyName, QueueMaker } from './policy.js';
import { PriorityPolicy } from './priority.js';
import { TimeslicePolicy } from './timeslice.js';

export function makePolicy(name: PolicyName, makeQueue: QueueMaker): Policy {
  switch (name) {
    case 'priority':
      return new PriorityPolicy(makeQueue);
    case 'timeslice':
      return new TimeslicePolicy(makeQueue);
    case 'fair':
      return new FairPolicy(makeQueue);
  }
}
