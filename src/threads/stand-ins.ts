// What an isolate has in place of an object that is elsewhere. A stand-in is an empty instance of the object's own
// class, so `class` and `isKindOf:` tell the truth, with a twin shape that gives its messages another meaning.

import { Actors } from '../actors/actors.js';
import type { ClassInfo } from '../runtime/class-info.js';
import type { Method } from '../runtime/method.js';
import { Shape, type Twin } from '../runtime/shape.js';
import type { StObject } from '../runtime/values.js';
import { withArticle } from '../serializer/graph-writer.js';
import { namesInstanceVariable } from '../serializer/names.js';

/** The instances of a class that understands this stay where they are. Their stand-ins get it in place of a message. */
const FORWARD = 'privateForward:arguments:';

/** What every object can do needs nothing of the original. */
function isObjectProtocol(selector: string, { info, vm }: Shape): boolean {
  return info.lookup(selector)?.holder === vm.classes.named('Object');
}

/** A method that merely sends other messages runs on the stand-in, so the blocks that it is given stay here. */
function needsOriginal(method: Method | undefined): boolean {
  if (method === undefined) return true;
  if (method.pragma('local') !== undefined) return false;
  return method.primitiveName !== null || namesInstanceVariable(method);
}

const REMOTE: Twin = {
  kind: 'remote',
  override(selector, shape) {
    const { info, vm } = shape;
    if (isObjectProtocol(selector, shape) || !needsOriginal(info.lookup(selector))) return undefined;
    return (_depth, self, ...args) => vm.tailSend(self, FORWARD, [vm.symbol(selector), vm.newArray(args)]);
  },
};

/** For what cannot cross, where refusing the whole graph would be worse than refusing the use of this one object. */
const ABSENT: Twin = {
  kind: 'absent',
  override(selector, shape) {
    const { info, vm } = shape;
    if (selector === 'printOn:') return vm.classes.named('Object').lookup(selector);
    return isObjectProtocol(selector, shape) ? undefined : () => vm.signal('SharingError', cannotCross(info));
  },
};

export function cannotCross(info: ClassInfo, holder?: ClassInfo): string {
  const where = holder === undefined ? '' : ` (${withArticle(holder.name)} refers to it)`;
  return `${withArticle(info.name)} cannot cross to another thread${where}: use it on the thread that made it`;
}

export function crossesAsStandIn(info: ClassInfo): boolean {
  return info.lookup(FORWARD) !== undefined;
}

function instanceOf(info: ClassInfo, twin: Twin): StObject {
  return (info.shapes.find((shape) => shape.twin === twin) ?? new Shape(info, 'opaque', twin)).create();
}

export function newRemote(info: ClassInfo): StObject {
  // A reference to an actor has a twin of its own, which queues even the messages that every object understands.
  if (info.isKernel && info.name === 'ActorReference') return info.vm.service(Actors).newReference(null);
  return instanceOf(info, REMOTE);
}

export function newAbsent(info: ClassInfo): StObject {
  return instanceOf(info, ABSENT);
}

export function isAbsent(object: StObject): boolean {
  return object.shape.twin === ABSENT;
}
