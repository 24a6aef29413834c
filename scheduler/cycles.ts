// Deadlock search. A waiting task has at most one holder to wait for, so the wait-for graph is a set of chains, each of
// which ends in a task that waits for no one in particular or runs into a cycle.

import { stateOf, type Task, WAITING } from './task.js';

export function blockerOf(task: Task): Task | null {
  return stateOf(task) === WAITING ? (task.wait?.holder ?? null) : null;
}

type Successor = (task: Task) => Task | null;

/** The cycle through a task, starting with it, or null. Takes no memory unless there is one. */
export function cycleThrough(task: Task, next: Successor = blockerOf): Task[] | null {
  // Brent's method: `mark` jumps ahead at doubling distances, and meeting it again means a cycle elsewhere.
  let mark = task;
  let steps = 0;
  for (let other = next(task); other !== task; other = next(other)) {
    if (other === null || other === mark) return null;
    if ((++steps & (steps - 1)) === 0) mark = other;
  }
  const cycle = [task];
  for (let other = next(task) as Task; other !== task; other = next(other) as Task) cycle.push(other);
  return cycle;
}

/** Every cycle that one of the tasks is in or waits for, once each. */
export function cyclesAmong(tasks: Iterable<Task>, next: Successor = blockerOf): Task[][] {
  const reachedFrom = new Map<Task, Task>();
  const cycles: Task[][] = [];
  for (const start of tasks) {
    if (next(start) === null) continue;
    let task: Task | null = start;
    for (; task !== null && !reachedFrom.has(task); task = next(task)) reachedFrom.set(task, start);
    if (task !== null && reachedFrom.get(task) === start) cycles.push(cycleThrough(task, next) as Task[]);
  }
  return cycles;
}
