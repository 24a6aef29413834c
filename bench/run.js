// Runs the benchmarks and prints each result as a ratio to something measured in the same run.
//
//   npm run bench                        every suite
//   npm run bench -- compute startup     these suites
//   npm run bench -- compute/nbody       one row, by a part of its name
//
// A suite is a file `bench/<area>/suite.js` that exports a `title` and `async function run(bench)`. It measures with
// `bench` (support/bench.js) and reports rows:
//
//   export const title = 'Semaphores';
//   export async function run(bench) {
//     if (!bench.wants('ping-pong')) return;
//     const [ours, theirs] = await bench.best([() => bench.skein(['ping-pong.st']), () => bench.node(['ping-pong.js'])]);
//     bench.agree('ping-pong', ours, theirs);
//     bench.row({ name: 'ping-pong', value: ours.ms, against: 'JavaScript', baseline: theirs.ms, atMost: 1.5 });
//   }
//
// The exit status is 1 if a program fails or results disagree. A missed target is printed, and is not an error.

import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Bench } from './support/bench.js';
import { findPeers } from './support/peers.js';

const home = fileURLToPath(new URL('.', import.meta.url));
const suites = readdirSync(home).filter((name) => existsSync(join(home, name, 'suite.js')));
const requests = process.argv.slice(2).map((request) => request.split('/'));

const unknown = requests.find(([suite]) => !suites.includes(suite));
if (unknown) {
  console.error(`There is no suite named ${unknown[0]}. The suites are ${suites.join(', ')}.`);
  process.exit(2);
}

const { peers, missing } = findPeers();
console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const note of missing) console.log(note);

for (const name of suites) {
  const filters = requests.filter(([suite]) => suite === name).map(([, row = '']) => row);
  if (requests.length > 0 && filters.length === 0) continue;
  const suite = await import(pathToFileURL(join(home, name, 'suite.js')));
  console.log(`\n${name}: ${suite.title}`);
  const bench = new Bench(join(home, name), peers, filters);
  try {
    await suite.run(bench);
  } catch (error) {
    console.error(`  failed: ${error.message}`);
    process.exitCode = 1;
  } finally {
    bench.removeScratch();
  }
}
