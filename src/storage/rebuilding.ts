// The last stage of loading, which Smalltalk drives: proxies turn into their objects, hashed collections are rehashed,
// and objects hear `postLoad`. Parts come before wholes, so a proxy is asked for its object only when what it holds is
// finished, cycles apart.

import type { Machine } from '../runtime/machine.js';
import type { Shape } from '../runtime/shape.js';
import { type ArrayObject, type Block, isObject, type StObject, type Value } from '../runtime/values.js';
import { overrides } from './writer.js';

type Slots = Record<string | number, Value>;
type Place = [slots: Slots, key: string | number];

/** Calls `visit` for each place in the object that holds a value. */
function eachPlace(object: StObject, visit: (...place: Place) => void): void {
  const { layout, info } = object.shape;
  const slots = object as unknown as Slots;
  const visitAll = (items: Value[]): void => {
    for (const index of items.keys()) visit(items as unknown as Slots, index);
  };
  for (const { property } of info.fields) visit(slots, property);
  if (layout === 'pointer') visitAll((object as ArrayObject).items);
  if (layout !== 'block') return;
  for (const key of ['self', 'a', 'b']) visit(slots, key);
  const { c } = object as Block;
  if (Array.isArray(c)) visitAll(c);
  else visit(slots, 'c');
}

/** Most of what is loaded is plain text, which needs nothing and holds nothing. */
function isLeaf({ shape }: StObject): boolean {
  return shape === shape.vm.shapes.string;
}

export class Rebuilding {
  private readonly places = new Map<Value, Place[]>();
  private readonly order: StObject[] = [];
  private readonly needs = new Map<Shape, boolean>();

  /** `outcome` and `holders` are the roots, and `loaded` are the objects that may be looked into. */
  constructor(
    private readonly vm: Machine,
    readonly outcome: ArrayObject,
    holders: readonly StObject[],
    loaded: readonly StObject[],
  ) {
    const roots = [outcome, outcome.items[1] as StObject, ...holders];
    const unvisited = new Set<Value>([...roots, ...loaded]);
    const stack: [object: StObject, isExpanded: boolean][] = roots.map((root) => [root, false]);
    for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
      const [object, isExpanded] = top;
      if (isExpanded) this.order.push(object);
      if (isExpanded || !unvisited.delete(object)) continue;
      if (this.needsSmalltalk(object.shape)) stack.push([object, true]);
      eachPlace(object, (slots, key) => {
        const value = slots[key];
        if (!isObject(value) || isLeaf(value)) return;
        if (value.shape.info.name === 'DumperPlaceholder') this.notePlace(value, [slots, key]);
        if (unvisited.has(value)) stack.push([value, false]);
      });
    }
  }

  /** The placeholders that are left, the hashed collections and the objects with a `postLoad`, parts first. */
  get unfinished(): StObject[] {
    return this.order.filter((object) => object.shape.info.name !== 'DumperPlaceholder' || this.places.has(object));
  }

  replace(placeholder: Value, object: Value): void {
    for (const [slots, key] of this.places.get(placeholder) ?? []) if (slots[key] === placeholder) slots[key] = object;
    this.places.delete(placeholder);
  }

  /** Whether an array of the object's own holds a placeholder, which would be out of reach if it were moved. */
  isWaiting(object: StObject): boolean {
    if (this.places.size === 0) return false;
    return object.shape.info.fields.some(({ property }) =>
      (object[property] as ArrayObject | null)?.items?.some((item) => this.places.has(item)),
    );
  }

  private notePlace(placeholder: Value, place: Place): void {
    const places = this.places.get(placeholder);
    if (places === undefined) this.places.set(placeholder, [place]);
    else places.push(place);
  }

  private needsSmalltalk(shape: Shape): boolean {
    let needs = this.needs.get(shape);
    if (needs === undefined) {
      const { info } = shape;
      const isHashed = info.inheritsFrom(this.vm.classes.named('HashedCollection'));
      // Classes and namespaces, which have state in the host, were found and not loaded.
      const wasLoaded = info.soleInstance === null && info.natives.length === 0;
      needs = wasLoaded && (isHashed || info.name === 'DumperPlaceholder' || overrides(info, 'postLoad'));
      this.needs.set(shape, needs);
    }
    return needs;
  }
}
