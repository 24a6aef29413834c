import type { PrimitiveGroups } from '../../runtime/primitive.js';

export const threadsGroups: PrimitiveGroups = {};
