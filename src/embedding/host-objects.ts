// JavaScript objects as Smalltalk sees them. A member of the host's wins over a method that every Smalltalk object has,
// so that `logger error: 'text'` or `pool release` reaches the host.

import { Finalizers } from '../reflection/finalizers.js';
import type { Entry } from '../runtime/code.js';
import type { Machine } from '../runtime/machine.js';
import { Shape } from '../runtime/shape.js';
import { isObject, type StObject, type Value } from '../runtime/values.js';
import type { Reference } from './references.js';

export interface HostObject extends StObject {
  target: unknown;
  /** For an opaque object: what to call it. */
  label: string | null;
}

/** What the kernel needs of any object, and the messages that reach a member whatever its name. */
const NEVER_THE_HOSTS =
  /^(?:private|perform:|invoke:|propertyAt:|(?:class|hash|identityHash|yourself|isNil|notNil|printOn:|printString|printNl|displayNl|isKindOf:|respondsTo:|doesNotUnderstand:)$)/;

export interface Member {
  readonly name: string;
  readonly descriptor: PropertyDescriptor;
}

function memberNamed(target: object, name: string): Member | undefined {
  if (name === 'constructor') return undefined;
  let holder: object | null = target;
  while (holder !== null && holder !== Object.prototype && holder !== Function.prototype) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor !== undefined) return { name, descriptor };
    holder = Object.getPrototypeOf(holder);
  }
  return undefined;
}

/** What a selector means to a host object: the member of that very name, or else the one named by its first keyword. */
export function memberFor({ target, label }: HostObject, selector: string): Member | undefined {
  if (label !== null || target === null) return undefined;
  return memberNamed(target as object, selector) ?? memberNamed(target as object, selector.split(':')[0]);
}

export class HostObjects {
  private readonly shape: Shape;
  private readonly known = new WeakMap<object, HostObject>();
  private readonly opaques = new WeakMap<Reference, WeakRef<HostObject>>();
  /** The finalizers that have yet to be called. */
  private readonly due = new Map<Reference, () => void>();

  constructor(private readonly vm: Machine) {
    const info = vm.classes.named('HostObject');
    this.shape = new Shape(info, 'fixed', { kind: 'host', override: (selector) => this.override(selector) });
  }

  is(value: Value): value is HostObject {
    return isObject(value) && value.shape === this.shape;
  }

  of(target: object): HostObject {
    const object = this.known.get(target) ?? this.create(target, null);
    this.known.set(target, object);
    return object;
  }

  ofReference(reference: Reference): HostObject {
    const { target, opaque } = reference;
    if (opaque === null) return this.of(target as object);
    const known = this.opaques.get(reference)?.deref();
    if (known !== undefined) return known;
    const object = this.create(target, opaque.name ?? 'opaque');
    const isNew = !this.opaques.has(reference);
    this.opaques.set(reference, new WeakRef(object));
    if (opaque.finalize !== undefined && (isNew || this.due.has(reference))) {
      this.due.get(reference)?.();
      this.due.set(reference, this.vm.service(Finalizers).watch(object, this.finalize.bind(this, reference)));
    }
    return object;
  }

  finalizeAll(): void {
    for (const reference of this.due.keys()) this.finalize(reference);
  }

  /** Nobody is there to catch what a finalizer throws, so that is reported. */
  private finalize(reference: Reference): void {
    this.due.get(reference)?.();
    this.due.delete(reference);
    try {
      reference.opaque?.finalize?.(reference.target as never);
    } catch (error) {
      this.vm.output.writeError(`error: a finalizer of the host failed: ${(error as Error)?.stack ?? error}\n`);
    }
  }

  private create(target: unknown, label: string | null): HostObject {
    return Object.assign(this.shape.create(), { target, label });
  }

  /** A selector that no method answers reaches the host by way of `doesNotUnderstand:`. */
  private override(selector: string): Entry | undefined {
    const { vm } = this;
    const method = this.shape.info.lookup(selector);
    if (method === undefined || NEVER_THE_HOSTS.test(selector)) return undefined;
    return (depth, self, ...args) =>
      memberFor(self as HostObject, selector) === undefined
        ? method.entry(depth, self, ...args)
        : vm.tailSend(self, 'privateSend:with:', [vm.symbol(selector), vm.newArray(args)]);
  }
}
