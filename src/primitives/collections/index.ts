// The primitives behind collections, text and streams.

import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { arrayPrimitives } from './arrays.js';
import { bytesPrimitives } from './bytes.js';
import { characterPrimitives } from './characters.js';
import { generatorPrimitives } from './generators.js';
import { hashPrimitives } from './hashing.js';
import { regexPrimitives } from './regex.js';
import { stringPrimitives } from './strings.js';
import { transcriptPrimitives } from './transcript.js';

export const collectionsGroups: PrimitiveGroups = {
  array: arrayPrimitives,
  bytes: bytesPrimitives,
  character: characterPrimitives,
  generator: generatorPrimitives,
  hash: hashPrimitives,
  regex: regexPrimitives,
  string: stringPrimitives,
  transcript: transcriptPrimitives,
};
