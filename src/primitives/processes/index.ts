import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { futurePrimitives } from './future.js';
import { mutexPrimitives } from './mutex.js';
import { processPrimitives } from './process.js';
import { processorPrimitives } from './processor.js';
import { queuePrimitives } from './queue.js';
import { semaphorePrimitives } from './semaphore.js';
import { clockPrimitives, timerPrimitives } from './time.js';

export const processesGroups: PrimitiveGroups = {
  clock: clockPrimitives,
  future: futurePrimitives,
  mutex: mutexPrimitives,
  process: processPrimitives,
  processor: processorPrimitives,
  queue: queuePrimitives,
  semaphore: semaphorePrimitives,
  timer: timerPrimitives,
};
