// The other systems that benchmarks compare with, where they are installed.

import { spawnSync } from 'node:child_process';

function runs(command, args) {
  return command !== undefined && spawnSync(command, args, { stdio: 'ignore' }).status === 0;
}

/** Each peer is its command, or `null` with a note in `missing`. */
export function findPeers() {
  const erlang = runs('erl', ['-noshell', '-eval', 'halt().']) ? 'erl' : null;
  const gst = runs(process.env.SKEIN_BENCH_GST, ['--version']) ? process.env.SKEIN_BENCH_GST : null;
  const missing = [];
  if (!erlang) missing.push("Erlang is missing: install it (Debian's erlang-base) to compare with it.");
  if (!gst) missing.push('GNU Smalltalk is missing: set SKEIN_BENCH_GST to its gst command to compare with it.');
  return { peers: { erlang, gst }, missing };
}
