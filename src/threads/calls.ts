// A call has another isolate send a message, in a new process there, and answer with the outcome. Offloaded blocks,
// messages to remote processes and futures, and actors on workers are all calls. See caller.ts and callee.ts.

export const CallFlag = {
  /** It counts towards the worker's load. */
  job: 1,
  /** The receiver is the process that serves an earlier call. */
  control: 2,
  /** It begins when the earlier posted calls have ended, and has no reply. */
  posted: 4,
  /** There is a last argument that the callee may keep and change. */
  gift: 8,
  /** It begins when the earlier ordered calls to its receiver have ended. If it answers a future, the reply follows that. */
  ordered: 16,
} as const;

export const Reply = {
  value: 0,
  exception: 1,
  /** The name of an error class and a text. */
  error: 2,
  terminated: 3,
} as const;
