// The options of worker threads. The pool reads them from `vm.options` when it is first used.

import { MAX_WORKERS } from '../../../workers/roster.js';
import { Mover } from '../../offload/mover.js';
import { OffloadStress } from '../../offload/stress.js';
import type { Feature } from '../feature.js';

const LEAST_WORKER_MEMORY = 32;
const MOST_WORKER_MEMORY = 1 << 20;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Error(`expected a whole number from ${least} to ${most}`);
  };
}

export const threadsFeature: Feature = {
  options: [
    {
      flags: '--workers <n>',
      description: 'the most worker threads to start (default: the available cores)',
      parse: wholeNumber(1, MAX_WORKERS),
    },
    {
      flags: '--worker-memory <megabytes>',
      description: "the limit on each worker's private heap",
      parse: wholeNumber(LEAST_WORKER_MEMORY, MOST_WORKER_MEMORY),
    },
    {
      flags: '--offload <mode>',
      description: 'auto moves busy processes to worker threads by themselves',
      choices: ['off', 'auto'],
    },
  ],
  start(vm, values) {
    if (values.isolateId !== undefined) return;
    if (process.env.SKEIN_STRESS?.split(',').includes('offload')) vm.service(OffloadStress).begin();
    else if (values.offload === 'auto') vm.service(Mover).begin();
  },
};
