// The ways into the parser for text whose form is known. Each answers a tree or throws a SourceError.
// Whole files, whose format has to be recognised, are read by src/formats.

import type { Body, ClassNode, MethodNode, Source } from './ast.js';
import { ClassParser } from './class-parser.js';
import { SourceError } from './diagnostic.js';
import { ExpressionParser } from './expression-parser.js';
import { MethodParser } from './method-parser.js';
import { Scanner } from './scanner.js';

/** A file of nothing but class definitions and extensions in bracket syntax. */
export function parseKernelFile(source: Source): ClassNode[] {
  const parser = new ClassParser(new Scanner(source));
  const classes: ClassNode[] = [];
  while (!parser.at('end')) {
    const node = parser.classDefinition();
    if (node === null) throw parser.expected('a class definition or extension');
    classes.push(node);
  }
  return classes;
}

/** The bracket method whose pattern starts at the offset. Nothing after its `]` is scanned. */
export function parseMethodAt(source: Source, start: number): MethodNode {
  return new MethodParser(new Scanner(source), start).bracketMethod();
}

/** A text that is one method, with or without brackets around its body. */
export function parseMethod(source: Source): MethodNode {
  const parser = new MethodParser(new Scanner(source));
  parser.pattern();
  if (!parser.at('[')) return wholeMethod(source, false);
  try {
    return wholeMethod(source, true);
  } catch (asBrackets) {
    // The body may merely start with a block: `run [self step] repeat`.
    try {
      return wholeMethod(source, false);
    } catch (asPlain) {
      const gotFurther =
        asPlain instanceof SourceError &&
        asBrackets instanceof SourceError &&
        asPlain.range.start > asBrackets.range.start;
      throw gotFurther ? asPlain : asBrackets;
    }
  }
}

function wholeMethod(source: Source, hasBrackets: boolean): MethodNode {
  const parser = new MethodParser(new Scanner(source));
  const method = hasBrackets ? parser.bracketMethod() : parser.plainMethod();
  parser.expect('end', 'the end of the method');
  return method;
}

/** A text of temporaries and statements. */
export function parseBody(source: Source): Body {
  const parser = new ExpressionParser(new Scanner(source));
  const body = parser.body();
  parser.expect('end', 'a statement');
  return body;
}
