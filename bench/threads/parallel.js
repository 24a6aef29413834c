// parallel.st in JavaScript, to show what two threads can gain on this machine at all.

import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

function numeric(size) {
  let longest = 0;
  for (let start = 1; start <= size; start++) {
    let steps = 0;
    for (let n = start; n !== 1; steps++) n = (n & 1) === 0 ? n / 2 : 3 * n + 1;
    longest = Math.max(longest, steps);
  }
  return longest;
}

function collections(rounds) {
  let total = 0;
  for (let round = 1; round <= rounds; round++) {
    const groups = new Map();
    for (let each = 1; each <= 5000; each++) {
      const key = (each * round) % 499;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push((each * 7919) % 1009);
    }
    for (const group of groups.values()) total += group.toSorted((a, b) => a - b)[0];
  }
  return total;
}

const job = () => numeric(100000) + collections(250);

async function offload(worker) {
  worker.postMessage(null);
  return (await once(worker, 'message'))[0];
}

if (isMainThread) {
  const [place, rounds] = process.argv.slice(2);
  const workers = place === 'workers' ? [0, 1].map(() => new Worker(new URL(import.meta.url))) : [];
  let [best, result] = [Infinity, []];
  for (let round = 0; round < Number(rounds); round++) {
    const start = performance.now();
    result = place === 'workers' ? await Promise.all(workers.map(offload)) : [job(), job()];
    best = Math.min(best, performance.now() - start);
  }
  console.log(`ms ${best}\nresult (${result.join(' ')} )`);
  await Promise.all(workers.map((worker) => worker.terminate()));
} else parentPort.on('message', () => parentPort.postMessage(job()));
