import type { PrimitiveGroups } from '../../runtime/primitive.js';

export const serversGroups: PrimitiveGroups = {};
