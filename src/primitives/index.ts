// Every primitive group, gathered from the areas that define them.

import type { PrimitiveGroups } from '../runtime/primitive.js';
import { closuresGroups } from './closures/index.js';
import { clusterGroups } from './cluster/index.js';
import { collectionsGroups } from './collections/index.js';
import { embeddingGroups } from './embedding/index.js';
import { loadingGroups } from './loading/index.js';
import { numbersGroups } from './numbers/index.js';
import { objectsGroups } from './objects/index.js';
import { processesGroups } from './processes/index.js';
import { serversGroups } from './servers/index.js';
import { sharingGroups } from './sharing/index.js';
import { storageGroups } from './storage/index.js';
import { threadsGroups } from './threads/index.js';
import { uiGroups } from './ui/index.js';

export const primitiveGroups: PrimitiveGroups = {
  ...closuresGroups,
  ...collectionsGroups,
  ...numbersGroups,
  ...objectsGroups,
  ...loadingGroups,
  ...processesGroups,
  ...sharingGroups,
  ...threadsGroups,
  ...serversGroups,
  ...embeddingGroups,
  ...storageGroups,
  ...clusterGroups,
  ...uiGroups,
};
