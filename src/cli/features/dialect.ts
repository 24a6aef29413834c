import type { Feature } from '../feature.js';

export const dialectFeature: Feature = {};
