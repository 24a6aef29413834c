import type { Feature } from '../feature.js';

export const sharingFeature: Feature = {};
