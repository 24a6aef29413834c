// Methods and blocks as source text, which is the one form of code that every later release can read.

import type { Variable } from '../compiler/scopes.js';
import { parseLittleBody } from '../little/reader.js';
import type { Code } from '../runtime/code.js';
import { Method } from '../runtime/method.js';
import { VariableTable } from '../runtime/variable-table.js';
import type { MethodNode, Range, Source, Statement, VariableNode } from '../syntax/ast.js';
import { positionOf } from '../syntax/diagnostic.js';
import { parseBody } from '../syntax/parser.js';
import { damaged } from './container.js';
import type { Finding, Naming } from './format.js';

export interface StoredSource {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly lineComments?: boolean;
  readonly dialect?: 'little';
}

interface StoredBlock {
  readonly source: StoredSource;
  /** The method that it was written in. */
  readonly holder: string;
  readonly selector: string;
  readonly kind: 'method' | 'kernel' | 'script';
  readonly environment: string | null;
  /** The outer variables that it holds copies of, and those that it holds in cells. */
  readonly copies: string[];
  readonly cells: string[];
}

export function storedSource({ source }: Method, { start, end }: Range): StoredSource {
  const { line } = positionOf(source, start);
  return {
    file: source.name,
    line,
    text: source.text.slice(start, end),
    lineComments: source.lineComments,
    dialect: source.dialect,
  };
}

export function sourceFrom({ file, line, text, lineComments, dialect }: StoredSource): Source {
  return { name: file, text, firstLine: line, lineComments, dialect };
}

export function blockToText(code: Code, naming: Naming): string {
  const { method } = code;
  const outer = code.captures.filter(({ name }) => name !== '^');
  const names = (variables: Variable[]): string[] => variables.map(({ name }) => name);
  const block: StoredBlock = {
    source: storedSource(method, code.body),
    holder: naming.classKey(method.holder),
    selector: method.selector,
    kind: method.isScript ? 'script' : method.isKernel ? 'kernel' : 'method',
    environment: method.environment && naming.tableKey(method.environment),
    copies: names(outer.filter(({ changes }) => !changes)),
    cells: names(outer.filter(({ changes }) => changes)),
  };
  return JSON.stringify(block);
}

/** Compiles the block inside a method of its own, which never runs and only declares the block's outer variables. */
export function blockFromText(text: string, finding: Finding): Code {
  const { source: stored, holder, selector, kind, environment, copies, cells }: StoredBlock = JSON.parse(text);
  const source = sourceFrom(stored);
  const [block] = (source.dialect === 'little' ? parseLittleBody : parseBody)(source).statements;
  if (block?.kind !== 'block') throw damaged('the source of a block is no block');
  const range = { start: block.start, end: block.end };
  const variable = (name: string): VariableNode => ({ kind: 'variable', name, ...range });
  // An assignment after the block is what makes the compiler keep a variable in a cell.
  const change = (name: string): Statement => ({
    kind: 'assignment',
    variable: variable(name),
    value: variable(name),
    ...range,
  });
  const node: MethodNode = {
    kind: 'method',
    selector,
    pragmas: [],
    parameters: copies.map(variable),
    temporaries: cells.map(variable),
    statements: [block, ...cells.map(change)],
    ...range,
  };
  const method = new Method(finding.classFor(holder), selector, { source, node }, kind === 'kernel');
  if (kind === 'script') method.variables = new VariableTable(method.vm);
  if (environment !== null) method.environment = finding.tableFor(environment);
  return method.unit.codeOf(block);
}
