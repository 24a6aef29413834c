// Weak references, on which kernel/weak/ builds everything else.

import { Processes } from '../../processes/processes.js';
import { isUnique, shallowCopy } from '../../reflection/copying.js';
import { Finalizers } from '../../reflection/finalizers.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isBlock, isObject, type StObject, type Value } from '../../runtime/values.js';

interface WeakReference extends StObject {
  /** A value that cannot die is held directly. */
  target: WeakRef<StObject> | Value;
  /** Likewise. In a WeakMap under the target, it lives no longer than that, even if it refers to it. */
  payload: WeakMap<StObject, Value> | Value;
  unwatch: (() => void) | null;
}

/** Apart, so that the closures see neither the target nor the reference itself. */
function mourner(finalizers: Finalizers, weakly: WeakRef<WeakReference>): () => void {
  return () => {
    const reference = weakly.deref();
    if (reference !== undefined && isObject(reference._owner)) finalizers.mourn(reference._owner, reference);
  };
}

/** Apart for the same reason. */
function accessorsTo(holder: StObject, property: `_${string}`): PropertyDescriptor {
  return { get: () => holder[property], set: (value) => Reflect.set(holder, property, value) };
}

export function weakPrimitives(vm: Machine): Primitives {
  const finalizers = vm.service(Finalizers);
  const info = vm.classes.named('WeakReference');
  const isReference = (value: Value): value is WeakReference => isObject(value) && value.shape.info.inheritsFrom(info);
  const canDie = (value: Value): value is StObject => isBlock(value) || !isUnique(vm, value);
  const targetOf = ({ target }: WeakReference): Value =>
    target instanceof WeakRef ? (target.deref() ?? null) : target;
  /** A reference that is itself garbage needs no watching. */
  const abandoned = new FinalizationRegistry<() => void>((unwatch) => unwatch());

  return {
    set: (self: Value, target: Value) => {
      if (!isReference(self)) return FAIL;
      self.unwatch?.();
      self.unwatch = self.payload = null;
      self.target = canDie(target) ? new WeakRef(target) : target;
      if (self._owner !== null && canDie(target)) {
        self.unwatch = finalizers.watch(target, mourner(finalizers, new WeakRef(self)));
        abandoned.register(self, self.unwatch);
      }
      return self;
    },
    get: (self: Value) => (isReference(self) ? targetOf(self) : FAIL),
    isDead: (self: Value) => (isReference(self) ? self.target !== null && targetOf(self) === null : FAIL),
    payload: (self: Value) => {
      if (!isReference(self)) return FAIL;
      return self.payload instanceof WeakMap ? (self.payload.get(targetOf(self) as StObject) ?? null) : self.payload;
    },
    setPayload: (self: Value, payload: Value) => {
      if (!isReference(self)) return FAIL;
      const target = targetOf(self);
      self.payload = canDie(target) ? new WeakMap([[target, payload]]) : payload;
      return self;
    },
    /** A dead object cannot be brought back, so its named variables move to a copy now and it uses them there. */
    standIn: (self: Value) => {
      if (!isObject(self) || isUnique(vm, self) || self.shape.twin !== null) return FAIL;
      const copy = shallowCopy(vm, self) as StObject;
      for (const { property } of self.shape.info.fields) {
        Object.defineProperty(self, property, { ...accessorsTo(copy, property), configurable: true, enumerable: true });
      }
      return vm.settle(copy);
    },
    collect: (self: Value) =>
      vm.service(Processes).waitForPromise(
        'the garbage collector',
        finalizers.collect().then(() => self),
      ),
  };
}
