// A primitive counts as one step however much it does, so bulk work pays for itself here. Otherwise a loop of large
// copies would run for seconds before the scheduler next looked at its timers.

import type { Machine } from '../../runtime/machine.js';

/** One unit of fuel buys about sixteen elements. */
export function chargeFor(vm: Machine, elements: number): void {
  vm.fuel -= elements >> 4;
}
