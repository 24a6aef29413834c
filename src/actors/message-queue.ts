// The messages that wait for one actor, oldest first.
//
// They lie flat in a chain of arrays, so queueing one allocates nothing. With an object for each message, a long
// backlog cost more in garbage collection and cache misses than in handling it.

import type { Future } from '../processes/futures.js';
import type { Value } from '../runtime/values.js';
import type { Send } from './send.js';

/** With more than three arguments, `c` is an array of the rest. */
export interface Message {
  send: Send | null;
  reply: Future | null;
  a: Value;
  b: Value;
  c: Value | Value[];
}

const SLOTS = 5;
/** In messages. Chunks double from the first size to the last, and an idle actor keeps only one of the first size. */
const FIRST_CHUNK = 2;
const LARGEST_CHUNK = 512;

class Chunk {
  readonly slots: unknown[];
  start = 0;
  end = 0;
  next: Chunk | null = null;

  constructor(messages: number) {
    this.slots = new Array(messages * SLOTS);
  }

  put(send: Send, reply: Future, a: Value, b: Value, c: Value | Value[]): void {
    const { slots, end } = this;
    slots[end] = send;
    slots[end + 1] = reply;
    slots[end + 2] = a;
    slots[end + 3] = b;
    slots[end + 4] = c;
    this.end = end + SLOTS;
  }
}

export class MessageQueue {
  size = 0;
  private first = new Chunk(FIRST_CHUNK);
  private last = this.first;

  add(send: Send, reply: Future, a: Value, b: Value, c: Value | Value[]): void {
    let { last } = this;
    if (last.end === last.slots.length) {
      last.next = new Chunk(Math.min(2 * this.size, LARGEST_CHUNK));
      last = this.last = last.next;
    }
    last.put(send, reply, a, b, c);
    this.size++;
  }

  addFirst(send: Send, reply: Future, a: Value, b: Value, c: Value | Value[]): void {
    if (this.size > 0) this.first = Object.assign(new Chunk(FIRST_CHUNK), { next: this.first });
    this.first.put(send, reply, a, b, c);
    this.size++;
  }

  /** The queue must not be empty. */
  takeInto(message: Message): void {
    const chunk = this.first;
    const { slots, start } = chunk;
    message.send = slots[start] as Send;
    message.reply = slots[start + 1] as Future;
    message.a = slots[start + 2] as Value;
    message.b = slots[start + 3] as Value;
    message.c = slots[start + 4] as Value;
    slots[start + 1] = slots[start + 2] = slots[start + 3] = slots[start + 4] = null;
    this.size--;
    chunk.start = start + SLOTS;
    if (chunk.start < chunk.end) return;
    if (chunk.next !== null) this.first = chunk.next;
    else if (slots.length > FIRST_CHUNK * SLOTS) this.first = this.last = new Chunk(FIRST_CHUNK);
    else chunk.start = chunk.end = 0;
  }
}
