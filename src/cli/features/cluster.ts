// The options for reaching a cluster over NATS, and `skein worker`.

import { routeFor } from '../../../workers/cluster/settings.js';
import { DEFAULT_TIMEOUT_SECONDS, settingsFrom } from '../../cluster/settings.js';
import { UsageError } from '../faults.js';
import type { Feature, OptionValues } from '../feature.js';

function parseTimeout(text: string): number {
  const seconds = Number(text);
  if (seconds >= 0.5 && seconds <= 3600) return seconds;
  throw new Error('expected a number of seconds from 0.5 to 3600');
}

/** An unsafe or malformed address is refused before anything runs. */
function checkAddress(values: OptionValues): void {
  try {
    routeFor(settingsFrom(values));
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export const clusterFeature: Feature = {
  options: [
    { flags: '--nats <url>', description: 'the NATS server of a cluster; several may be separated by commas' },
    { flags: '--nats-creds <file>', description: 'NATS credentials: a .creds file or an NKey seed' },
    { flags: '--nats-ca <file>', description: "the authority that has signed the NATS server's certificate" },
    { flags: '--nats-cert <file>', description: 'a client certificate for NATS' },
    { flags: '--nats-key <file>', description: "that certificate's key" },
    { flags: '--nats-insecure', description: 'allow an address beyond loopback without credentials and TLS' },
    {
      flags: '--nats-timeout <seconds>',
      description: `how long a node may be silent before it counts as dead (default: ${DEFAULT_TIMEOUT_SECONDS})`,
      parse: parseTimeout,
    },
  ],
  commands: [
    {
      usage: 'worker [files...]',
      description: 'run jobs for other machines over NATS, and the actors that the files publish',
      async run(files, values) {
        checkAddress(values);
        return (await import('../../cluster/serve.js')).serve(files, values);
      },
    },
  ],
  start(_vm, values) {
    if (values.nats !== undefined) checkAddress(values);
  },
};
