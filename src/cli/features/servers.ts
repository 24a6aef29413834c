import { LEVELS } from '../../logging/logs.js';
import type { Feature } from '../feature.js';

export const serversFeature: Feature = {
  options: [{ flags: '--log-level <level>', description: 'the lowest level to log (default: info)', choices: LEVELS }],
};
