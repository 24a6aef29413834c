export const title = 'The shared heap, and locks and queues across threads';

const MESSAGES = '1000000';
const ROUND_TRIPS = '100000';

export async function run(bench) {
  const skein = (file, ...args) => bench.skein(['--workers', '1', file, '--', ...args]);

  async function beside(name, file, twin, args) {
    if (!bench.wants(name)) return;
    const [ours, theirs] = await bench.best([() => skein(file, ...args), () => bench.node([twin, ...args])]);
    bench.agree(name, ours, theirs);
    bench.row({ name, value: ours.ms, against: 'postMessage', baseline: theirs.ms, atMost: 1 });
  }

  await beside('stream integers', 'stream.st', 'stream.js', ['integers', MESSAGES]);
  await beside('stream small arrays', 'stream.st', 'stream.js', ['arrays', MESSAGES]);
  await beside('stream short strings', 'stream.st', 'stream.js', ['strings', MESSAGES]);
  await beside('round trips', 'round-trips.st', 'round-trips.js', [ROUND_TRIPS]);

  if (bench.wants('pass a shared array')) {
    const [large, small] = await bench.best([() => skein('pass.st', '10000000'), () => skein('pass.st', '10')]);
    const name = 'pass a shared array of 10,000,000';
    bench.row({ name, value: large.us, unit: 'µs', against: 'one of 10', baseline: small.us, atMost: 1.2 });
  }

  for (const kind of ['fields', 'elements', 'dictionary', 'mutex']) {
    const name = `shared ${kind}`;
    if (!bench.wants(name)) continue;
    const [ours, theirs] = await bench.best(['shared', 'private'].map((mode) => () => skein('access.st', kind, mode)));
    bench.agree(name, ours, theirs);
    bench.row({ name, value: ours.ms, against: 'private', baseline: theirs.ms });
  }

  if (bench.wants('private beside shared')) {
    const name = 'private beside shared';
    const [ours, theirs] = await bench.best(
      ['beside', 'private'].map((mode) => () => skein('access.st', 'dictionary', mode)),
    );
    bench.agree(name, ours, theirs);
    bench.row({ name, value: ours.ms, against: 'nothing shared', baseline: theirs.ms });
  }
}
