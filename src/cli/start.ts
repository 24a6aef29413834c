// Makes a machine from option values. Every command that runs Smalltalk begins here.

import { primitiveGroups } from '../primitives/index.js';
import { Machine } from '../runtime/machine.js';
import { StandardOutput } from '../runtime/output.js';
import type { OptionValues } from './feature.js';
import { features } from './features.js';

/** A machine with every feature started, on which nothing has run yet. `prepare` comes before the features. */
export async function startMachine(values: OptionValues, prepare?: (vm: Machine) => void): Promise<Machine> {
  const vm = new Machine(primitiveGroups);
  vm.options = values;
  prepare?.(vm);
  // As in `skein report.st | head`: nobody wants the rest, which is no failure.
  if (vm.output instanceof StandardOutput) vm.output.onClosed = () => process.exit(0);
  for (const feature of features) await feature.start?.(vm, values);
  return vm;
}
