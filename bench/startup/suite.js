const ROUNDS = 20;

export const title = 'the time from starting the command to its end';

export async function run(bench) {
  const [skein, node] = await bench.best(
    [() => bench.skein(['-e', '3 printNl']), () => bench.node(['-e', ''])],
    ROUNDS,
  );
  if (skein.stdout !== '3\n') throw new Error(`the command printed ${JSON.stringify(skein.stdout)}`);
  bench.row({ name: "skein -e '3 printNl'", value: skein.ms, against: 'bare node', baseline: node.ms, atMost: 1.7 });
}
