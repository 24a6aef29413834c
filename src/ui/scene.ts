// What the pages show: the open windows, the views inside them, and how each last described itself.
//
// A view joins the scene when its parent names it as a child, and leaves when its parent no longer does. Only the
// properties that differ from the last description are sent on, and a new page is sent everything.

import { textOf } from '../runtime/strings.js';
import { doubleOf, isArray, isFloat, isString, type StObject, type Value } from '../runtime/values.js';

export type Json = null | boolean | number | string | Json[];
type Properties = Record<string, Json>;

export interface Update {
  readonly windows: number[];
  readonly views: Properties[];
  readonly gone: number[];
}

interface Node {
  readonly id: number;
  readonly view: StObject;
  parent: Node | null;
  children: Node[];
  readonly properties: Properties;
}

/** Whatever has no place in JSON becomes null. */
function jsonOf(value: Value): Json {
  if (typeof value === 'boolean' || typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  if (isString(value)) return textOf(value);
  if (isArray(value)) return value.items.map(jsonOf);
  return isFloat(value) ? doubleOf(value) : null;
}

export class Scene {
  private readonly nodes = new Map<StObject, Node>();
  private readonly byId = new Map<number, Node>();
  private readonly windowNodes = new Set<Node>();
  private readonly stale = new Set<Node>();
  private changes = new Map<number, Properties>();
  private gone: number[] = [];
  private lastId = 0;

  get windows(): StObject[] {
    return [...this.windowNodes].map((node) => node.view);
  }

  viewWithId(id: number): StObject | undefined {
    return this.byId.get(id)?.view;
  }

  addWindow(view: StObject): void {
    this.windowNodes.add(this.nodeFor(view));
  }

  removeWindow(view: StObject): void {
    const node = this.nodes.get(view);
    if (node !== undefined && this.windowNodes.delete(node)) this.drop(node);
  }

  /** Answers whether the view is on show. */
  invalidate(view: StObject): boolean {
    const node = this.nodes.get(view);
    if (node !== undefined) this.stale.add(node);
    return node !== undefined;
  }

  /** A view that has to describe itself, if any is left. */
  takeStale(): StObject | undefined {
    for (const node of this.stale) {
      this.stale.delete(node);
      return node.view;
    }
    return undefined;
  }

  describe(view: StObject, description: ReadonlyMap<string, Value>): void {
    const node = this.nodes.get(view);
    if (node === undefined) return;
    for (const [name, value] of description) {
      const json = name === 'children' && isArray(value) ? this.adopt(node, value.items as StObject[]) : jsonOf(value);
      if (JSON.stringify(json) === JSON.stringify(node.properties[name])) continue;
      node.properties[name] = json;
      this.changes.set(node.id, { ...this.changes.get(node.id), id: node.id, [name]: json });
    }
  }

  /** What has happened since the last call. */
  takeUpdate(): Update {
    const update = { windows: this.windowIds(), views: [...this.changes.values()], gone: this.gone };
    this.changes = new Map();
    this.gone = [];
    return update;
  }

  everything(): Update {
    const described = [...this.byId.values()].filter((node) => 'kind' in node.properties);
    return {
      windows: this.windowIds(),
      views: described.map(({ id, properties }) => ({ id, ...properties })),
      gone: [],
    };
  }

  private windowIds(): number[] {
    return [...this.windowNodes].map((node) => node.id);
  }

  private nodeFor(view: StObject): Node {
    let node = this.nodes.get(view);
    if (node === undefined) {
      node = { id: ++this.lastId, view, parent: null, children: [], properties: {} };
      this.nodes.set(view, node);
      this.byId.set(node.id, node);
      this.stale.add(node);
    }
    return node;
  }

  private adopt(parent: Node, views: readonly StObject[]): number[] {
    const children = new Set(views.map((view) => this.nodeFor(view)));
    for (const old of parent.children) if (old.parent === parent && !children.has(old)) this.drop(old);
    for (const child of children) child.parent = parent;
    parent.children = [...children];
    return parent.children.map((child) => child.id);
  }

  private drop(node: Node): void {
    this.nodes.delete(node.view);
    this.byId.delete(node.id);
    this.stale.delete(node);
    this.changes.delete(node.id);
    if ('kind' in node.properties) this.gone.push(node.id);
    for (const child of node.children) if (child.parent === node) this.drop(child);
  }
}
