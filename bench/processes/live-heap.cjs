// Loaded into Node before the command, with --expose-gc, to report the most live data that the heap held.

let most = 0;

function sample() {
  globalThis.gc();
  most = Math.max(most, process.memoryUsage().heapUsed);
  setTimeout(sample, 200).unref();
}

setTimeout(sample, 200).unref();
process.on('exit', () => require('node:fs').writeSync(1, `liveBytes ${most}\n`));
