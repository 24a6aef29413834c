import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { floatPrimitives } from './float.js';
import { integerPrimitives } from './integer.js';

export const numbersGroups: PrimitiveGroups = {
  integer: integerPrimitives,
  float: floatPrimitives,
};
