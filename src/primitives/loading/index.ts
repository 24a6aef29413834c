import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { filingPrimitives } from './filing.js';
import { littlePrimitives } from './little.js';
import { littleFilePrimitives } from './little-files.js';
import { loaderPrimitives } from './loader.js';
import { testingPrimitives } from './testing.js';

export const loadingGroups: PrimitiveGroups = {
  loader: loaderPrimitives,
  testing: testingPrimitives,
  filing: filingPrimitives,
  little: littlePrimitives,
  littleFile: littleFilePrimitives,
};
