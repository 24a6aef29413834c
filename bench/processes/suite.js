// Switching and spawning, beside JavaScript's promises and Erlang's processes.

const MILLION = 1_000_000;
/** The round trips take a fraction of a second, and so feel every disturbance. */
const TRIES = 15;

export const title = 'a million round trips between two processes; a million processes started, parked and ended';

const ROWS = [
  { kind: 'semaphores', name: 'semaphore round trips', promises: { atMost: 1.5 } },
  { kind: 'queues', name: 'SharedQueue round trips', promises: {}, erlang: { atLeast: 3 } },
  { kind: 'spawn', name: 'spawn, park and end', promises: {}, erlang: { atLeast: 5 } },
];

async function compare(bench, { kind, name, promises, erlang }) {
  const args = [kind, `${MILLION}`];
  const contenders = [() => bench.skein(['work.st', '--', ...args]), () => bench.node(['work.js', ...args])];
  if (erlang && bench.peers.erlang) contenders.push(() => bench.erlang('work', args, { flags: ['+P', '2000000'] }));
  const [ours, javascript, theirs] = await bench.best(contenders, kind === 'spawn' ? 3 : TRIES);
  bench.agree(name, { result: MILLION }, ours, javascript, ...(theirs ? [theirs] : []));
  bench.row({ name, value: ours.ms, against: 'promises', baseline: javascript.ms, ...promises });
  if (theirs) bench.row({ name, value: ours.ms, against: 'Erlang', baseline: theirs.ms, speedup: true, ...erlang });
}

async function weigh(bench) {
  const nodeOptions = ['--expose-gc', '--require', './live-heap.cjs'];
  const park = (count) => bench.skein(['work.st', '--', 'park', `${count}`], { nodeOptions });
  const [none, many] = [await park(0), await park(MILLION)];
  bench.agree('parking', { result: MILLION }, many);
  const value = (many.liveBytes - none.liveBytes) / MILLION;
  bench.row({ name: 'memory of a parked process', value, unit: 'bytes', atMost: 300 });
}

export async function run(bench) {
  for (const row of ROWS) if (bench.wants(row.name)) await compare(bench, row);
  if (bench.wants('memory of a parked process')) await weigh(bench);
}
