// The lines of earlier sessions, kept in a file. A prompt works as well without one, so failures here are ignored.

import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import type * as Os from 'node:os';
import { join } from 'node:path';
import { lazyRequire } from '../runtime/lazy-require.js';

export const HISTORY_SIZE = 1000;

export class History {
  private readonly path =
    process.env.SKEIN_HISTORY ?? join(lazyRequire<typeof Os>('node:os').homedir(), '.skein_history');

  /** Newest first. */
  load(): string[] {
    try {
      const lines = readFileSync(this.path, 'utf8').split('\n').filter(Boolean);
      const kept = lines.slice(-HISTORY_SIZE);
      if (lines.length > 2 * HISTORY_SIZE) writeFileSync(this.path, `${kept.join('\n')}\n`);
      return kept.reverse();
    } catch {
      return [];
    }
  }

  /** Appends, so that sessions side by side lose none of each other's lines. */
  add(line: string): void {
    try {
      if (line.trim() !== '') appendFileSync(this.path, `${line}\n`, { mode: 0o600 });
    } catch {
      // As above.
    }
  }
}
