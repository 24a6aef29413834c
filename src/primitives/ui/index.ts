// The primitives behind windows and the monitor.

import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { monitorPrimitives } from './monitor.js';
import { screenPrimitives } from './screen.js';

export const uiGroups: PrimitiveGroups = { monitor: monitorPrimitives, screen: screenPrimitives };
