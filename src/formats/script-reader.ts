// Reads the top level of a file: statements, declarations, bracket classes, `Eval` and `Namespace current:`.
// Tonel's definitions and the sections of a chunk file can never be mistaken for those, so one pass reads all three
// formats, even mixed.

import type { Body, ClassNode, Expression, Pragma, Source, VariableNode } from '../syntax/ast.js';
import { isCapitalized } from '../syntax/characters.js';
import { type ClassDraft, ClassParser, draftClass } from '../syntax/class-parser.js';
import { Scanner } from '../syntax/scanner.js';
import { readChunkSection } from './chunks.js';
import {
  bodyOf,
  type Definition,
  type Evaluation,
  type Item,
  impliedSend,
  literalAt,
  type Program,
  sendAt,
} from './items.js';
import { readTonel, traitError } from './tonel.js';

/** The loader applies these itself. */
const PLAIN_PRAGMAS = ['comment:', 'category:'];

export class ScriptReader extends ClassParser {
  private readonly items: Item[] = [];
  private readonly lastItems: Item[] = [];
  private readonly strays: Definition[] = [];
  private namespace: readonly string[] = [];
  private isNewChunk = false;

  constructor(source: Source) {
    super(new Scanner(source), /^#!.*/.exec(source.text)?.[0].length);
  }

  program(): Program {
    this.readItems();
    this.expect('end', 'a statement or a class definition');
    return [...this.items, ...this.lastItems];
  }

  define(node: ClassNode, details: Pick<Definition, 'privacy' | 'condition'> = {}): void {
    const { source, namespace } = this;
    this.items.push({ kind: 'definition', node, ...details, source, namespace }, ...this.strays.splice(0));
    for (const pragma of node.pragmas) {
      if (!PLAIN_PRAGMAS.includes(pragma.selector))
        this.evaluate(impliedSend(pragma, pragma.selector, argumentsOf(pragma)), 'setup', node.name);
    }
    for (const assignment of node.classVariables) {
      // The formats that merely name their class variables give them an empty range.
      if (assignment.end > assignment.start) this.evaluate(bodyOf(assignment), 'initialization', node.name);
    }
  }

  evaluate(body: Body, role: Evaluation['role'], receiver?: VariableNode): void {
    this.items.push({ kind: 'evaluation', body, role, receiver, source: this.source, namespace: this.namespace });
  }

  /** Has the class sent `initialize` before the next statement, or at the end of the file. */
  initializeLater(name: VariableNode): void {
    const { source, namespace } = this;
    const body = impliedSend(name, 'initialize');
    this.lastItems.push({ kind: 'evaluation', body, role: 'initialization', receiver: name, source, namespace });
  }

  /** GNU Smalltalk lets a class's body define methods of its superclasses. */
  protected override strayDraft(owner: VariableNode, inside: ClassNode): ClassDraft {
    const node = draftClass(owner);
    this.strays.push({ kind: 'definition', node, heir: inside.name, source: this.source, namespace: this.namespace });
    return node;
  }

  private readItems(): void {
    while (!this.at('end') && !this.at(']')) {
      if (this.accept('!')) this.isNewChunk = true;
      else if (!this.accept('.')) this.readItem();
    }
  }

  private readItem(): void {
    if (readTonel(this) || readChunkSection(this)) return;
    if (this.at('operator') && this.token.text.startsWith('|')) {
      const variables = this.temporaries();
      this.checkDistinct(variables);
      const { source, namespace, isNewChunk: fresh } = this;
      this.items.push({ kind: 'declaration', names: variables.map((each) => each.name), fresh, source, namespace });
    } else if (this.namespace.length > 0 && this.at('operator', '<')) {
      const pragma = this.pragma();
      const current = sendAt(pragma, 'Namespace', 'current');
      this.evaluate(bodyOf(sendAt(pragma, current, pragma.selector, argumentsOf(pragma))), 'setup');
    } else if (!this.readNamespace()) {
      this.refuseLittleSmalltalk();
      const node = this.classDefinition();
      if (node === null) this.readEvaluation();
      else this.define(node);
    }
    this.isNewChunk = false;
  }

  private readEvaluation(): void {
    this.items.push(...this.lastItems.splice(0));
    if (this.at('name', 'Eval') && this.after().kind === '[') {
      this.take();
      this.open();
      this.evaluate(this.body(), 'statement');
      this.close(']');
      return;
    }
    const statement = this.statement();
    if (statement.kind === 'send') {
      const { selector, receiver, args } = statement;
      const usesTraits = /ubclass:uses:/.test(selector) && !(args[1].kind === 'brace' && args[1].elements.length === 0);
      const makesTrait =
        receiver.kind === 'variable' && receiver.name === 'Trait' && selector.startsWith('named:uses:');
      if (usesTraits || makesTrait) throw traitError(this, usesTraits ? args[1] : receiver);
      const isDefinition = this.at('[') && (selector.endsWith('subclass:') || selector === 'extend');
      // The definition's first word has been read as a message to the statement before it.
      if (isDefinition && receiver.kind === 'send') {
        throw this.error("a '.' is missing before this class definition", receiver.selectorRange);
      }
    }
    this.checkEndOfStatement();
    this.evaluate(bodyOf(statement), 'statement');
  }

  private readNamespace(): boolean {
    if (!this.at('name', 'Namespace') || this.after().text !== 'current:') return false;
    const before = this.previousEnd;
    this.seek(this.after().end);
    const name = this.at('name') ? this.qualifiedName('the name of a namespace').name : null;
    if (name === null || !this.at('[')) {
      this.seek(before);
      return false;
    }
    const outer = this.namespace;
    this.namespace = [...outer, ...name.split('.')];
    this.open();
    // An empty declaration, so that even an empty block makes its namespace.
    this.items.push({ kind: 'declaration', names: [], fresh: false, source: this.source, namespace: this.namespace });
    this.readItems();
    this.close(']');
    this.namespace = outer;
    return true;
  }

  private refuseLittleSmalltalk(): void {
    if (this.atLittleSmalltalk())
      throw this.error('this is Little Smalltalk', this.token, 'run it with --dialect little');
  }

  private atLittleSmalltalk(): boolean {
    const { text, firstLine } = this.source;
    if (this.at(')')) return /^\)[eilrs!]/.test(text.slice(this.token.start, this.token.start + 2));
    if (!this.at('name')) return false;
    const next = this.after();
    if (this.token.text === 'Class')
      return (next.kind === 'name' || next.kind === 'keyword') && isCapitalized(next.text);
    // `<-` is a fine selector, but not for a variable of a whole file that never assigns one.
    const isArrow = next.text === '<-' && !isCapitalized(this.token.text);
    return isArrow && firstLine === undefined && !/:=|<-\s*\w+\s*\[/.test(text);
  }
}

/** A pragma is a message to its class or namespace. The argument of `<import: Pool>` is a variable. */
function argumentsOf(pragma: Pragma): Expression[] {
  const { selector, args, start, end } = pragma;
  if (selector === 'import:' && args[0].type === 'symbol')
    return [{ kind: 'variable', name: args[0].value, start, end }];
  return args.map((each) => literalAt(pragma, each));
}
