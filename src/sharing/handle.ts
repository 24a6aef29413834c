// A shared object appears in each isolate as one handle: an object with no variables of its own, whose shape is a twin
// of its class's and reads them from the heap.

import type { RecordId } from '../../workers/heap/cells.js';
import type { Littermate } from '../../workers/heap/handles.js';
import type { Twin } from '../runtime/shape.js';
import { isObject, type StObject, type Value } from '../runtime/values.js';

export interface Handle extends StObject, Littermate {
  sharedId: RecordId;
  /** The number of elements. */
  sharedSize: number;
  /** What was last made of text or numeric elements, and from what; for a lock, this isolate's side of it. */
  cached: unknown;
  cachedStamp: number;
}

export interface SharedTwin extends Twin {
  /** The variables that the records have cells for. */
  readonly properties: readonly `_${string}`[];
}

export const SHARED = 'shared';

export function isShared(value: Value): value is Handle {
  return isObject(value) && value.shape.twin?.kind === SHARED;
}

export function twinOf(handle: Handle): SharedTwin {
  return handle.shape.twin as SharedTwin;
}
