import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { isolatePrimitives } from './isolates.js';
import { offloadPrimitives } from './offload.js';

export const threadsGroups: PrimitiveGroups = { isolate: isolatePrimitives, offload: offloadPrimitives };
