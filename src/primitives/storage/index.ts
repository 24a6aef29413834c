// The primitives behind ObjectDumper and snapshots.

import { shallowCopy } from '../../reflection/copying.js';
import { type ClassInfo, infoOf } from '../../runtime/class-info.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type PrimitiveGroups, type Primitives } from '../../runtime/primitive.js';
import type { StObject, Value } from '../../runtime/values.js';
import { HEADER_SIZE, payloadSize } from '../../storage/container.js';
import { readStored } from '../../storage/reader.js';
import { Rebuilding } from '../../storage/rebuilding.js';
import { StoreWriter } from '../../storage/writer.js';
import { attach, bytes, handle, items, newData } from '../servers/operands.js';

function storagePrimitives(vm: Machine): Primitives {
  const writerOf = (self: Value): StoreWriter => handle(self, StoreWriter);
  const rebuildingOf = (self: Value): Rebuilding => handle(self, Rebuilding);
  return {
    imagePath: () => newData(vm, (vm.options.image as string | undefined) ?? null),
    headerSize: () => HEADER_SIZE,
    payloadSize: (_self: Value, header: Value) => payloadSize('dump', bytes(header)),

    startWriting(self: Value, root: Value, proxied: Value, isSnapshot: Value) {
      const classes = items(proxied).map((each) => infoOf(each) as ClassInfo);
      return attach(self, new StoreWriter(vm, root, classes, isSnapshot === true));
    },

    hasHostState: (self: Value) => vm.shapeOf(self).info.natives.length > 0,
    isElsewhere: (_self: Value, object: Value) => ['remote', 'absent'].includes(vm.shapeOf(object).twin?.kind ?? ''),
    plainCopy: (_self: Value, object: Value) =>
      vm.shapeOf(object).layout === 'opaque' ? FAIL : shallowCopy(vm, object),

    advance: (self: Value) => vm.newArray(writerOf(self).advance()),
    finish: (self: Value) => vm.newBytes(writerOf(self).finish()),

    writeStandIn(self: Value, standIn: Value, original: Value, isProxy: Value) {
      writerOf(self).replace(original as StObject, standIn, isProxy === true);
      return self;
    },

    read: (self: Value, data: Value, isSnapshot: Value) =>
      vm.settle(attach(self, readStored(vm, isSnapshot ? 'snapshot' : 'dump', bytes(data)))),

    outcome: (self: Value) => rebuildingOf(self).outcome,
    unfinished: (self: Value) => vm.newArray(rebuildingOf(self).unfinished),
    isWaiting: (self: Value, object: Value) => rebuildingOf(self).isWaiting(object as StObject),

    replace(self: Value, placeholder: Value, object: Value) {
      rebuildingOf(self).replace(placeholder, object);
      return self;
    },
  };
}

export const storageGroups: PrimitiveGroups = { storage: storagePrimitives };
