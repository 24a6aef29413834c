// The limit of the shared heap.

import { DEFAULT_LIMIT, LARGEST_LIMIT, MEGABYTE, SMALLEST_LIMIT } from '../../../workers/heap/memory.js';
import { Sharing } from '../../sharing/sharing.js';
import type { Feature } from '../feature.js';

function parseLimit(text: string): number {
  const [, amount, unit = 'm'] = /^(\d+(?:\.\d+)?)(?:([mg])b?)?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(amount) * MEGABYTE * (unit.toLowerCase() === 'g' ? 1024 : 1));
  if (bytes >= SMALLEST_LIMIT && bytes <= LARGEST_LIMIT) return bytes;
  throw new Error('expected a size from 1M to 4G, such as 512M');
}

export const sharingFeature: Feature = {
  options: [
    {
      flags: '--shared-heap <size>',
      description: `limit of the heap that threads share (default: ${DEFAULT_LIMIT / MEGABYTE}M)`,
      parse: parseLimit,
    },
  ],
  start(vm, { sharedHeap }) {
    if (typeof sharedHeap === 'number') vm.service(Sharing).setLimit(sharedHeap);
  },
};
