// What the scheduler promises under load, as `skein load-test` measures it.

const SWITCHES = 10_000_000;

export const title = 'fairness, latency and the cost of a switch under load';

async function loadTest(bench, ...args) {
  return JSON.parse((await bench.skein(['load-test', '--json', ...args])).stdout);
}

const ROWS = {
  async "Jain's index, 1,000 timesliced"(bench, name) {
    const load = ['--processes', '1000', '--priorities', '40', '--mix', 'cpu', '--duration', '15'];
    const { fairness } = await loadTest(bench, '--scheduler', 'timeslice', ...load);
    bench.row({ name, value: fairness, unit: '', atLeast: 0.99 });
  },

  async 'fair shares, worst error'(bench, name) {
    const weights = [5, 10, 20, 40, 80];
    const load = ['--processes', '100', '--priorities', weights.join(), '--mix', 'cpu', '--duration', '5'];
    const { priorities } = await loadTest(bench, '--scheduler', 'fair', ...load);
    const total = weights.reduce((sum, weight) => sum + weight);
    const errors = priorities.map(({ priority, cpuShare }) => Math.abs(cpuShare / (priority / total) - 1));
    bench.row({ name, value: Math.max(...errors) * 100, unit: '%', atMost: 5 });
  },

  async 'timer p99 beside 1,000 busy'(bench, name) {
    const { priorities } = await loadTest(bench, '--scheduler', 'timeslice', '--duration', '5', 'timer.st');
    bench.row({ name, value: priorities[0].latencyMs.p99, atMost: 2 });
  },

  async 'switch with 100,000 ready'(bench, name) {
    const [few, many] = await bench.best(
      ['100', '100000'].map((count) => () => bench.skein(['switch.st', '--', count])),
    );
    bench.agree(name, { result: SWITCHES }, few, many);
    const [value, baseline] = [many, few].map(({ ms }) => (ms * 1e6) / SWITCHES);
    bench.row({ name, value, unit: 'ns', against: 'with 100', baseline, atMost: 2 });
  },
};

export async function run(bench) {
  for (const [name, measure] of Object.entries(ROWS)) if (bench.wants(name)) await measure(bench, name);
}
