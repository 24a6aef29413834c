// A machine in the test's own process, for tests that reach into the scheduler.

import { Load } from '../../src/loader/load.js';
import { Reading } from '../../src/loader/loader.js';
import { primitiveGroups } from '../../src/primitives/index.js';
import { Processes } from '../../src/processes/processes.js';
import { Machine } from '../../src/runtime/machine.js';

export function newMachine(groups = {}) {
  const vm = new Machine({ ...primitiveGroups, ...groups });
  const processes = vm.service(Processes);
  const text = { out: '', errors: '' };
  vm.output = { write: (part) => (text.out += part), writeError: (part) => (text.errors += part), flush() {} };
  const load = (source, options = {}) => {
    const program = vm.service(Reading).source({ name: 'test.st', text: source });
    return processes.evaluate(new Load(vm, [program]).newLoader(), 'run', [], options);
  };
  return { vm, processes, text, load };
}
