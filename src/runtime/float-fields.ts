// Floats that live in instance variables and change often.
//
// Storing a double in an object allocates, and passes V8's write barrier. So once a variable of a program's own class is
// seen to have Floats overwritten, optimized code keeps a box of its own there and changes that in place. Such a box
// must never get out: compiled code reads the variable through `release`, and so must any TypeScript that keeps what it
// reads from an instance variable of such a class. To anything that only looks at it, the box is an ordinary Float.

import { ScriptWriter } from '../compiler/script-writer.js';
import type { ClassInfo } from './class-info.js';
import type { Machine } from './machine.js';
import { AccessPoint } from './point.js';
import type { Constructor } from './shape.js';
import type { Answer, BoxedFloat, Value } from './values.js';

/** One for each instance variable that may hold such boxes. */
export interface FloatField {
  boxed: boolean;
}

export class FloatFields {
  private readonly fields = new WeakMap<ClassInfo, Map<string, FloatField>>();
  private made: Constructor | null = null;

  constructor(private readonly vm: Machine) {}

  /** Makes a box. Its prototype has `owned`. */
  get construct(): Constructor {
    if (this.made === null) {
      // The first store tells V8 to keep a double here.
      this.made = new ScriptWriter(this.vm).build<Constructor>('Float', 'float', 'this.float=0.5;this.float=float');
      this.made.prototype = Object.assign(Object.create(this.vm.shapes.float.prototype), { owned: true });
    }
    return this.made;
  }

  /** The value that an instance variable stands for, given what it holds. */
  release<Held extends Answer>(held: Held): Held | Value {
    const owned = typeof held === 'object' && (held as { owned?: true } | null)?.owned === true;
    return owned ? this.vm.float((held as BoxedFloat).float) : held;
  }

  /** Null for the kernel's variables and for those of classes, which TypeScript reads freely. */
  of(holder: ClassInfo, property: string): FloatField | null {
    let declarer = holder;
    while (declarer.superclass?.fields.some((field) => field.property === property)) declarer = declarer.superclass;
    if (declarer.isKernel || declarer.soleInstance !== null) return null;
    const fields = this.fields.get(declarer) ?? new Map<string, FloatField>();
    this.fields.set(declarer, fields);
    if (!fields.has(property)) fields.set(property, { boxed: false });
    return fields.get(property) as FloatField;
  }

  /** Discards the code that reads the variable plainly. The stack must be captured next. */
  startBoxing(field: FloatField): void {
    field.boxed = true;
    for (const code of this.vm.loweredCodes()) {
      if (!code.points.some((point) => point instanceof AccessPoint && point.floatField === field)) continue;
      code.discard();
      this.vm.relink(code.method.selector);
    }
  }
}
