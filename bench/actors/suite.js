// Actors beside Erlang's processes. Every Skein send also makes and resolves a Future, which Erlang's does not.

export const title = 'Actors, after the Savina patterns';

const PATTERNS = [
  ['ping-pong', 'pingPong', 2_000_000],
  ['counting', 'counting', 3_000_000],
  ['thread ring', 'threadRing', 3_000_000],
  ['fork-join throughput', 'forkJoinThroughput', 3_000_000],
  ['fork-join creation', 'forkJoinCreation', 200_000],
  ['chameneos', 'chameneos', 1_000_000],
  ['bounded buffer', 'boundedBuffer', 1_000_000],
];

export async function run(bench) {
  const ratios = [];
  for (const [name, pattern, size] of PATTERNS.filter(([name]) => bench.wants(name))) {
    const args = [pattern, `${size}`];
    const contenders = [() => bench.skein(['patterns.st', '--', ...args])];
    if (bench.peers.erlang) contenders.push(() => bench.erlang('patterns', args));
    const [ours, theirs] = await bench.best(contenders);
    if (theirs) bench.agree(name, ours, theirs);
    const ratio = bench.row({ name, value: ours.ms, against: 'Erlang', baseline: theirs?.ms });
    if (theirs) ratios.push(ratio);
  }
  bench.mean('geometric mean', ratios, { atMost: 1 });
}
