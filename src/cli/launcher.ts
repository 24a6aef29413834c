#!/usr/bin/env node
// dist/skein.cjs: runs the command's bundle with V8's code cache, which spares parsing and compiling it at each start.
//
// The build makes the cache. One made by another version of Node is of no use, so the first run under that version
// makes its own, if it may write beside the bundle. Without a cache the command is only slower to start.

import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

const bundle = `${__dirname}/command.cjs`;
const cacheFile = `${__dirname}/command-${process.versions.v8}-${process.arch}.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const cachedData = readCache();
const script = new Script(`(function(module,require,__filename,__dirname){${readFileSync(bundle, 'utf8')}\n})`, {
  filename: bundle,
  cachedData,
});

// V8 also rejects a cache that was made under other flags.
if (
  require.main === module &&
  (cachedData === undefined || script.cachedDataRejected) &&
  process.execArgv.length === 0 &&
  !process.env.NODE_OPTIONS
) {
  // At the end, so that the cache holds the functions that have run. Renaming keeps a partial file from being read.
  process.on('exit', () => {
    try {
      module.exports.untuneV8({ ownsProcess: true });
      writeFileSync(`${cacheFile}.${process.pid}`, script.createCachedData());
      renameSync(`${cacheFile}.${process.pid}`, cacheFile);
    } catch {}
  });
}

script.runInThisContext()(module, require, bundle, __dirname);
