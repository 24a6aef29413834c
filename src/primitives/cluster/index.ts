// Jobs and published actors on other machines.

import type { Call } from '../../cluster/call.js';
import { Jobs } from '../../cluster/jobs.js';
import { asSmalltalkError } from '../../cluster/passage.js';
import { Publications } from '../../cluster/publications.js';
import { type Future, isFuture } from '../../processes/futures.js';
import { Processes } from '../../processes/processes.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type PrimitiveGroups, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isArray, isBlock, isObject, isString, type StObject, type Value } from '../../runtime/values.js';

function clusterPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  const calls = new WeakMap<StObject, Call>();
  const publications = (): Publications => vm.service(Publications);

  function begin(future: Future, start: () => Call): Future {
    try {
      calls.set(future, start());
      return future;
    } catch (error) {
      throw asSmalltalkError(error);
    }
  }

  return {
    isConfigured: () => typeof vm.options.nats === 'string',

    startJob: (future: Value, block: Value, repeatable: Value) =>
      isFuture(future) && isBlock(block) && block.code.arity === 0
        ? begin(future, () => vm.service(Jobs).start(block, repeatable === true, future))
        : FAIL,

    send: (future: Value, message: Value, name: Value) =>
      isFuture(future) && isString(name)
        ? begin(future, () => publications().send(textOf(name), message, future))
        : FAIL,

    awaitEnd: (future: StObject) => (calls.has(future) ? calls.get(future)?.awaitEnd() : FAIL),

    cancel(future: StObject) {
      calls.get(future)?.cancel();
      return future;
    },

    publish(_self: Value, reference: Value, name: Value) {
      if (!isObject(reference) || !isString(name)) return FAIL;
      const published = publications().publish(textOf(name), reference);
      const answer = published.then(
        () => reference,
        (error) => Promise.reject(asSmalltalkError(error)),
      );
      return processes.waitForPromise('the NATS server', answer);
    },

    withdraw: (_self: Value, name: Value) =>
      isString(name) ? processes.answer(publications().withdraw(textOf(name))) : FAIL,

    referenceTo: (_self: Value, name: Value) => (isString(name) ? publications().referenceTo(textOf(name)) : FAIL),

    reply(self: Value, report: Value, cancellation: Value) {
      if (!isArray(report) || !isObject(cancellation)) return FAIL;
      publications().reply(cancellation, report);
      return self;
    },
  };
}

export const clusterGroups: PrimitiveGroups = { cluster: clusterPrimitives };
