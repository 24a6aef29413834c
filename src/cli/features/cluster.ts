import type { Feature } from '../feature.js';

export const clusterFeature: Feature = {};
