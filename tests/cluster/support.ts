// A real NATS server on a free loopback port, and workers for it. All of them end with the test.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished, test } from 'vitest';
import { runSource, startSkein } from '../support/skein.js';

const SERVER = ['nats-server', '/usr/sbin/nats-server'].find((path) => spawnSync(path, ['-v']).status === 0);

/** Skipped without nats-server, except in CI, where that is a failure. */
export function clusterTest(name: string, body: () => Promise<void>) {
  if (SERVER !== undefined) test(name, body, 120_000);
  else if (process.env.CI) test(name, () => Promise.reject(new Error('nats-server is not installed')));
  else {
    console.warn(`skipped, because nats-server is not installed: ${name}`);
    test.skip(name, body);
  }
}

export async function startServer(args: string[] = [], port = -1) {
  const child = spawn(SERVER as string, ['-a', '127.0.0.1', '-p', String(port), ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let log = '';
  await new Promise<void>((resolve, reject) => {
    child.on('exit', () => reject(new Error(log)));
    child.stderr.on('data', (text) => {
      log += text;
      if (log.includes('Server is ready')) resolve();
    });
  });
  const chosen = Number(/client connections on 127.0.0.1:(\d+)/.exec(log)?.[1]);
  return {
    port: chosen,
    url: `nats://127.0.0.1:${chosen}`,
    async restart(pause = 0) {
      child.kill('SIGKILL');
      await once(child, 'exit');
      await sleep(pause);
      return startServer(args, chosen);
    },
  };
}

export function start(args: string[]) {
  const running = startSkein(args);
  onTestFinished(() => void running.child.kill('SIGKILL'));
  return running;
}

export async function startWorker(options: string[]) {
  const worker = start(['worker', '--workers', '1', ...options]);
  await worker.waitFor(/worker: ready/, 'stderr');
  return worker;
}

/** What a program prints on both streams. */
export async function textOf(source: string, options: string[], env = {}) {
  const { stdout, stderr } = await runSource(source, { options, env });
  return stdout + stderr;
}
