// GNU Smalltalk's bracket syntax for classes. A definition starts like an expression, so each form is recognised by
// looking ahead to its `[`.

import type { AssignmentNode, ClassNode, MethodNode, Pragma, Source, VariableNode } from './ast.js';
import { SourceError } from './diagnostic.js';
import { MethodParser } from './method-parser.js';

interface Side {
  variables: VariableNode[];
  methods: MethodNode[];
}

/** A class node that is still being filled in. */
export interface ClassDraft extends ClassNode {
  end: number;
  readonly pragmas: Pragma[];
  readonly classVariables: AssignmentNode[];
  readonly instanceSide: Side;
  readonly classSide: Side;
}

export function draftClass(name: VariableNode, superclass?: VariableNode): ClassDraft {
  return {
    kind: 'class',
    name,
    superclass,
    pragmas: [],
    classVariables: [],
    instanceSide: { variables: [], methods: [] },
    classSide: { variables: [], methods: [] },
    start: (superclass ?? name).start,
    end: name.end,
  };
}

export function strayMethodError(source: Source, owner: VariableNode, inside: string): SourceError {
  const hint = `write ${inside}, or move this into ${owner.name} extend [ ]`;
  return new SourceError(`a method of ${owner.name} cannot be defined inside ${inside}`, source, owner, hint);
}

export class ClassParser extends MethodParser {
  /** Takes the class definition or extension that starts here, if one does. */
  classDefinition(): ClassNode | null {
    if (!this.at('name')) return null;
    const before = this.previousEnd;
    const draft = this.subclassOrExtension(this.qualifiedName('a class name'));
    if (draft === null) {
      this.seek(before);
      return null;
    }
    this.checkDistinct(draft.instanceSide.variables);
    this.checkDistinct(draft.classSide.variables);
    draft.end = this.previousEnd;
    return draft;
  }

  private subclassOrExtension(first: VariableNode): ClassDraft | null {
    if (this.accept('keyword', 'subclass:')) {
      const name = this.newClassName();
      if (name === null || !this.at('[')) return null;
      const draft = draftClass(name, first);
      this.classBody(draft, draft.instanceSide);
      return draft;
    }

    const draft = draftClass(first);
    const isMeta = this.accept('name', 'class');
    const side = isMeta ? draft.classSide : draft.instanceSide;
    const isExtension = this.accept('name', 'extend');
    if ((isMeta || isExtension) && this.at('[')) this.classBody(draft, side);
    else if (!isExtension && this.acceptOperator('>>') && this.atBracketMethod())
      side.methods.push(this.bracketMethod());
    else return null;
    return draft;
  }

  /** `Name`, or `#Name` as people who are used to the message form write it. */
  private newClassName(): VariableNode | null {
    if (this.at('name')) return this.qualifiedName('a class name');
    const { literal, start, end, text } = this.token;
    if (literal?.type !== 'symbol' || !/^#\w+$/.test(text)) return null;
    this.take();
    return { kind: 'variable', name: literal.value, start, end };
  }

  private atBracketMethod(): boolean {
    let { token } = this;
    if (token.kind === 'name') return this.after().kind === '[';
    if (token.kind !== 'operator' && token.kind !== 'keyword') return false;
    do {
      const argument = this.after(token);
      if (argument.kind !== 'name') return false;
      token = this.after(argument);
    } while (token.kind === 'keyword');
    return token.kind === '[';
  }

  private classBody(draft: ClassDraft, side: Side): void {
    this.open();
    while (!this.at(']') && !this.at('end')) {
      if (!this.accept('.')) this.member(draft, side);
    }
    this.close(']');
  }

  private member(draft: ClassDraft, side: Side): void {
    const { kind, text } = this.token;
    if (this.atBracketMethod()) side.methods.push(this.bracketMethod());
    else if (kind === 'operator' && text.startsWith('|')) side.variables = side.variables.concat(this.variableList());
    else if (kind === 'operator' && text === '<') draft.pragmas.push(this.pragma());
    else if (kind !== 'name') side.methods.push(this.bracketMethod());
    else if (this.after().kind === ':=') draft.classVariables.push(this.classVariable());
    else this.qualifiedMember(draft, side);
  }

  private classVariable(): AssignmentNode {
    const assignment = this.statement() as AssignmentNode;
    if (!this.at('.') && !this.at(']')) {
      throw this.expected(`'.' after the value of the class variable ${assignment.variable.name}`);
    }
    return assignment;
  }

  /** `Name class >> pattern [...]`, `Name >> pattern [...]` or `Name class [...]`. */
  private qualifiedMember(draft: ClassDraft, side: Side): void {
    const owner = this.qualifiedName('a method');
    const isMeta = this.accept('name', 'class');
    const isMethod = this.acceptOperator('>>');
    if (!isMethod && !(isMeta && this.at('['))) {
      throw this.expected(isMeta ? "'>>' or '['" : `'[' to start the body of #${owner.name}`);
    }
    const isOwn = owner.name === 'self' || owner.name.split('.').at(-1) === draft.name.name.split('.').at(-1);
    const target = isOwn ? draft : this.strayDraft(owner, draft);
    if (!isMethod) this.classBody(target, target.classSide);
    else (isMeta ? target.classSide : isOwn ? side : target.instanceSide).methods.push(this.bracketMethod());
  }

  /** Takes the methods that a class's body gives to another class. */
  protected strayDraft(owner: VariableNode, inside: ClassNode): ClassDraft {
    throw strayMethodError(this.source, owner, inside.name.name);
  }
}
