import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { floatPrimitives } from './float.js';
import { integerPrimitives } from './integer.js';
import { randomPrimitives } from './random.js';
import { zonePrimitives } from './zone.js';

export const numbersGroups: PrimitiveGroups = {
  integer: integerPrimitives,
  float: floatPrimitives,
  random: randomPrimitives,
  zone: zonePrimitives,
};
