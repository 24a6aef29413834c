import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { indexKernel } from './src/build/index-kernel.js';

const { index, faults } = indexKernel('kernel');
if (faults.length > 0) throw new Error(`the kernel has faults:\n${faults.join('\n')}`);
mkdirSync('dist', { recursive: true });
writeFileSync('dist/kernel.json', JSON.stringify(index));

/** V8 tells a stale code cache only by the length of its source, so none may outlive a build. */
async function renewCodeCache(): Promise<void> {
  for (const name of readdirSync('dist')) if (name.endsWith('.cache')) rmSync(`dist/${name}`);
  execFileSync(process.execPath, ['dist/skein.cjs', 'src/build/warm-up.st'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

const common: Options = {
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  splitting: false,
  minifySyntax: true,
};

export default defineConfig([
  {
    ...common,
    // CommonJS, which Node starts sooner than a module.
    entry: { skein: 'src/cli/launcher.ts', command: 'src/cli/bin.ts' },
    format: 'cjs',
    shims: true,
    esbuildOptions(options) {
      // A script that comes from a code cache cannot `import()`.
      options.supported = { 'dynamic-import': false };
    },
    onSuccess: renewCodeCache,
  },
  {
    ...common,
    entry: { index: 'src/index.ts', 'cluster-thread': 'src/cluster/thread.ts' },
    format: 'esm',
  },
]);
