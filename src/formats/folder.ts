// Puts the files of a folder into an order that works whatever they are called: first what they file in; then all
// classes, superclasses first; all methods; the classes' first values; last the remaining statements, file by file.

import { SourceError } from '../syntax/diagnostic.js';
import { type Item, type Program, subclassMessage } from './items.js';

interface NewClass {
  readonly item: Item;
  readonly name: string;
  readonly superclass: string;
}

function plainName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

function newClassIn(item: Item): NewClass | null {
  if (item.kind === 'definition') {
    const { name, superclass } = item.node;
    return superclass ? { item, name: plainName(name.name), superclass: plainName(superclass.name) } : null;
  }
  if (item.kind !== 'evaluation' || item.body.statements.length !== 1) return null;
  const names = subclassMessage(item.body.statements[0]);
  return names && { item, name: names.name, superclass: plainName(names.superclass) };
}

/** The class that a file-out's `Name initialize` or `Name class instanceVariableNames:` is about. */
function subjectOf(item: Item, selector: string): string | null {
  const statement = item.kind === 'evaluation' && item.body.statements.length === 1 ? item.body.statements[0] : null;
  if (statement?.kind !== 'send' || statement.selector !== selector) return null;
  const { receiver } = statement;
  const subject = receiver.kind === 'send' && receiver.selector === 'class' ? receiver.receiver : receiver;
  return subject.kind === 'variable' ? plainName(subject.name) : null;
}

/** `FileStream fileIn: 'base.st'` may bring the superclasses. */
function isFileIn(item: Item): boolean {
  const [statement] = item.kind === 'evaluation' ? item.body.statements : [];
  return statement?.kind === 'send' && statement.selector.startsWith('fileIn') && statement.args[0]?.kind === 'literal';
}

function superclassesFirst(classes: readonly NewClass[]): NewClass[] {
  const byName = new Map(classes.toReversed().map((each) => [each.name, each]));
  const ordered = new Set<NewClass>();
  for (const first of classes) {
    const chain = new Set<NewClass>();
    let next: NewClass | undefined = first;
    while (next !== undefined && !ordered.has(next)) {
      if (chain.has(next)) throw circular(next);
      chain.add(next);
      next = next.superclass === next.name ? undefined : byName.get(next.superclass);
    }
    for (const each of [...chain].reverse()) ordered.add(each);
  }
  return [...ordered];
}

function circular({ item, name }: NewClass): SourceError {
  const range = item.kind === 'evaluation' ? item.body : item.kind === 'definition' ? item.node.name : null;
  return new SourceError(`${name} inherits from itself`, item.source, range ?? { start: 0, end: 0 });
}

export function inLoadOrder(files: readonly Program[]): Program {
  const items = files.flat();
  const classes = superclassesFirst(items.map(newClassIn).filter((each) => each !== null));
  const ranks = new Map(classes.map((each, index) => [each.name, index]));
  const placed = new Set(classes.map((each) => each.item));

  const fileIns: Item[] = [];
  const completions: Item[] = [];
  const initializations: [Item, number][] = [];
  const statements: Item[] = [];
  for (const item of items.filter((each) => !placed.has(each))) {
    const role = item.kind === 'evaluation' ? item.role : null;
    const receiver = item.kind === 'evaluation' ? item.receiver : undefined;
    const rank = ranks.get(receiver ? plainName(receiver.name) : (subjectOf(item, 'initialize') ?? ''));
    if (isFileIn(item)) fileIns.push(item);
    else if (item.kind === 'definition' || role === 'setup' || subjectOf(item, 'instanceVariableNames:'))
      completions.push(item);
    else if (role === 'initialization' || rank !== undefined) initializations.push([item, rank ?? classes.length]);
    else statements.push(item);
  }
  initializations.sort((a, b) => a[1] - b[1]);
  return [...fileIns, ...placed, ...completions, ...initializations.map(([item]) => item), ...statements];
}
