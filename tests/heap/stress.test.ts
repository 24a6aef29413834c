import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { build } from 'tsup';
import { afterAll, expect, test } from 'vitest';
import { SharedMutex } from '../../workers/locks/mutex.js';
import { SharedQueue } from '../../workers/locks/queue.js';
import { STEPS } from './mutator.js';
import { newHeap, seeded } from './support.js';

const KILLS = Number(process.env.SKEIN_KILLS ?? 10);
const folder = mkdtempSync(join(tmpdir(), 'skein-heap-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the heap stays whole while threads mutate it, collections run and threads are killed', async () => {
  const entry = { mutator: join(import.meta.dirname, 'mutator.ts') };
  await build({ entry, outDir: folder, format: 'cjs', config: false, silent: true });
  const { memory, heap } = newHeap(2);
  const root = heap.allocator.allocate(0, 0, 64);
  const mutexId = SharedMutex.create(heap, 0);
  const queueId = SharedQueue.create(heap, 20);
  for (const id of [root, mutexId, queueId]) heap.pin(id);
  const tally = new Int32Array(new SharedArrayBuffer(8));
  const errors = [];
  const start = (isolate) => {
    const workerData = { buffer: memory.buffer, isolate, root, mutexId, queueId, tally };
    const worker = new Worker(join(folder, 'mutator.cjs'), { workerData });
    return worker.on('error', (error) => errors.push(error)).on('exit', () => heap.bury(isolate));
  };
  const progress = async (steps) => {
    const goal = Atomics.load(tally, STEPS) + steps;
    while (Atomics.load(tally, STEPS) < goal && errors.length === 0) await sleep(1);
  };

  const random = seeded(1);
  const workers = [1, 2, 3].map(start);
  try {
    for (let kill = 0; kill < KILLS; kill++) {
      await progress(50 + random(200));
      // Half of the deaths come while a collection is gathering the threads.
      const verified = random(2) === 0 ? heap.verify() : null;
      const victim = random(workers.length);
      await workers[victim].terminate();
      workers[victim] = start(kill + 4);
      expect(await (verified ?? heap.verify())).toEqual([]);
      expect(errors).toEqual([]);
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  expect(await heap.verify()).toEqual([]);
  expect(heap.statistics().collections).toBeGreaterThan(KILLS + 1);
  expect(heap.statistics().liveRecords).toBeGreaterThan(20);
  heap.leave();
}, 600_000);
