// Names classes, and carries what has no form in cells, within one isolate.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import type { Shape } from '../runtime/shape.js';
import type { StObject } from '../runtime/values.js';

export class Carrier {
  private readonly things: unknown[] = [];
  constructor(private readonly vm: Machine) {}
  keyOfClass(info: ClassInfo): string {
    return String(this.things.includes(info) ? this.things.indexOf(info) : this.things.push(info) - 1);
  }
  classForKey(key: string): ClassInfo {
    return this.things[Number(key)] as ClassInfo;
  }
  isPlain({ info, twin, layout }: Shape): boolean {
    return twin === null && layout !== 'block' && info.natives.length === 0 && info.soleInstance === null;
  }
  staysPrivate(object: StObject): boolean {
    return object.shape === this.vm.shapes.binding;
  }
  encode(object: StObject, _numberOf: (part: StObject) => number): Uint8Array {
    return Buffer.from(String(this.things.push(object) - 1));
  }
  decode(bytes: Uint8Array, _partAt: (index: number) => StObject): StObject {
    return this.things[Number(Buffer.from(bytes).toString())] as StObject;
  }
}
