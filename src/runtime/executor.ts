// Runs stacks of frames, and captures the JavaScript stack into them.
//
// A call that answers `undefined` is unwinding: each caller saves a frame and answers `undefined` too, until control is
// back in `run`, which puts those frames on the stack and resumes the innermost alone. Its answer goes to the next, so
// a switch costs only the frames entered since the last one.

import { Slot } from '../../scheduler/slot.js';
import { FIRST_REGISTER, type Frame, NativePoint, pushFrame, type Stack } from './frame.js';
import type { Method } from './method.js';
import type { Point } from './point.js';
import type { Shape } from './shape.js';
import type { Answer, Block, Value } from './values.js';

/** In words of JavaScript stack, by the estimate in `deepen`. About a third of what Node allows. */
export const DEPTH_LIMIT = 40_000;
export const LIGHTEST_FRAME = 16;
/** The most frames that can be on JavaScript's stack. */
const MOST_FRAMES = DEPTH_LIMIT / LIGHTEST_FRAME;

/** The frames that the handler of a stack overflow may use before it overflows in turn. */
const HANDLER_ROOM = 10_000;

export abstract class Executor {
  /** Polls to go until `onPoll` is called. Set it to 0 to be called at the next one. */
  fuel = 0;
  /** Refills `fuel`, and answers whether to pause the running stack. */
  onPoll: () => boolean = () => {
    this.fuel = 100_000;
    return false;
  };
  /** The most frames on the running stack. Beyond it, `nil privateStackOverflow` is sent on top of them. */
  stackLimit = 5_000_000;

  private running = new Slot<Stack>({ top: null, depth: 0, value: null });
  /** The frames saved so far by the unwinding under way, innermost first. */
  private first: Frame | null = null;
  private last: Frame | null = null;
  private saved = 0;
  private pausing = false;
  /** The stack last seen handling an overflow, and the limit that its handler has. */
  private overflowing: Stack | null = null;
  private ceiling = 0;
  private action: ((stack: Stack) => void) | null = null;
  /** A non-local return under way: its home while that may be caught on JavaScript's stack, and its block. */
  private catchable: Value = null;
  private home: Value = null;
  private returning: Block | null = null;

  /** `[send, caller, receiver, selector, arguments]` */
  readonly sendPoint = new NativePoint('send', (depth, frame) =>
    this.shapeOf(frame[2] as Value)
      .passingLink(frame[3] as string)
      .entry(depth, frame[2] as Value, ...(frame[4] as Value[])),
  );
  /** `[call, caller, receiver, method, arguments]` */
  readonly callPoint = new NativePoint('call', (depth, frame) =>
    (frame[3] as Method).entry(depth, frame[2] as Value, ...(frame[4] as Value[])),
  );
  /** `[overflow, caller]`: lies under the handling of a stack overflow. */
  readonly overflowPoint = new NativePoint(
    'overflow',
    (_depth, _frame, value) => value,
    () => {
      this.ceiling = this.stackLimit + HANDLER_ROOM;
    },
  );
  /** `[unwind, caller, target, value, replacement]`: goes on with `unwindTo` after a cleanup. */
  readonly unwindPoint = new NativePoint('unwind', (_depth, frame) => {
    this.unwindTo(this.stack, frame[2] as Frame | null, frame[3] as Value, frame[4] as Frame | null);
    return this.stack.value;
  });

  /** The stack that `run` is running, or ran last. While it runs, its newest frames are on JavaScript's stack. */
  get stack(): Stack {
    return this.running.content;
  }

  abstract shapeOf(value: Value): Shape;

  /** Answers true when the stack is empty, with the result in `stack.value`, and false when it has paused. */
  run(stack: Stack): boolean {
    this.running.content = stack;
    let value = stack.value;
    for (let frame = stack.top; frame !== null; frame = stack.top) {
      const point = frame[0];
      const caller = frame[1];
      const roomy = this.stackLimit - stack.depth > MOST_FRAMES && this.overflowing === null;
      let answer: Answer;
      if (roomy && point.staysPut === true) {
        answer = point.resume(0, frame, value);
        if ((answer as unknown) === frame) return false;
        pop(stack, frame, caller);
      } else {
        pop(stack, frame, caller);
        answer = point.resume(roomy ? 1 : this.startingDepth(stack), frame, value);
      }
      if (answer !== undefined) {
        value = answer;
        continue;
      }
      if (this.last !== null || this.action !== null) this.land(stack);
      if (this.pausing === true) {
        this.pausing = false;
        return false;
      }
      value = stack.value;
    }
    stack.value = value;
    return true;
  }

  /** For a primitive to answer: stops `run`. The sender later receives whatever `stack.value` is by then. */
  pause(value: Value = null): undefined {
    this.pausing = true;
    this.running.content.value = value;
    return undefined;
  }

  /** For a primitive to answer: goes on with `value` once the whole stack is in frames, out of any optimized code. */
  settle(value: Value): undefined {
    this.stack.value = value;
    return undefined;
  }

  /**
   * For a primitive to answer: captures the stack, whose top is then the primitive's sender, and calls `action`. That
   * may read and change the frames, set `stack.value` (nil otherwise), push sends, call `pause`, or throw as a
   * primitive may.
   */
  withStack(action: (stack: Stack) => void): undefined {
    this.action = action;
    return this.settle(null);
  }

  /** For a primitive to answer: the sender receives the answer to this send instead. */
  tailSend(receiver: Value, selector: string, args: readonly Value[] = []): undefined {
    this.keep([this.sendPoint, null, receiver, selector, args]);
    return undefined;
  }

  /** Like `tailSend`, for a method in hand. */
  tailCall(method: Method, receiver: Value, args: readonly Value[] = []): undefined {
    this.keep([this.callPoint, null, receiver, method, args]);
    return undefined;
  }

  /** Makes a stack that is not running do this send next. Its present top frame receives the answer. */
  pushSend(stack: Stack, receiver: Value, selector: string, args: readonly Value[] = []): void {
    pushFrame(stack, [this.sendPoint, null, receiver, selector, args]);
  }

  pushCall(stack: Stack, method: Method, receiver: Value, args: readonly Value[] = []): void {
    pushFrame(stack, [this.callPoint, null, receiver, method, args]);
  }

  /**
   * Drops the frames above `target` (all of them for null), which then receives `value`; or `replacement` is put on
   * top of it. Each `#cleanup` frame on the way is dropped first and then its argument is sent `privateCleanUp`, so a
   * cleanup runs once whatever happens meanwhile. This only arranges the stack: running it does the rest.
   */
  unwindTo(stack: Stack, target: Frame | null, value: Value, replacement: Frame | null = null): void {
    for (let frame = stack.top; frame !== target && frame !== null; frame = stack.top) {
      this.dropTop(stack);
      if (frame[0].frameKind !== 'cleanup') continue;
      pushFrame(stack, [this.unwindPoint, null, target, value, replacement]);
      this.pushSend(stack, frame[FIRST_REGISTER + 1] as Value, 'privateCleanUp');
      return;
    }
    if (replacement !== null) pushFrame(stack, replacement);
    stack.value = value;
  }

  /** Drops the frames above `target` and runs no cleanups. */
  cutTo(stack: Stack, target: Frame | null): void {
    while (stack.top !== target && stack.top !== null) this.dropTop(stack);
  }

  /** The frame of the method that a closure's `^` returns from, given its home token. */
  findHome(from: Frame | null, home: Value): Frame | null {
    let frame = from;
    while (frame !== null && !isHome(frame, home)) frame = frame[1];
    return frame;
  }

  /** Burns fuel for work on this many elements, so that a loop of bulk operations is preempted in time. */
  charge(elements: number): void {
    this.fuel -= elements >> 4;
  }

  /** Called by compiled code when fuel has run out. Answers whether to capture the stack. */
  poll(): boolean {
    this.running = this.running.renewed();
    if (this.onPoll()) this.pausing = true;
    return this.pausing;
  }

  /**
   * Burns fuel and polls if it has run out. Optimized code calls this rather than `poll`: V8 throws away machine code
   * on reaching a call that had not run before it was compiled.
   */
  spend(fuel: number): boolean {
    this.fuel -= fuel;
    return this.fuel < 0 && this.poll();
  }

  /** Called by compiled code for `^` in a block, before it unwinds. */
  returnHome(block: Block, home: Value, value: Value): void {
    this.catchable = home;
    this.home = home;
    this.returning = block;
    this.stack.value = value;
  }

  /** Called by compiled code as it unwinds. Answers a value if this frame is where a non-local return ends. */
  save(frame: Frame): Answer {
    if (this.catchable !== null) {
      if (isHome(frame, this.catchable)) {
        this.first = this.last = this.returning = this.catchable = this.home = null;
        this.saved = 0;
        return this.stack.value;
      }
      if (frame[0].frameKind === 'cleanup') this.catchable = null;
    }
    this.keep(frame);
    return undefined;
  }

  /** Like `save`, for a frame that `run` has left on its stack. Answers the frame if all there is to do is to pause. */
  stay(frame: Frame): Answer | Frame {
    if (this.last !== null || this.action !== null || this.pausing !== true) return this.save(frame);
    this.pausing = false;
    return frame;
  }

  /** Adds a frame to the unwinding under way. */
  keep(frame: Frame): void {
    if (this.last === null) this.first = frame;
    else this.last[1] = frame;
    this.last = frame;
    this.saved++;
  }

  /** What a primitive's exception becomes. */
  abstract fault(error: unknown): undefined;

  /** Near the limit, code starts so deep that the stack is captured, and so counted, before it can pass the limit. */
  private startingDepth(stack: Stack): number {
    const room = this.limitOf(stack) - stack.depth;
    return room > MOST_FRAMES ? 1 : DEPTH_LIMIT + 1 - Math.max(room, 0) * LIGHTEST_FRAME;
  }

  /** Ends an unwinding that has saved frames or has an action. A non-local return always saves its block's frame. */
  private land(stack: Stack): void {
    this.attach(stack);
    if (this.returning !== null) this.finishReturn(stack, this.returning);
    if (this.action !== null) this.act(stack, this.action);
    if (stack.depth > this.limitOf(stack)) this.overflow(stack);
  }

  private attach(stack: Stack): void {
    if (this.last === null) return;
    this.last[1] = stack.top;
    stack.top = this.first;
    stack.depth += this.saved;
    this.first = this.last = null;
    this.saved = 0;
  }

  private act(stack: Stack, first: (stack: Stack) => void): void {
    for (let action: typeof this.action = first; action !== null; action = this.action) {
      this.action = null;
      try {
        action(stack);
      } catch (error) {
        this.fault(error);
      }
      this.attach(stack);
    }
  }

  private finishReturn(stack: Stack, block: Block): void {
    const frame = this.findHome(stack.top, this.home);
    this.returning = this.catchable = this.home = null;
    if (frame === null) this.pushSend(stack, block, 'privateCannotReturn:', [stack.value]);
    else this.unwindTo(stack, frame[1], stack.value);
  }

  /** After an overflow the extra room lasts until the stack is well below the limit, so that cleanups can run. */
  private limitOf(stack: Stack): number {
    if (stack !== this.overflowing) return this.stackLimit;
    if (stack.depth > Math.max(this.stackLimit - HANDLER_ROOM, this.stackLimit / 2)) return this.ceiling;
    this.overflowing = null;
    return this.stackLimit;
  }

  private overflow(stack: Stack): void {
    if (stack.top?.[0].kind !== 'poll') return;
    this.overflowing = stack;
    this.ceiling = stack.depth + HANDLER_ROOM;
    let frame: Frame | null = stack.top;
    for (let count = 0; frame !== null && count < HANDLER_ROOM; count++, frame = frame[1]) {
      if (frame[0] !== this.overflowPoint) continue;
      this.ceiling -= count;
      return;
    }
    pushFrame(stack, [this.overflowPoint, null]);
    this.pushSend(stack, null, 'privateStackOverflow');
  }

  private dropTop(stack: Stack): void {
    const frame = stack.top as Frame;
    pop(stack, frame, frame[1]);
    frame[0].drop?.(frame);
  }
}

function pop(stack: Stack, frame: Frame, caller: Frame | null): void {
  stack.top = caller;
  stack.depth--;
  frame[1] = null;
}

function isHome(frame: Frame, home: Value): boolean {
  if (frame[0].code === null) return false;
  const { homeRegister } = (frame[0] as Point).routine;
  return homeRegister >= 0 && frame[FIRST_REGISTER + homeRegister] === home;
}
