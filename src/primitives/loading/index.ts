import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { loaderPrimitives } from './loader.js';

export const loadingGroups: PrimitiveGroups = { loader: loaderPrimitives };
