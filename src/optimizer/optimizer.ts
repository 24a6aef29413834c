// Decides when code is hot. Everything stays in the first tier.

import type { Code } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import type { Point } from '../runtime/point.js';
import type { Value } from '../runtime/values.js';

export class Optimizer {
  /** Turn it off before any Smalltalk runs to keep every poll point and every temporary. */
  enabled = true;

  constructor(readonly vm: Machine) {}

  heatCode(code: Code, _self: Value): void {
    code.heat = 1 << 29;
  }

  heatPoint(point: Point): boolean {
    point.heat = 1 << 29;
    return false;
  }

  invalidate(_selector?: string): void {}

  noteDefinition(_method: Method): void {}
}
