// Where the package's own files are. Every bundle sits directly in dist/.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(): string {
  let folder = dirname(dirname(fileURLToPath(import.meta.url)));
  // Tests import the sources, which lie deeper.
  while (!existsSync(join(folder, 'kernel')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export const packageFolder: string = findRoot();
export const distFolder: string = join(packageFolder, 'dist');
export const kernelFolder: string = join(packageFolder, 'kernel');
