// Explicit and automatic offloading, beside the same programs on one thread. The targets are for two cores.

const EMPTY_TASKS = '20000';
const ROUNDS = '20';
/** Two threads need both cores undisturbed at once, which on a shared machine takes more tries. */
const TRIES = 5;

export const title = 'work on worker threads';

export async function run(bench) {
  const program = (file, options, ...args) => bench.skein([...options, 'work.st', file, '--', ...args]);
  const at = (place, rounds) => () => program('parallel.st', ['--workers', '2'], place, rounds);
  const gain = (name, two, one, target) =>
    bench.row({ name, value: two.ms, against: 'one thread', baseline: one.ms, speedup: true, ...target });

  if (bench.wants('parallel') || bench.wants('unshared')) {
    const [home, workers, beside, jsHome, jsWorkers] = await bench.best([
      ...['home', 'workers', 'beside'].map((place) => at(place, ROUNDS)),
      ...['home', 'workers'].map((place) => () => bench.node(['parallel.js', place, ROUNDS])),
    ]);
    bench.agree('parallel', home, workers, beside, jsHome, jsWorkers);
    gain('parallel: two blocks offloaded', workers, home, { atLeast: 1.8 });
    gain('parallel: the same in JavaScript', jsWorkers, jsHome);
    bench.row({
      name: 'unshared code beside a pool',
      value: beside.ms,
      against: 'no pool',
      baseline: home.ms,
      atMost: 1.05,
    });
  }

  if (bench.wants('cold')) {
    const [home, workers] = await bench.best([at('home', '1'), at('workers', '1')], TRIES);
    bench.agree('cold', home, workers);
    gain('one round from cold', workers, home);
  }

  if (bench.wants('empty')) {
    const [ours, theirs] = await bench.best([
      () => program('empty.st', [], EMPTY_TASKS),
      () => bench.node(['empty.js', EMPTY_TASKS]),
    ]);
    bench.agree('empty', ours, theirs);
    bench.row({ name: 'empty offloads', value: ours.ms, against: 'piscina.run', baseline: theirs.ms, atMost: 1.5 });
  }

  for (const [name, file, scale, target] of [
    ['auto: two forks', 'forks.st', '6', { speedup: true, atLeast: 1.7 }],
    ['auto: two short forks', 'forks.st', '2', { speedup: true }],
    ['auto: entangled processes', 'entangled.st', '1', { atMost: 1.1 }],
  ]) {
    if (!bench.wants(name)) continue;
    const contenders = ['off', 'auto'].map((mode) => () => program(file, ['--offload', mode], scale));
    const [off, auto] = await bench.best(contenders, TRIES);
    bench.agree(name, off, auto);
    bench.row({ name, value: auto.ms, against: 'offload off', baseline: off.ms, ...target });
  }
}
