import type { Feature } from '../feature.js';

export const serversFeature: Feature = {};
