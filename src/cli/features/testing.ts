import type { Feature } from '../feature.js';

export const testingFeature: Feature = {};
