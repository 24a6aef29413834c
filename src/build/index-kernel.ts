// Indexes kernel/ at build time, so that a machine can load a class, and parse a method, only when it needs them.

import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { ClassRecord, GlobalRecord, KernelIndex, MethodOffsets } from '../runtime/kernel-index.js';
import type { Layout } from '../runtime/shape.js';
import type { ClassNode, ClassSide, Range, Source } from '../syntax/ast.js';
import { parseKernelFile } from '../syntax/parser.js';

interface Found {
  readonly file: string;
  readonly source: Source;
  readonly node: ClassNode;
}

export interface IndexedKernel {
  readonly index: KernelIndex;
  /** What is wrong with the kernel, a line each. */
  readonly faults: string[];
}

function place(source: Source, range: Range): string {
  return `${source.name}:${source.text.slice(0, range.start).split('\n').length}`;
}

function pragmas(node: ClassNode, selector: string): string[] {
  const args = node.pragmas.filter((pragma) => pragma.selector === selector).map((pragma) => pragma.args[0]);
  return args.flatMap((arg) => (arg.type === 'string' || arg.type === 'symbol' ? [arg.value] : []));
}

function readClasses(folder: string, faults: string[]): Found[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.st'));
  return files.sort().flatMap((path) => {
    const file = path.split(sep).join('/');
    const source = { name: `kernel/${file}`, text: readFileSync(join(folder, path), 'utf8') };
    try {
      return parseKernelFile(source).map((node) => ({ file, source, node }));
    } catch (error) {
      const { message, range = { start: 0, end: 0 } } = error as Error & { range?: Range };
      faults.push(`${place(source, range)}: ${message}`);
      return [];
    }
  });
}

/** Definitions, then extensions, then what a dialect overrides. */
function rank({ node }: Found): number {
  return node.superclass !== undefined ? 0 : 1 + pragmas(node, 'dialect:').length;
}

export function indexKernel(folder: string): IndexedKernel {
  const faults: string[] = [];
  const records = new Map<string, ClassRecord & { superclass?: string }>();
  const globals: KernelIndex['globals'] = { '': {} };
  const places = new Map<string, string>();

  /** Answers whether this is the first definition. */
  function claim(what: string, where: string): boolean {
    const first = places.get(what);
    if (first === undefined) places.set(what, where);
    else faults.push(`${where}: ${what} is already defined at ${first}`);
    return first === undefined;
  }

  for (const { file, source, node } of readClasses(folder, faults).sort((a, b) => rank(a) - rank(b))) {
    const className = node.name.name;
    const [dialect] = pragmas(node, 'dialect:');
    const declare = (name: string, global: GlobalRecord): void => {
      globals[dialect ?? ''] ??= {};
      if (claim(dialect ? `${name} (${dialect})` : name, place(source, node))) globals[dialect ?? ''][name] = global;
    };
    if (node.superclass !== undefined) {
      declare(className, { className });
      if (records.has(className)) continue;
      records.set(className, {
        superclass: node.superclass.name,
        layout: pragmas(node, 'shape:')[0] as Layout | undefined,
        category: pragmas(node, 'category:')[0] ?? file.split('/')[0],
        comment: pragmas(node, 'comment:')[0],
        natives: [],
        variables: [],
        classSideVariables: [],
        classVariables: [],
        parts: [],
      });
    }
    const record = records.get(className);
    if (record === undefined) {
      faults.push(`${place(source, node)}: there is no class ${className} to extend`);
      continue;
    }
    for (const name of pragmas(node, 'alias:')) declare(name, { className });
    for (const name of pragmas(node, 'global:')) declare(name, { className, instance: true });
    for (const name of pragmas(node, 'namespace:')) declare(`${name}.${className}`, { className });
    const offsets = (side: ClassSide, holder: string): MethodOffsets =>
      side.methods
        .filter((method) =>
          claim(`${holder}>>${method.selector}${dialect ? ` (${dialect})` : ''}`, place(source, method)),
        )
        .map((method) => [method.selector, method.start]);
    record.natives.push(...pragmas(node, 'native:').flatMap((names) => names.trim().split(/\s+/)));
    record.variables.push(...node.instanceSide.variables.map((variable) => variable.name));
    record.classSideVariables.push(...node.classSide.variables.map((variable) => variable.name));
    record.classVariables.push(...node.classVariables.map((assignment) => assignment.variable.name));
    const [methods, classMethods] = [
      offsets(node.instanceSide, className),
      offsets(node.classSide, `${className} class`),
    ];
    record.parts.push({ file, dialect, methods, classMethods });
  }

  const classes: KernelIndex['classes'] = {};
  for (const [name, { superclass = 'nil', ...record }] of records) {
    if (superclass !== 'nil' && !records.has(superclass))
      faults.push(`${name} inherits from the missing ${superclass}`);
    classes[name] = [superclass === 'nil' ? null : superclass, JSON.stringify(record)];
  }
  return { index: { classes, globals }, faults };
}
