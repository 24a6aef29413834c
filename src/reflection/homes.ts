// Finds the activation in which a closure was made. A closure keeps no link to it, so that blocks stay cheap; the
// stack is searched instead for the nearest frame of the surrounding code that holds the same variables.

import { framesFrom } from '../reporting/backtrace.js';
import type { Code } from '../runtime/code.js';
import { capturesOf, FIRST_REGISTER, type Frame, pointOf, receiverOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Block, Value } from '../runtime/values.js';

/** The code around a block, leaving out blocks that are inlined and so have no frames. */
function outerCode({ unit, body }: Code): Code {
  let scope = unit.scopes.of(body).outer;
  while (scope?.inlined) scope = scope.outer;
  return scope ? unit.codeOf(scope.body) : unit.main;
}

function agrees(frame: Frame, closure: Block, captured: Map<string, Value>): boolean {
  if (receiverOf(frame) !== closure.self) return false;
  const { locals, routine } = pointOf(frame);
  const home = captured.get('^');
  if (home !== undefined && routine.homeRegister >= 0) return frame[FIRST_REGISTER + routine.homeRegister] === home;
  for (let local = locals; local !== null; local = local.next) {
    const value = captured.get(local.name);
    if (value !== undefined && value !== frame[FIRST_REGISTER + local.register]) return false;
  }
  return true;
}

/** If the activation has ended, a frame is made up from what the closure knows of it. */
export function outerFrame(
  vm: Machine,
  closure: Block,
  home: boolean,
  top: Frame | null,
): { frame: Frame; isLive: boolean } {
  const code = home ? closure.code.unit.main : outerCode(closure.code);
  const values = capturesOf(closure);
  const captured = new Map(closure.code.captures.map(({ name }, index) => [name, values[index]]));
  for (const frame of framesFrom(top)) {
    if (pointOf(frame).code === code && agrees(frame, closure, captured)) return { frame, isLive: true };
  }
  const known = ({ name }: { name: string }): Value => captured.get(name) ?? null;
  const self = code.isBlock ? vm.newBlock(code, closure.self, code.captures.map(known)) : closure.self;
  return { frame: [code.routine.points[0], null, self, ...code.body.parameters.map(known)], isLive: false };
}
