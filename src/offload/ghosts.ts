// What a guest has in place of an object that stays at home: one that holds the host's state, or that other processes
// may be changing. A ghost can be passed around, stored and compared. `Access` says what more it allows.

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
    const name = `${key} ${layout} ${access} ${info.fields.map(({ property }) => property)}`;
    const shape =
      this.shapes.get(name) ??
      (access === Access.whole ? this.makeFillingShape(info) : this.makeShape(info, layout, access));
    this.shapes.set(name, shape);
    const ghost: StObject = Object.assign(Object.create(shape.prototype), { hash });
    if (access === Access.methods || access === Access.variables)
      for (const { property, index } of info.fields) this.guest.leadHome(ghost, property, index);
    return ghost;
  }

  /** The first message, or the first look by a primitive or a running method, turns the ghost into an ordinary copy. */
  private makeFillingShape(info: ClassInfo): Shape {
    const fill = (ghost: StObject): StObject => {
      if (ghost.shape !== shape) return ghost;
      const { hash: _hash, ...blank } = info.shape.create();
      Object.setPrototypeOf(
        Object.defineProperties(ghost, Object.getOwnPropertyDescriptors(blank)),
        info.shape.prototype,
      );
      this.guest.visitor?.fill(ghost);
      return ghost;
    };
    const shape: Shape = new Shape(info, info.shape.layout, {
      kind: 'ghost',
      override:
        (selector) =>
        (depth, self, ...args) =>
          fill(self as StObject)
            .shape.passingLink(selector)
            .entry(depth + 32, self, ...args),
    });
    for (const name of [...ELEMENTS, ...info.fields.map(({ property }) => property)]) {
      Object.defineProperty(shape.prototype, name, {
        get(this: StObject) {
          return Reflect.get(fill(this), name);
        },
        set(this: StObject, value: unknown) {
          Reflect.set(fill(this), name, value);
        },
      });
    }
    return shape;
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
