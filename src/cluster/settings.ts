// The cluster's settings, from option values.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ClusterFault, type Settings } from '../../workers/cluster/settings.js';
import { distFolder } from '../runtime/install.js';

export const DEFAULT_TIMEOUT_SECONDS = 10;

/** Throws a ClusterFault unless there is a URL. */
export function settingsFrom(options: Readonly<Record<string, unknown>>): Settings {
  if (typeof options.nats !== 'string') throw new ClusterFault('there is no cluster: run with --nats URL');
  return {
    url: options.nats,
    secret: process.env.SKEIN_NATS_AUTH,
    credentials: options.natsCreds as string | undefined,
    authority: options.natsCa as string | undefined,
    certificate: options.natsCert as string | undefined,
    key: options.natsKey as string | undefined,
    insecure: options.natsInsecure === true,
    patience: ((options.natsTimeout as number | undefined) ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
    release: JSON.parse(readFileSync(join(distFolder, '..', 'package.json'), 'utf8')).version,
  };
}
