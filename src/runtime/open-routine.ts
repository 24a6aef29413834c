// An inlined selector that meets an unexpected receiver must become a real send with real blocks, and those blocks
// need cells for variables that until then lived in registers. So each Code has a second, "open" routine with the same
// register layout, in which every variable that a block could change is in a cell and every inlined selector has its
// fallback. The surprised activation moves there in mid-run, and later ones start there.

import { FIRST_REGISTER, type Frame, pointOf } from './frame.js';
import type { Local, Point } from './point.js';
import type { Value } from './values.js';

/** The frame that stands in the open routine where this one, at an `expect` point, stands in the usual one. */
export function reopenFrame(frame: Frame): Frame {
  const from = pointOf(frame);
  const { code } = from;
  const { vm } = code.method;
  const routine = code.reopen();
  const to = routine.points.find((point) => point.kind === 'expect' && point.range === from.range) as Point;
  const moved = frame.slice() as Frame;
  moved[0] = to;
  for (let was = from.locals, now = to.locals; now !== null; now = now.next, was = (was as Local).next) {
    const slot = FIRST_REGISTER + now.register;
    if (now.inCell && !was?.inCell) moved[slot] = vm.newCell(frame[slot] as Value);
  }
  if (routine.homeRegister >= 0) moved[FIRST_REGISTER + routine.homeRegister] ??= vm.newCell(null);
  return moved;
}
