// Where to stop. A breakpoint on a line belongs to the first statement that starts there, so a line with a block on it
// stops once and not at each turn.

import type { Item, Program } from '../formats/items.js';
import { nodesOf } from '../reflection/methods.js';
import type { Point } from '../runtime/point.js';
import type { Body, Source } from '../syntax/ast.js';
import { positionOf } from '../syntax/diagnostic.js';

export interface Breakpoint {
  readonly id: number;
  /** As the user would write it. */
  readonly place: string;
  /** Smalltalk that must answer true. */
  readonly condition: string | null;
  matches(point: Point): boolean;
}

/** A command that cannot be carried out. */
export class CommandError extends Error {}

function bodiesOf(item: Item): readonly Body[] {
  if (item.kind === 'definition') return [...item.node.instanceSide.methods, ...item.node.classSide.methods];
  return item.kind === 'evaluation' && item.role === 'statement' ? [item.body] : [];
}

function statementStarts(body: Body): number[] {
  const blocks = nodesOf(body).filter((node) => node.kind === 'block');
  return [body, ...blocks].flatMap(({ statements }) => statements.map(({ start }) => start));
}

function isNamed({ name }: Source, file: string): boolean {
  return name === file || name.replaceAll('\\', '/').endsWith(`/${file}`);
}

export class Breakpoints {
  private readonly byId = new Map<number, Breakpoint>();
  /** The answer for each statement that has run, since most have no breakpoint. */
  private known = new WeakMap<Point, readonly Breakpoint[]>();
  private lastId = 0;

  constructor(private readonly programs: readonly Program[]) {}

  get all(): Breakpoint[] {
    return [...this.byId.values()];
  }

  at(point: Point): readonly Breakpoint[] {
    let found = this.known.get(point);
    if (found === undefined) {
      found = this.all.filter((each) => each.matches(point));
      this.known.set(point, found);
    }
    return found;
  }

  /** A line without a statement stands for the next that has one. A file that is not loaded yet is taken on trust. */
  addAtLine(file: string, line: number, condition: string | null): Breakpoint {
    const items = this.programs.flat().filter((item) => isNamed(item.source, file));
    if (items.length === 0) {
      const matches = ({ code: { method }, range }: Point): boolean =>
        isNamed(method.source, file) && positionOf(method.source, range.start).line === line;
      return this.add(`${file}:${line} (once that file is loaded)`, condition, matches);
    }
    const { source } = items[0];
    const starts = items.flatMap(bodiesOf).flatMap(statementStarts);
    const start = starts.sort((a, b) => a - b).find((each) => positionOf(source, each).line >= line);
    if (start === undefined) throw new CommandError(`${source.name} has no statement at or after line ${line}`);
    const matches = ({ code, range }: Point): boolean =>
      code.method.source.name === source.name && range.start === start;
    return this.add(`${source.name}:${positionOf(source, start).line}`, condition, matches);
  }

  /** `name` is as backtraces give it: `Account>>deposit:`. */
  addAtMethod(name: string, condition: string | null): Breakpoint {
    const matches = ({ code: { method }, range }: Point): boolean =>
      method.name === name && range.start === method.node.statements[0].start;
    return this.add(name, condition, matches);
  }

  remove(id: number): void {
    if (!this.byId.delete(id)) throw new CommandError(`there is no breakpoint ${id}`);
    this.known = new WeakMap();
  }

  private add(place: string, condition: string | null, matches: Breakpoint['matches']): Breakpoint {
    const breakpoint = { id: ++this.lastId, place, condition, matches };
    this.byId.set(breakpoint.id, breakpoint);
    this.known = new WeakMap();
    return breakpoint;
  }
}
