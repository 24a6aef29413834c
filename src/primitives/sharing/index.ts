import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { heapPrimitives } from './heap.js';
import { objectPrimitives } from './objects.js';

export const sharingGroups: PrimitiveGroups = { shared: objectPrimitives, sharedHeap: heapPrimitives };
