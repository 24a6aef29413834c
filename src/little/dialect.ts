// Turns a new machine into a Little Smalltalk: its reader, its part of the kernel, and its class hierarchy.

import { Reading } from '../loader/loader.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import { VariableTable } from '../runtime/variable-table.js';
import { readLittle } from './reader.js';

export function startLittleSmalltalk(vm: Machine): void {
  const { classes } = vm;
  vm.kernel.dialect = 'little';
  classes.change(classes.named('SequenceableCollection'), { superclass: classes.named('KeyedCollection') });
  classes.change(classes.named('Point'), { superclass: classes.named('Magnitude') });
  if (vm.options.scheduler === undefined) vm.service(Processes).scheduler.usePolicy('timeslice');
  const reading = vm.service(Reading);
  reading.source = readLittle;
  reading.variables = new VariableTable(vm);
}
