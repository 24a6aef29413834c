import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { filingPrimitives } from './filing.js';
import { littlePrimitives } from './little.js';
import { littleFilePrimitives } from './little-files.js';
import { loaderPrimitives } from './loader.js';

export const loadingGroups: PrimitiveGroups = {
  loader: loaderPrimitives,
  filing: filingPrimitives,
  little: littlePrimitives,
  littleFile: littleFilePrimitives,
};
