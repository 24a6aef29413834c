// Each program in programs/ has a Smalltalk and a JavaScript form, written as each language's users would. A time is
// the best of several runs in one process, so it is that of warm code.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const RUNS = '10';
/** GNU Smalltalk interprets, so it needs no warming. */
const GST_RUNS = '1';

export const title = 'programs beside their JavaScript twins';

export async function run(bench) {
  const names = readdirSync(join(bench.folder, 'programs'))
    .filter((file) => file.endsWith('.st'))
    .map((file) => file.slice(0, -'.st'.length))
    .filter((name) => bench.wants(name));
  const files = (name) => [`programs/${name}.st`, 'measure.st'];
  const measured = [];
  for (const name of names) {
    const [plain, twin, preempted] = await bench.best(
      [
        () => bench.skein([...files(name), '--', RUNS]),
        () => bench.node(['measure.js', name, RUNS]),
        () => bench.skein([...files(name), '--', RUNS, 'preempted']),
      ],
      2,
    );
    bench.agree(name, plain, twin, preempted);
    const ratio = bench.row({ name, value: plain.ms, against: 'JavaScript', baseline: twin.ms, atMost: 4 });
    measured.push({ name, plain, preempted, ratio });
  }
  const ratios = measured.map(({ ratio }) => ratio);
  bench.mean('geometric mean over JavaScript', ratios, { atMost: 2 });

  const costs = measured.map(({ name, plain, preempted }) =>
    bench.row({ name: `${name}, preempted`, value: preempted.ms, against: 'undisturbed', baseline: plain.ms }),
  );
  bench.mean('geometric mean when preempted', costs, { atMost: 1.1 });

  if (!bench.peers.gst) return;
  const speedups = [];
  for (const { name, plain } of measured) {
    const peer = await bench.gst(files(name), [GST_RUNS]);
    bench.agree(name, plain, peer);
    speedups.push(bench.row({ name, value: plain.ms, against: 'GNU Smalltalk', baseline: peer.ms, speedup: true }));
  }
  bench.mean('geometric mean speed-up over GNU Smalltalk', speedups);
}
