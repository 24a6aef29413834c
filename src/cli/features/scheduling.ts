import type { Feature } from '../feature.js';

export const schedulingFeature: Feature = {};
