// A primitive has no poll, but the moment before a signal, a wait or a put is where orderings matter most. In a seeded
// run those primitives are therefore steps at which processes may switch. Other runs get them unwrapped.

import type { Processes } from '../../processes/processes.js';
import type { Primitive, Primitives } from '../../runtime/primitive.js';
import type { StObject, Value } from '../../runtime/values.js';

/** `selectors` gives, for each primitive that is to be a step, the method of the class that names it. */
export function interleaved(
  processes: Processes,
  className: string,
  selectors: Readonly<Record<string, string>>,
  primitives: Primitives,
): Primitives {
  const { vm, scheduler } = processes;
  if (scheduler.shuffler === null) return primitives;
  const steps = Object.entries(selectors).map(([name, selector]) => {
    const primitive = primitives[name] as (...operands: Value[]) => ReturnType<Primitive>;
    const step = (receiver: StObject, ...args: Value[]): ReturnType<Primitive> => {
      if (!scheduler.isShuffledAside(true)) return primitive(receiver, ...args);
      return vm.withStack(() => {
        processes.pushRepeat(processes.active, className, receiver, selector, args);
        vm.pause();
      });
    };
    return [name, step];
  });
  return { ...primitives, ...Object.fromEntries(steps) };
}
