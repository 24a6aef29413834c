// round-trips.st, with postMessage.

import { isMainThread, parentPort, Worker } from 'node:worker_threads';

if (isMainThread) {
  const count = Number(process.argv[2]);
  const worker = new Worker(new URL(import.meta.url));
  const trips = (length) =>
    new Promise((resolve) => {
      worker.removeAllListeners('message').postMessage(0);
      worker.on('message', (number) => (number === length ? resolve(number) : worker.postMessage(number)));
    });
  await trips(count / 10);
  const start = performance.now();
  const last = await trips(count);
  console.log(`ms ${performance.now() - start}\nresult ${last}`);
  await worker.terminate();
} else {
  parentPort.on('message', (number) => parentPort.postMessage(number + 1));
}
