// Every feature of the command line, in the order in which they start.

import type { Feature } from './feature.js';
import { clusterFeature } from './features/cluster.js';
import { debuggingFeature } from './features/debugging.js';
import { dialectFeature } from './features/dialect.js';
import { monitorFeature } from './features/monitor.js';
import { schedulingFeature } from './features/scheduling.js';
import { serversFeature } from './features/servers.js';
import { sharingFeature } from './features/sharing.js';
import { storageFeature } from './features/storage.js';
import { testingFeature } from './features/testing.js';
import { threadsFeature } from './features/threads.js';

export const features: readonly Feature[] = [
  schedulingFeature,
  sharingFeature,
  threadsFeature,
  serversFeature,
  testingFeature,
  dialectFeature,
  debuggingFeature,
  storageFeature,
  clusterFeature,
  monitorFeature,
];
