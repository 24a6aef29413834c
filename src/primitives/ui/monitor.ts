// What ProcessMonitor asks of the host. None of its waits keeps the program alive or hides a deadlock, and its time is
// real whatever the program's clock is.

import { idOf, Monitor, threadOf } from '../../monitor/monitor.js';
import { COMMANDS, ORDERS } from '../../monitor/protocol.js';
import { isProcess } from '../../processes/process.js';
import { Processes } from '../../processes/processes.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { type Answer, isArray, isSmallInteger, isString, type Value } from '../../runtime/values.js';

type Plain = null | boolean | number | string | readonly Plain[];

export function monitorPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  const monitor = vm.service(Monitor);

  function objectFor(plain: Plain): Value {
    if (typeof plain === 'string') return vm.newString(plain);
    if (typeof plain === 'number') return Number.isFinite(plain) ? plain + 0 : 0;
    return Array.isArray(plain) ? vm.newArray(plain.map(objectFor)) : (plain as null | boolean);
  }

  function answerLater(label: string, work: Promise<Plain>): Answer {
    return processes.waitFor(
      label,
      (waiter) => {
        work.then(
          (plain) => waiter.resolve(objectFor(plain)),
          (error) => waiter.reject(error),
        );
      },
      { external: false },
    );
  }

  async function sampleAfter(milliseconds: number): Promise<Plain> {
    await new Promise((resolve) => setTimeout(resolve, milliseconds).unref());
    const threads = (await monitor.sample()).map(([thread, { live, ready, timers, messages, latency, runners }]) => [
      thread,
      live,
      ready,
      timers,
      messages,
      latency.mean,
      latency.longest,
      runners,
    ]);
    return [threads, monitor.heapUse()];
  }

  async function rowsAt(indices: readonly number[]): Promise<Plain> {
    const keys = indices.map((index) => monitor.keys[index - 1]);
    const rows = await monitor.rowsFor(keys.filter((key) => key !== undefined));
    return keys.map((key) => {
      const row = rows.get(key);
      return row ? [key, threadOf(key), row.id, row.name, row.state, row.priority, row.share, row.wait] : null;
    });
  }

  return {
    own(self: Value, process: Value) {
      if (!isProcess(process)) return FAIL;
      monitor.threads.local.own.add(process);
      processes.scheduler.privilege(process);
      return self;
    },

    sample: (_: Value, milliseconds: Value) =>
      isSmallInteger(milliseconds) ? answerLater('the next sample', sampleAfter(milliseconds)) : FAIL,

    census(_: Value, orderName: Value, filter: Value) {
      const order = ORDERS.find((each) => isString(orderName) && textOf(orderName) === each);
      if (order === undefined || !isString(filter)) return FAIL;
      const work = monitor.takeCensus(order, textOf(filter)).then(() => {
        const actors = monitor.actors.map(([thread, row]) => [row.name, thread, row.waiting, row.limit, row.handled]);
        return [monitor.keys.length, monitor.actorCount, actors];
      });
      return answerLater('a census', work);
    },

    rows: (_: Value, indices: Value) =>
      isArray(indices) && indices.items.every(isSmallInteger) ? answerLater('rows', rowsAt(indices.items)) : FAIL,

    indexOf: (_: Value, key: Value) => (isSmallInteger(key) ? monitor.keys.indexOf(key) + 1 : 0),

    inspect(_: Value, key: Value) {
      if (!isSmallInteger(key)) return null;
      const work = monitor.threads
        .ask(threadOf(key), 'inspect', idOf(key))
        .then((seen) => (seen ? [seen.title, seen.state, seen.priority, seen.backtrace, seen.isOwn] : null));
      return answerLater('a backtrace', work);
    },

    command(_: Value, key: Value, selector: Value, argument: Value) {
      const command = COMMANDS.find((each) => isString(selector) && textOf(selector) === each);
      if (!isSmallInteger(key) || command === undefined) return FAIL;
      const work = monitor.threads.ask(
        threadOf(key),
        'command',
        idOf(key),
        command,
        isSmallInteger(argument) ? argument : null,
      );
      return answerLater(
        'a command',
        work.then(() => null),
      );
    },
  };
}
