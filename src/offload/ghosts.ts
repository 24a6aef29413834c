// What a guest has in place of an object that stays at home: one that holds the host's state, or that other processes
// keep changing. A ghost can be passed around, stored and compared. `Access` says what more it allows.

import type { ClassInfo } from '../runtime/class-info.js';
import { type Layout, Shape, type Twin } from '../runtime/shape.js';
import type { StObject } from '../runtime/values.js';
import { withArticle } from '../serializer/graph-writer.js';
import type { Guest } from './guest.js';
import { Obstacle } from './luggage.js';
import { Access } from './trip.js';

const ELEMENTS = ['items', 'data', 'text', 'codes'];
/** Whoever the receiver is, the answer is the same here as at home, or is meant to differ. */
const LOCAL_SELECTORS = new Set(['isolateId', 'class', 'isNil', 'notNil', 'yourself', 'identityHash']);

export class Ghosts {
  private readonly shapes = new Map<string, Shape>();

  constructor(private readonly guest: Guest) {}

  make(key: string, layout: Layout, access: number, hash: number): StObject {
    const info = this.guest.program.classForKey(key);
    const name = `${key} ${layout} ${access} ${info.fields.length}`;
    const shape = this.shapes.get(name) ?? this.makeShape(info, layout, access);
    this.shapes.set(name, shape);
    const ghost: StObject = Object.assign(Object.create(shape.prototype), { hash });
    if (access !== Access.none)
      for (const { property, index } of info.fields) this.guest.leadHome(ghost, property, index);
    return ghost;
  }

  private makeShape(info: ClassInfo, layout: Layout, access: number): Shape {
    const { guest } = this;
    const errand = `it uses ${withArticle(info.name)} that stays at home`;
    const override: Twin['override'] = (selector) => {
      if (access === Access.methods || LOCAL_SELECTORS.has(selector)) return undefined;
      const isYield = info.lookup(selector)?.primitiveName === 'processor.yield';
      return (_depth, self, ...args) =>
        isYield && guest.isYieldIdle ? self : guest.goHome(errand, () => guest.tailSend(self, selector, args));
    };
    const shape = new Shape(info, layout, { kind: 'ghost', override });
    // Only a primitive that was given the ghost as an argument gets this far, and it cannot be paused.
    const refuse = (): never => {
      throw new Obstacle(errand);
    };
    const sealed = [...ELEMENTS, ...info.natives, ...info.fields.map(({ property }) => property)];
    for (const name of sealed) Object.defineProperty(shape.prototype, name, { get: refuse, set: refuse });
    return shape;
  }
}
