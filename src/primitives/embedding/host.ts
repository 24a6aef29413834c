// Smalltalk's calls on the host: its modules, functions, classes and properties.

import { Bridge } from '../../embedding/bridge.js';
import { HostObjects, type Member, memberFor } from '../../embedding/host-objects.js';
import { Modules } from '../../embedding/modules.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import type { Answer, Value } from '../../runtime/values.js';
import { asItems, asText } from '../objects/operands.js';

type Target = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;

function assign(target: Target, name: string, value: unknown): void {
  if (!Reflect.set(target, name, value)) throw new TypeError(`the property ${name} is read-only`);
}

export function hostPrimitives(vm: Machine): Primitives {
  const bridge = vm.service(Bridge);
  const objects = vm.service(HostObjects);
  const modules = vm.service(Modules);
  const hostArguments = (args: Value): unknown[] => bridge.conversion.toHost(vm.newArray(asItems(args))) as unknown[];

  /** Fails for an opaque object. */
  function use(self: Value, action: (target: Target) => unknown): Answer | typeof FAIL {
    return objects.is(self) && self.label === null ? bridge.callHost(() => action(self.target as Target)) : FAIL;
  }

  /** A capitalised member is a class or a constant, and is read rather than called. Compiled modules export getters. */
  function send(self: Value, { name, descriptor }: Member, args: unknown[]): Answer | typeof FAIL {
    return use(self, (target) => {
      const value = descriptor.set && args.length === 1 ? undefined : target[name];
      if (typeof value === 'function' && (args.length > 0 || !/^\p{Lu}/u.test(name))) return value.apply(target, args);
      if (args.length === 0) return value;
      if (args.length > 1) throw new TypeError(`${name} is not a function`);
      assign(target, name, args[0]);
      return bridge.conversion.handleOf(self);
    });
  }

  const isFunction = (self: Value): boolean => objects.is(self) && typeof self.target === 'function';

  return {
    find: (_self: Value, name: Value) => bridge.callHost(() => modules.find(asText(name))),
    path: () => bridge.conversion.toSmalltalk(modules.path).value,
    setPath: (self: Value, folders: Value) => {
      modules.path = asItems(folders).map(asText);
      return self;
    },
    has: (self: Value, selector: Value) => objects.is(self) && memberFor(self, asText(selector)) !== undefined,
    send: (self: Value, selector: Value, args: Value) => {
      const member = objects.is(self) ? memberFor(self, asText(selector)) : undefined;
      return member === undefined ? FAIL : send(self, member, hostArguments(args));
    },
    invoke: (self: Value, name: Value, args: Value) =>
      use(self, (target) => {
        const method = target[asText(name)];
        if (typeof method !== 'function') throw new TypeError(`${asText(name)} is not a function`);
        return method.apply(target, hostArguments(args));
      }),
    get: (self: Value, name: Value) => use(self, (target) => target[asText(name)]),
    set: (self: Value, name: Value, value: Value) =>
      use(self, (target) => assign(target, asText(name), bridge.conversion.toHost(value))),
    call: (self: Value, args: Value) =>
      isFunction(self) ? use(self, (target) => (target as unknown as Callable)(...hostArguments(args))) : FAIL,
    construct: (self: Value, args: Value) =>
      isFunction(self)
        ? use(self, (target) => Reflect.construct(target as unknown as Callable, hostArguments(args)))
        : FAIL,
    await: (self: Value) => (objects.is(self) && self.target instanceof Promise ? use(self, (target) => target) : FAIL),
    arity: (self: Value) => (objects.is(self) && isFunction(self) ? (self.target as Callable).length : FAIL),
    label: (self: Value) => {
      if (!objects.is(self)) return FAIL;
      const target = self.target as Callable;
      const kind = isFunction(self) ? `function ${target.name}`.trim() : target?.constructor?.name;
      return vm.newString(self.label ?? kind ?? 'module');
    },
  };
}
