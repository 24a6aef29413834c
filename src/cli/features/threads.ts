import type { Feature } from '../feature.js';

export const threadsFeature: Feature = {};
