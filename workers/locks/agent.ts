// What other threads can know of a task that holds or awaits a shared mutex: where it runs, what it is called, and
// which mutex it waits for. Following holders and waits from agent to agent finds a deadlock that spans threads.

import type { RecordId } from '../heap/cells.js';
import type { Heap } from '../heap/heap.js';
import { Header, type Memory } from '../heap/memory.js';
import type { Member } from '../heap/seat.js';

export type Agent = RecordId;

const Word = { awaited: 0, member: 1, priority: 2, label: 3, links: 1 } as const;
const LONGEST_LABEL = 200;

export function createAgent({ allocator, memory, member }: Heap, label: string): Agent {
  const length = Math.min(label.length, LONGEST_LABEL);
  const agent = allocator.allocate(Word.links, Word.label + length, 0, true);
  const at = memory.wordsOf(agent);
  memory.words[at + Word.member] = member;
  for (let index = 0; index < length; index++) memory.words[at + Word.label + index] = label.charCodeAt(index);
  return agent;
}

export function memberOf(memory: Memory, agent: Agent): Member {
  return memory.words[memory.wordsOf(agent) + Word.member];
}

/** What its priority was when it last took a mutex. */
export function priorityOf(memory: Memory, agent: Agent): number {
  return memory.words[memory.wordsOf(agent) + Word.priority];
}

export function setPriority(memory: Memory, agent: Agent, priority: number): void {
  memory.words[memory.wordsOf(agent) + Word.priority] = priority;
}

export function labelOf(memory: Memory, agent: Agent): string {
  const at = memory.wordsOf(agent);
  return String.fromCharCode(...memory.words.subarray(at + Word.label, at + memory.header(agent, Header.words)));
}

/** The mutex that the agent waits for, or 0. */
export function awaitedBy(memory: Memory, agent: Agent): RecordId {
  return Atomics.load(memory.words, memory.wordsOf(agent) + Word.awaited);
}

export function setAwaited(memory: Memory, agent: Agent, mutex: RecordId): void {
  Atomics.store(memory.words, memory.wordsOf(agent) + Word.awaited, mutex);
}
