// One empty piscina task after another, with piscina's own defaults.

import { isMainThread } from 'node:worker_threads';
import { Piscina } from 'piscina';

export default function nothing() {}

if (isMainThread) {
  const count = Number(process.argv[2]);
  const pool = new Piscina({ filename: import.meta.url });
  for (let index = 0; index < count; index++) await pool.run(null);
  const start = performance.now();
  for (let index = 0; index < count; index++) await pool.run(null);
  console.log(`ms ${performance.now() - start}\nresult ${count}`);
  await pool.destroy();
}
