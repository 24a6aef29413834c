import type { Feature } from '../feature.js';

export const monitorFeature: Feature = {};
