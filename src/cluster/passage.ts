// What goes to another machine in place of the objects that are not copied, in jobs and in messages alike.

import { ClusterFault } from '../../workers/cluster/settings.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { Shape, type Twin } from '../runtime/shape.js';
import type { StObject } from '../runtime/values.js';
import { DamagedData } from '../serializer/bytes.js';
import type { Description } from '../serializer/format.js';
import { withArticle } from '../serializer/graph-writer.js';
import { isShared } from '../sharing/handle.js';
import { Publications } from './publications.js';

function refusal(info: ClassInfo, shared: boolean): string {
  const subject = withArticle(info.name);
  return shared && info.natives.length === 0
    ? `${subject} in the shared heap cannot go to another machine, which does not share this one's memory: send a copy`
    : `${subject} cannot go to another machine: it works only on the one that made it`;
}

/** Stands for what could not come, where that must not stop the rest. Using it is the error. */
function absence(shared: boolean): Twin {
  return {
    kind: 'left behind',
    override(selector, { info, vm }) {
      const general = vm.classes.named('Object').lookup(selector);
      if (selector === 'printOn:') return general;
      const isHarmless =
        general !== undefined && general === info.lookup(selector) && !/^(basic|at:|size)/.test(selector);
      return isHarmless ? undefined : () => vm.signal('SharingError', refusal(info, shared));
    },
  };
}

const ABSENCES = [absence(false), absence(true)];

export class Passage {
  /** While this is true, what cannot go is replaced and not refused. */
  isLenient = false;

  constructor(
    private readonly vm: Machine,
    private readonly names: { nameClass(info: ClassInfo): string; classNamed(name: string): ClassInfo },
  ) {}

  /** Answers nothing for an object that is to be copied. */
  describe(object: StObject): Description | undefined {
    const { vm } = this;
    const { info, layout } = object.shape;
    const global = vm.kernel.instanceNames.get(object);
    if (global !== undefined) return ['global', global];
    if (info.isKernel && info.name === 'ActorReference') return ['actor', vm.service(Publications).nameOf(object)];
    const shared = isShared(object);
    // A string is shared as a side effect of much else, and nobody means it to be the same one elsewhere.
    if (shared ? layout === 'character' : layout !== 'opaque' && info.natives.length === 0) return undefined;
    if (!this.isLenient) throw new SmalltalkError(refusal(info, shared), 'SharingError');
    return ['absent', this.names.nameClass(info), shared ? 1 : 0];
  }

  resolve([kind, name, shared]: Description): StObject {
    const { vm } = this;
    if (kind === 'actor') return vm.service(Publications).referenceTo(String(name));
    const global = kind === 'global' ? vm.kernel.bindingForKernel(String(name))?._value : undefined;
    if (global !== undefined) return global as StObject;
    if (kind !== 'absent') throw new DamagedData(`it describes an unknown kind of object, ${kind}`);
    const info = this.names.classNamed(String(name));
    const twin = ABSENCES[shared === 1 ? 1 : 0];
    return (info.shapes.find((shape) => shape.twin === twin) ?? new Shape(info, 'opaque', twin)).create();
  }
}

/** Whatever went wrong on the way to or from another machine, as Smalltalk is to see it. */
export function asSmalltalkError(error: unknown): SmalltalkError {
  if (error instanceof SmalltalkError) return error;
  const { message } = error as Error;
  const text = error instanceof ClusterFault ? message : `data from another machine cannot be read: ${message}`;
  return new SmalltalkError(text, 'ClusterError');
}
