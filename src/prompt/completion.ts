// What Tab offers: globals and variables where an expression starts, and after one the selectors that it understands.

import type { ClassInfo } from '../runtime/class-info.js';
import type { Machine } from '../runtime/machine.js';
import type { VariableTable } from '../runtime/variable-table.js';

const WORD = /[\p{L}_][\p{L}\p{N}_]*$/u;
const PSEUDO_VARIABLES = ['nil', 'true', 'false', 'self', 'thisContext'];
/** How the text of a literal ends, and its class. */
const LITERALS: readonly [RegExp, string][] = [
  [/#[\w:]+$/, 'Symbol'],
  [/\$.$/u, 'Character'],
  [/'$/, 'String'],
  [/\d\.\d+$/, 'Float'],
  [/\b\d+$/, 'SmallInteger'],
  [/]$/, 'BlockClosure'],
  [/}$|#\([^()]*\)$/, 'Array'],
];

export class Completion {
  constructor(
    private readonly vm: Machine,
    private readonly variables: VariableTable,
  ) {}

  /** The candidates for the word that ends the line, and that word. */
  complete(line: string): [string[], string] {
    const word = WORD.exec(line)?.[0] ?? '';
    const before = line.slice(0, line.length - word.length).trimEnd();
    if (word === '' && before === '') return [[], word];
    const followsReceiver = /[\p{L}\p{N}_)\]}';#]$|\$.$/u.test(before);
    const names = followsReceiver ? this.selectorsAfter(before) : this.variableNames();
    return [[...new Set(names)].filter((name) => name.startsWith(word)).sort(), word];
  }

  private variableNames(): string[] {
    return [...this.variables.names(), ...this.vm.globals.names(), ...PSEUDO_VARIABLES];
  }

  /** A keyword at a time, since an argument comes after each. */
  private selectorsAfter(before: string): string[] {
    const receiver = this.classOfLast(before);
    const isArgument = /:/.test(before.split(/[.([]/).at(-1)?.replaceAll(':=', '') ?? '');
    const keywordsOf = (selector: string): string[] => selector.match(/[^:]+:?/g) ?? [];
    const own = receiver && publicSelectors(ancestry(receiver)).map((selector) => keywordsOf(selector)[0]);
    if (own !== undefined && !isArgument) return own;
    const all = publicSelectors(this.vm.classes.all().flatMap((info) => [info, info.meta])).flatMap(keywordsOf);
    return own === undefined ? all : [...own, ...all.filter((each) => each.endsWith(':'))];
  }

  private classOfLast(before: string): ClassInfo | undefined {
    const { vm } = this;
    const literal = LITERALS.find(([ending]) => ending.test(before));
    if (literal !== undefined) return vm.classes.named(literal[1]);
    const name = WORD.exec(before)?.[0] ?? '';
    const binding = this.variables.find(name) ?? vm.globals.find(name);
    return binding && vm.shapeOf(binding._value).info;
  }
}

function ancestry(info: ClassInfo): ClassInfo[] {
  return info.superclass === null ? [info] : [info, ...ancestry(info.superclass)];
}

function publicSelectors(classes: readonly ClassInfo[]): string[] {
  return classes.flatMap((info) => [...info.methods.keys()]).filter((selector) => /^(?!private)\p{L}/u.test(selector));
}
