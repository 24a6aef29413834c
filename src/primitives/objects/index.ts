import type { PrimitiveGroups } from '../../runtime/primitive.js';
import { classChangePrimitives } from './class-changes.js';
import { classPrimitives } from './classes.js';
import { dependentsPrimitives } from './dependents.js';
import { exceptionPrimitives } from './exceptions.js';
import { heapPrimitives } from './heap.js';
import { identityPrimitives } from './identity.js';
import { methodPrimitives } from './methods.js';
import { namespacePrimitives } from './namespaces.js';
import { objectPrimitives } from './objects.js';
import { systemPrimitives } from './system.js';
import { weakPrimitives } from './weak.js';

export const objectsGroups: PrimitiveGroups = {
  object: (vm) => ({ ...objectPrimitives(vm), ...identityPrimitives(vm) }),
  class: (vm) => ({ ...classPrimitives(vm), ...classChangePrimitives(vm) }),
  dependents: dependentsPrimitives,
  exception: exceptionPrimitives,
  heap: heapPrimitives,
  method: methodPrimitives,
  namespace: namespacePrimitives,
  system: systemPrimitives,
  weak: weakPrimitives,
};
