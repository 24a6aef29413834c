// An HttpServer under wrk, on loopback. Every load stops by itself.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

export const title = 'HTTP under wrk';

const MILLISECONDS = { us: 0.001, ms: 1, s: 1000 };
const MANY = 10_000;
const REQUESTS = 1_000_000;
/** So that a slow machine cannot keep the memory run going for ever. */
const MOST_ROUNDS = 60;

/** Starts a server that prints its address, and stops it after `action`. */
async function serving(bench, args, action) {
  const server = spawn(process.execPath, args, { cwd: bench.folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const [address] = await Promise.race([once(server.stdout, 'data'), ended]);
    if (!`${address}`.startsWith('http://127.0.0.1:')) throw new Error(`${args.join(' ')} did not start`);
    return await action(`${address}`.trim());
  } finally {
    server.kill('SIGKILL');
    await ended;
  }
}

async function load(bench, url, { connections = 64, seconds = 4, options = [] } = {}) {
  const args = [
    '-t1',
    `-c${connections}`,
    `-d${seconds}s`,
    '--timeout',
    '20s',
    '--latency',
    ...options,
    `${url}/hello`,
  ];
  const { stdout } = await bench.run('wrk', args);
  const faults = /(Socket errors|Non-2xx).*/.exec(stdout);
  if (faults) throw new Error(`wrk reports ${faults[0]}`);
  const [, p99, unit] = /99%\s+([\d.]+)(\w+)/.exec(stdout);
  return {
    rate: Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]),
    requests: Number(/(\d+) requests in/.exec(stdout)[1]),
    p99: p99 * MILLISECONDS[unit],
  };
}

async function warmLoad(bench, url, options) {
  await load(bench, url, { seconds: 2 });
  return load(bench, url, options);
}

async function throughput(bench, ours) {
  const best = [0, 0];
  for (let round = 0; round < 2; round++) {
    for (const [index, args] of [ours, ['hello.js']].entries()) {
      best[index] = Math.max(best[index], (await serving(bench, args, (url) => warmLoad(bench, url))).rate);
    }
  }
  bench.row({
    name: 'hello route',
    value: best[0],
    unit: 'req/s',
    against: 'node:http',
    baseline: best[1],
    atLeast: 0.7,
  });
}

async function connections(bench, url) {
  let isOver = false;
  const loading = load(bench, url, { connections: MANY, seconds: 15, options: ['-s', 'paced.lua'] }).finally(() => {
    isOver = true;
  });
  const watch = async () => {
    let most = 0;
    for (; !isOver; await sleep(1000)) most = Math.max(most, (await (await fetch(`${url}/connections`)).json()) - 1);
    return most;
  };
  const [held] = await Promise.all([watch(), loading]);
  bench.row({ name: 'open connections', value: held, unit: '', atLeast: MANY });
}

async function latency(bench, url) {
  const { p99 } = await warmLoad(bench, url, { connections: 32, seconds: 5 });
  bench.row({ name: 'p99 beside a busy process', value: p99, atMost: 20 });
}

async function memory(bench, url) {
  const heap = async () =>
    /^skein_heap_used_bytes (\d+)/m.exec(await (await fetch(`${url}/memory`)).text())[1] / 2 ** 20;
  await heap();
  await load(bench, url);
  const before = await heap();
  let requests = 0;
  for (let round = 0; requests < REQUESTS && round < MOST_ROUNDS; round++)
    requests += (await load(bench, url)).requests;
  bench.row({
    name: 'memory after the requests',
    value: await heap(),
    unit: 'MiB',
    against: 'before',
    baseline: before,
    atMost: 1.1,
  });
  bench.note(`${requests.toLocaleString('en-US')} requests lay between`);
}

export async function run(bench) {
  if (spawnSync('wrk', ['--version']).error)
    return bench.note("wrk is missing: install it (Debian's wrk) for this suite.");
  const ours = [bench.command, 'hello.st'];
  if (bench.wants('hello route')) await throughput(bench, ours);
  if (bench.wants('open connections')) await serving(bench, ours, (url) => connections(bench, url));
  if (bench.wants('p99 beside a busy process'))
    await serving(bench, [...ours, '--', 'busy'], (url) => latency(bench, url));
  if (bench.wants('memory after the requests')) await serving(bench, ours, (url) => memory(bench, url));
}
