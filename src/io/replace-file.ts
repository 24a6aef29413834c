// Replaces a file so that a crash at any moment leaves either the old contents or the new, whole: the data goes to a
// new file beside it, reaches the disk, and only then takes its name.

import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { lazyRequire } from '../runtime/lazy-require.js';

export function uniqueName(prefix: string): string {
  const { randomBytes }: typeof import('node:crypto') = lazyRequire('node:crypto');
  return prefix + randomBytes(6).toString('hex');
}

export function replaceFile(path: string, data: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old !== undefined && !old.isFile()) {
    // A device such as /dev/null must stay what it is.
    writeFileSync(path, data);
    return;
  }
  const target = old === undefined ? path : realpathSync(path);
  const draft = uniqueName(join(dirname(target), '.skein-'));
  const fd = openSync(draft, 'wx');
  try {
    try {
      if (old !== undefined) fchmodSync(fd, old.mode);
      writeFileSync(fd, data);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
