// Explicit and automatic offloading, beside the same programs on one thread. The targets are for two cores.

const EMPTY_TASKS = '20000';
const ROUNDS = '20';
/** Two threads need both cores undisturbed at once, which on a shared machine takes more tries. */
const TRIES = 5;

export const title = 'work on worker threads';

/**
 * Answers the pair of runs with the median gain. Two threads can halve the time only of jobs that are equally long, and
 * a busy machine slows these two unequally. So the second is sized anew for each pair, by the last run on one thread.
 */
async function timeForks(bench, scale) {
  const sizes = [950_000 * scale, 1700 * scale];
  const time = (mode) => bench.skein(['--offload', mode, 'work.st', 'forks.st', '--', ...sizes.map(String)]);
  const pairs = [];
  for (let off = await time('off'); pairs.length < TRIES; ) {
    sizes[1] = Math.round((sizes[1] * off.firstMs) / (off.ms - off.firstMs));
    off = await time('off');
    const auto = await time('auto');
    bench.agree('two forks', off, auto);
    pairs.push({ off, auto, gain: off.ms / auto.ms });
  }
  bench.note(`gains of the pairs: ${pairs.map(({ gain }) => gain.toFixed(2)).join(', ')}`);
  return pairs.sort((a, b) => a.gain - b.gain)[TRIES >> 1];
}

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

  for (const [name, scale, target] of [
    ['auto: two forks', 6, { atLeast: 1.7 }],
    ['auto: two short forks', 2, {}],
  ]) {
    if (!bench.wants(name)) continue;
    const { off, auto } = await timeForks(bench, scale);
    bench.row({ name, value: auto.ms, against: 'offload off', baseline: off.ms, speedup: true, ...target });
  }

  const name = 'auto: entangled processes';
  if (bench.wants(name)) {
    const contenders = ['off', 'auto'].map((mode) => () => program('entangled.st', ['--offload', mode]));
    const [off, auto] = await bench.best(contenders, 3 * TRIES);
    bench.agree(name, off, auto);
    bench.row({ name, value: auto.ms, against: 'offload off', baseline: off.ms, atMost: 1.1 });
  }
}
