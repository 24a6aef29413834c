// The figures that Metrics reports. Asking for them starts nothing: what is not in use counts as zero.

import { Actors } from '../actors/actors.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';

export type Figure = readonly [name: string, value: number, help: string];

export function figuresOf(vm: Machine): Figure[] {
  const { scheduler } = vm.service(Processes);
  const mailboxes = vm.startedService(Actors)?.all() ?? [];
  const memory = process.memoryUsage();
  const cpu = process.cpuUsage();
  return [
    ['processes', scheduler.live, 'Live processes on this thread.'],
    ['processes_ready', scheduler.policy.size, 'Processes that wait for the processor.'],
    ['process_switches_total', scheduler.countSwitches(), 'Times that a process has been given the processor.'],
    ['timers', scheduler.timers.size, 'Pending delays and timeouts.'],
    ['actors', mailboxes.length, 'Living actors on this thread.'],
    ['actor_messages_queued', mailboxes.reduce((sum, { size }) => sum + size, 0), 'Messages in their mailboxes.'],
    ['heap_used_bytes', memory.heapUsed, 'Memory in the private objects of this thread.'],
    ['resident_memory_bytes', memory.rss, 'Resident memory of the whole program.'],
    ['cpu_seconds_total', (cpu.user + cpu.system) / 1e6, 'Processor time of the whole program.'],
    ['uptime_seconds', process.uptime(), 'Time since the program started.'],
  ];
}
