// stream.st, with postMessage.

import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const KINDS = {
  integers: { make: (i) => i, measure: (each) => each },
  arrays: { make: (i) => [i, 1], measure: (each) => each[0] },
  strings: { make: (i) => String(i), measure: (each) => each.length },
};

if (isMainThread) {
  const [kind, count] = process.argv.slice(2);
  const { measure } = KINDS[kind];
  const worker = new Worker(new URL(import.meta.url), { workerData: kind });
  const stream = (length) =>
    new Promise((resolve) => {
      let total = 0;
      worker.removeAllListeners('message').postMessage(length);
      worker.on('message', (each) => {
        if (each === null) resolve(total);
        else total += measure(each);
      });
    });
  await stream(count / 10);
  const start = performance.now();
  const sum = await stream(Number(count));
  console.log(`ms ${performance.now() - start}\nresult ${sum}`);
  await worker.terminate();
} else {
  const { make } = KINDS[workerData];
  parentPort.on('message', (length) => {
    for (let i = 1; i <= length; i++) parentPort.postMessage(make(i));
    parentPort.postMessage(null);
  });
}
