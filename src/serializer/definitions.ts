// What one machine tells another about its program: plain data, from which the other builds the same classes and
// methods. A method goes as its syntax tree, so it does not matter which format or dialect it was written in, and both
// machines number its blocks and points alike.
//
// Snapshots store the definitions of classes, tables, names and imports as they are, so those forms must stay readable.

import type { Privacy } from '../reflection/privacy.js';
import type { Layout } from '../runtime/shape.js';
import type { MethodNode, Source } from '../syntax/ast.js';
import type { Description } from './format.js';

export interface ClassDefinition {
  readonly kind: 'class';
  readonly key: string;
  readonly name: string;
  readonly superclass: string | null;
  readonly layout: Layout;
  readonly variables: readonly string[];
  /** Where instances keep those variables, for machines that share instances. */
  readonly properties?: readonly `_${string}`[];
  readonly classSideVariables: readonly string[];
  readonly category: string | null;
  readonly comment: string | null;
  readonly environment: string;
  readonly pools: readonly string[];
}

/** A namespace or a pool. */
export interface TableDefinition {
  readonly kind: 'table';
  readonly key: string;
  readonly parent: string | null;
  readonly name: string | null;
}

/** A name is declared in a table, or removed from it. */
export interface NameDefinition {
  readonly kind: 'name';
  readonly table: string;
  readonly name: string;
  readonly isDeclared: boolean;
}

/** The pools whose variables are visible inside a namespace. */
export interface ImportsDefinition {
  readonly kind: 'imports';
  readonly table: string;
  readonly pools: readonly string[];
}

export interface SourceDefinition {
  readonly kind: 'source';
  readonly key: string;
  readonly source: Source;
}

/** A method or a statement of a script, not necessarily installed. */
export interface MethodDefinition {
  readonly kind: 'method';
  readonly key: string;
  readonly holder: string;
  readonly selector: string;
  readonly source: string;
  /** See `treeToText`. It stays text until the method first runs. */
  readonly tree: string;
  readonly category: string | null;
  readonly environment: string | null;
  /** For a script: the variables of its own that it names. */
  readonly variables: readonly (readonly [name: string, variable: Description])[] | null;
}

/** A selector now means this method, or none. */
export interface SelectorDefinition {
  readonly kind: 'selector';
  readonly holder: string;
  readonly selector: string;
  readonly method: string | null;
  readonly privacy: Privacy;
}

export type Definition =
  | ClassDefinition
  | TableDefinition
  | NameDefinition
  | ImportsDefinition
  | SourceDefinition
  | MethodDefinition
  | SelectorDefinition;

/** JSON, with the numbers that it lacks spelled out. */
export function treeToText(node: MethodNode): string {
  return JSON.stringify(node, (_key, value: unknown) => {
    if (typeof value === 'bigint') return { $integer: value.toString() };
    if (Object.is(value, -0)) return { $float: '-0' };
    return typeof value === 'number' && !Number.isFinite(value) ? { $float: String(value) } : value;
  });
}

export function treeFromText(text: string): MethodNode {
  return JSON.parse(text, (_key, value: { $integer?: string; $float?: string } | null) => {
    if (value?.$integer !== undefined) return BigInt(value.$integer);
    return value?.$float === undefined ? value : Number(value.$float);
  });
}
