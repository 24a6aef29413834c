import type { Feature } from '../feature.js';

export const debuggingFeature: Feature = {};
