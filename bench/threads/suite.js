// Explicit and automatic offloading, beside the same programs on one thread. The targets are for two cores.

const EMPTY_TASKS = '20000';

export const title = 'work on worker threads';

export async function run(bench) {
  const program = (file, options, ...args) => bench.skein([...options, 'work.st', file, '--', ...args]);
  const at =
    (place, before = '3') =>
    () =>
      program('parallel.st', ['--workers', '2'], place, before);

  if (bench.wants('parallel') || bench.wants('unshared')) {
    const [home, workers, beside] = await bench.best([at('home'), at('workers'), at('beside')]);
    bench.agree('parallel', home, workers, beside);
    const against = { against: 'one thread', baseline: home.ms };
    bench.row({ name: 'parallel: two blocks offloaded', value: workers.ms, ...against, speedup: true, atLeast: 1.8 });
    bench.row({ name: 'unshared code beside a pool', value: beside.ms, ...against, atMost: 1.05 });
  }

  if (bench.wants('cold')) {
    const [home, workers] = await bench.best([at('home', '0'), at('workers', '0')]);
    bench.agree('cold', home, workers);
    bench.row({
      name: 'the same from cold',
      value: workers.ms,
      against: 'one thread',
      baseline: home.ms,
      speedup: true,
    });
  }

  if (bench.wants('empty')) {
    const [ours, theirs] = await bench.best([
      () => program('empty.st', [], EMPTY_TASKS),
      () => bench.node(['empty.js', EMPTY_TASKS]),
    ]);
    bench.agree('empty', ours, theirs);
    bench.row({ name: 'empty offloads', value: ours.ms, against: 'piscina.run', baseline: theirs.ms, atMost: 1.5 });
  }

  for (const [name, file, target] of [
    ['auto: two forks', 'forks.st', { speedup: true, atLeast: 1.7 }],
    ['auto: entangled processes', 'entangled.st', { atMost: 1.1 }],
  ]) {
    if (!bench.wants(name)) continue;
    const [off, auto] = await bench.best(['off', 'auto'].map((mode) => () => program(file, ['--offload', mode])));
    bench.agree(name, off, auto);
    bench.row({ name, value: auto.ms, against: 'offload off', baseline: off.ms, ...target });
  }
}
