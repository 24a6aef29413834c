// Opens a connection to NATS that keeps coming back by itself.

import { readFile } from 'node:fs/promises';
import type { Authenticator, NatsConnection } from '@nats-io/transport-node';
import { ClusterFault, routeFor, type Settings } from './settings.js';

type Nats = typeof import('@nats-io/transport-node');

/** Throws a ClusterFault. */
export async function connect(settings: Settings): Promise<NatsConnection> {
  const { servers, login, tls, mayRoam } = routeFor(settings);
  const { credentials, authority, certificate, key, patience } = settings;
  try {
    const nats = await import('@nats-io/transport-node');
    return await nats.connect({
      servers,
      ...login,
      ...(credentials === undefined ? {} : { authenticator: authenticatorFor(nats, await readFile(credentials)) }),
      ...(tls ? { tls: { caFile: authority, certFile: certificate, keyFile: key } } : {}),
      name: 'skein',
      timeout: patience,
      ignoreClusterUpdates: !mayRoam,
      maxReconnectAttempts: -1,
      reconnectTimeWait: Math.min(patience / 20, 250),
      reconnectJitter: 50,
      reconnectJitterTLS: 50,
      pingInterval: Math.max(patience / 2, 1000),
      noAsyncTraces: true,
    });
  } catch (error) {
    throw new ClusterFault(`cannot connect to NATS at ${servers.join(', ')}: ${(error as Error).message}`);
  }
}

function authenticatorFor(nats: Nats, file: Buffer): Authenticator {
  const text = file.toString().trim();
  return /^SU\w+$/.test(text) ? nats.nkeyAuthenticator(Buffer.from(text)) : nats.credsAuthenticator(file);
}
