import type { Feature } from '../feature.js';

export const storageFeature: Feature = {};
