import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { isolatePrimitives } from './isolates.js';

export const threadsGroups: PrimitiveGroups = { isolate: isolatePrimitives };
