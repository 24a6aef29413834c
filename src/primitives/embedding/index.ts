import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { hostPrimitives } from './host.js';

export const embeddingGroups: PrimitiveGroups = { host: hostPrimitives };
