import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cyclesAmong, cycleThrough } from '../../scheduler/cycles.js';
import { Heap } from '../../scheduler/heap.js';
import { jainIndex } from '../../scheduler/statistics.js';
import { isEarlier, LAST_TICKET } from '../../scheduler/task.js';
import { Timers } from '../../scheduler/timers.js';

test('timers fire by their time and then in the order of setting, whichever are cancelled', () => {
  const plans = fc.array(fc.record({ due: fc.nat(30), cancels: fc.option(fc.nat()) }), { maxLength: 200, size: 'max' });
  const property = fc.property(plans, (plan) => {
    const [timers, fired, set, cancelled] = [new Timers(), [], [], new Set()];
    for (const [index, { due, cancels }] of plan.entries()) {
      set.push(timers.call(due, () => fired.push(index)));
      if (cancels === null || cancels % 2 === 0) continue;
      expect(timers.cancel(set[cancels % set.length])).toBe(!cancelled.has(cancels % set.length));
      cancelled.add(cancels % set.length);
    }
    timers.fireUntil(20);
    const due = [...plan.keys()].filter((index) => !cancelled.has(index) && plan[index].due <= 20);
    expect(fired).toEqual(due.sort((a, b) => plan[a].due - plan[b].due));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('very many timers keep their order while more are set and cancelled', () => {
  const [timers, fired, pending] = [new Timers(), [], new Map()];
  const dues = fc.sample(fc.nat(3000), { seed: 1, numRuns: 60_000 });
  const set = (due) => {
    const order = dues.length;
    const fire = () => {
      fired.push([due, -order]);
      pending.delete(order);
    };
    pending.set(order, timers.call(due, fire));
  };
  while (dues.length > 20_000) set(dues.pop());
  let cancelled = 0;
  for (let now = 0; now <= 3000; now++) {
    timers.fireUntil(now);
    for (let count = 0; count < 6; count++) set(now + 1 + (dues.pop() % 3));
    // One that is about to fire, and one that is not.
    for (const order of [dues.length + 1, 30_000 + now]) {
      if (pending.has(order) && timers.cancel(pending.get(order)) && pending.delete(order)) cancelled++;
    }
    expect(timers.size).toBe(pending.size);
  }
  timers.fireUntil(4000);
  expect(fired.length + cancelled).toBe(60_000 - dues.length);
  expect(fired.every(([due, order], at) => at === 0 || (due - fired[at - 1][0] || order - fired[at - 1][1]) > 0)).toBe(
    true,
  );
});

test('the heap agrees with a sorted list, however entries come and go', () => {
  const steps = fc.array(fc.tuple(fc.nat(5), fc.nat(40)), { maxLength: 600, size: 'max' });
  const property = fc.property(steps, (plan) => {
    const [heap, list] = [new Heap(), []];
    for (const [order, [action, key]] of plan.entries()) {
      // It grows at first, and then shrinks.
      if (list.length === 0 || action < (order < plan.length / 2 ? 5 : 2)) {
        list.push({ index: -1, order, key });
        heap.add(list.at(-1), key);
        list.sort((a, b) => a.key - b.key || a.order - b.order);
      } else heap.remove(list.splice(key % 3 === 0 ? 0 : key % list.length, 1)[0]);
      if (heap.size !== list.length || heap.first !== (list[0] ?? null)) return false;
      if (heap.firstKey !== (list[0]?.key ?? Infinity)) return false;
    }
    return true;
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('the deadlock search finds exactly the tasks that wait for themselves', () => {
  const property = fc.property(fc.array(fc.nat(14), { minLength: 12, maxLength: 12 }), (holders) => {
    const tasks = holders.map((holder) => ({ holder }));
    const next = (task) => tasks[task.holder] ?? null;
    const returns = (start) => {
      let task = next(start);
      for (let steps = 0; steps < tasks.length && task !== null && task !== start; steps++) task = next(task);
      return task === start;
    };
    const inCycles = cyclesAmong(tasks, next).flat();
    expect(tasks.map((task) => cycleThrough(task, next) !== null)).toEqual(tasks.map(returns));
    expect(tasks.map((task) => inCycles.filter((other) => other === task).length === 1)).toEqual(tasks.map(returns));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('tickets keep their order when they wrap around', () => {
  expect([isEarlier(LAST_TICKET, 0), isEarlier(0, LAST_TICKET), isEarlier(5, 5)]).toEqual([true, false, false]);
});

test("Jain's index", () => {
  expect([jainIndex([3, 3]), jainIndex([8, 0, 0, 0]), jainIndex([1, 3]), jainIndex([0])]).toEqual([1, 0.25, 0.8, null]);
});
