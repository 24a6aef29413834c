import { spawn, spawnSync } from 'node:child_process';

export const title = 'Jobs and actors over NATS, on loopback';

const TRIPS = '3000';
const MEGABYTES = '16';

/** Starts a program that is to run throughout, and waits until it has written the pattern to standard error. */
function startUntil(children, command, args, pattern) {
  const child = spawn(command, args, { cwd: new URL('.', import.meta.url), stdio: ['ignore', 'ignore', 'pipe'] });
  children.push(child);
  let log = '';
  return new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error(log)));
    child.stderr.on('data', (text) => {
      log += text;
      if (pattern.test(log)) resolve(log.match(pattern));
    });
  });
}

export async function run(bench) {
  const server = ['nats-server', '/usr/sbin/nats-server'].find((path) => spawnSync(path, ['-v']).status === 0);
  if (server === undefined) return bench.note('skipped: nats-server is not installed');
  const children = [];
  try {
    const listening = /connections on (127.0.0.1:\d+)[\s\S]*is ready/;
    const [, url] = await startUntil(children, server, ['-a', '127.0.0.1', '-p', '-1'], listening);
    const worker = [bench.command, 'worker', '--nats', url, '--workers', '1', 'echo.st'];
    await startUntil(children, process.execPath, worker, /worker: ready/);
    await startUntil(children, process.execPath, ['bare.js', url, 'serve'], /ready/);

    const [ours, bare] = await bench.best([
      () => bench.skein(['--nats', url, 'trips.st', '--', TRIPS, MEGABYTES]),
      () => bench.node(['bare.js', url, TRIPS]),
    ]);
    const beside = { unit: 'µs', against: 'bare request', baseline: bare.request };
    bench.row({ name: 'an empty job', value: ours.job, ...beside });
    bench.row({ name: 'a message to an actor', value: ours.message, ...beside });
    bench.row({ name: "a program's first job", value: ours.first });
    bench.row({ name: 'a megabyte there and back', value: ours.megabyte });
  } finally {
    for (const child of children) child.kill('SIGKILL');
  }
}
