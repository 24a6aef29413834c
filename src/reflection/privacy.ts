// Private and protected methods, as in Smalltalk/X. A guard in front of such a method captures the stack and looks at
// the sender, so these calls are slow and all others cost nothing.

import type { ClassInfo } from '../runtime/class-info.js';
import { compiledFrame, type Frame, pointOf, receiverOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import type { Value } from '../runtime/values.js';
import { methodObject } from './methods.js';

/** Both take only sends to self: a private method from any class, a protected one from its own alone. */
export type Privacy = 'public' | 'private' | 'protected';

class Privacies {
  readonly of = new WeakMap<Method, Privacy>();
}

export function privacyOf(vm: Machine, method: Method): Privacy {
  return vm.service(Privacies).of.get(method) ?? 'public';
}

function maySend(sender: Frame | null, receiver: Value, holder: ClassInfo, privacy: Privacy): boolean {
  if (sender === null || receiverOf(sender) !== receiver) return false;
  return privacy === 'private' || pointOf(sender).code.method.holder === holder;
}

/** A primitive that calls this answers through `settle`. */
export function setPrivacy(vm: Machine, method: Method, privacy: Privacy): void {
  vm.service(Privacies).of.set(method, privacy);
  method.guard =
    privacy === 'public'
      ? null
      : (_depth, receiver, ...args) =>
          vm.withStack((stack) => {
            if (maySend(compiledFrame(stack.top), receiver, method.holder, privacy)) {
              vm.pushCall(stack, method, receiver, args);
            } else {
              vm.pushSend(stack, methodObject(vm, method), 'privateRefuse:arguments:', [receiver, vm.newArray(args)]);
            }
          });
  vm.relink(method.selector);
  if (method.holder.methods.get(method.selector) !== method) return;
  for (const observer of vm.classes.observers) observer(method.holder, method.selector);
}
