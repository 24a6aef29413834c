import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { indexKernel } from './src/build/index-kernel.js';

const { index, faults } = indexKernel('kernel');
for (const fault of faults) console.error(`kernel: ${fault}`);
mkdirSync('dist', { recursive: true });
writeFileSync('dist/kernel.json', JSON.stringify(index));

const common: Options = { target: 'node20', platform: 'node', removeNodeProtocol: false, splitting: false };
const modules = Object.entries({
  index: 'src/index.ts',
  worker: 'src/threads/worker.ts',
  'cluster-thread': 'src/cluster/thread.ts',
}).filter(([, path]) => existsSync(path));

export default defineConfig([
  // The command is CommonJS, which Node starts sooner than a module.
  { ...common, entry: { skein: 'src/cli/bin.ts' }, format: 'cjs', shims: true, banner: { js: '#!/usr/bin/env node' } },
  ...(modules.length > 0 ? [{ ...common, entry: Object.fromEntries(modules), format: 'esm' as const }] : []),
]);
