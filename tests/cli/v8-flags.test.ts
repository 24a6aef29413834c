// Skein changes V8's flags for speed, where the process is its own.

import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { expect, test } from 'vitest';
import { Smalltalk } from '../../dist/index.js';
import { inFolder, ROOT } from '../support/skein.js';

const HOT = '(1 to: 100000) inject: 0 into: [:sum :each | sum + each]';

test("a host's flags are left alone, by its workers too", async () => {
  const before = cachedDataVersionTag();
  const st = await Smalltalk.start({ workers: 1 });
  expect(await st.evaluate(`(${HOT}) + [${HOT}] offload value`)).toBe(10000100000);
  await st.close();
  expect(cachedDataVersionTag()).toBe(before);
});

test('the code cache that a hot program leaves is accepted by the next start', () =>
  inFolder({}, (folder) => {
    const dist = join(folder, 'dist');
    const caches = () => readdirSync(dist).filter((name) => name.endsWith('.cache'));
    const run = (code) =>
      spawnSync(process.execPath, [join(dist, 'skein.cjs'), '-e', code], { encoding: 'utf8' }).stdout;
    cpSync(join(ROOT, 'dist'), dist, { recursive: true });
    symlinkSync(join(ROOT, 'kernel'), join(folder, 'kernel'));
    for (const name of caches()) rmSync(join(dist, name));
    expect(run(`(${HOT}) printNl`)).toBe('5000050000\n');
    const made = readFileSync(join(dist, caches()[0]));
    // A cache that is rejected is written anew.
    expect(run('3 printNl')).toBe('3\n');
    expect(readFileSync(join(dist, caches()[0])).equals(made)).toBe(true);
  }));
