// The highest ready priority runs, and equals take turns by slices.

import type { PolicyName } from './policy.js';
import { PriorityPolicy } from './priority.js';

export class TimeslicePolicy extends PriorityPolicy {
  override readonly name: PolicyName = 'timeslice';

  override slices(): boolean {
    return true;
  }
}
