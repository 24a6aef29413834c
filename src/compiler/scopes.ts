// Resolves the local names of a method, and finds what each block captures.
//
// Inlined blocks are analysed like real ones, because each may become real: an inlined selector sent to an unexpected
// receiver passes true blocks (see open-routine.ts).

import type { BlockNode, Body, Expression, SendNode, Statement, VariableNode } from '../syntax/ast.js';
import { inlinedBlocks } from './inlined-selectors.js';

export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  assigned: boolean;
  /** Named inside some nested block, inlined or not. */
  mentioned: boolean;
  /** Named inside a nested block that is not inlined. */
  captured: boolean;
  /** May change after a block has taken it, so blocks need a cell and not a copy. */
  changes: boolean;
}

export interface Scope {
  readonly body: Body;
  readonly outer: Scope | null;
  readonly inlined: boolean;
  /** The parameters, then the temporaries. */
  readonly variables: Variable[];
  /** Outer variables named here or deeper, in the order in which a closure holds them. */
  readonly free: Variable[];
}

export class Scopes {
  /** Every block literal, in the order of the source. */
  readonly blocks: BlockNode[] = [];
  /** The method's activation, treated as a variable that a `^` inside a block mentions. */
  readonly home: Variable;
  /** Names that are assigned and are not local. */
  readonly assignedNames = new Set<string>();
  private readonly scopes = new Map<Body, Scope>();
  private readonly references = new Map<VariableNode, Variable>();
  private readonly inlinedSends = new Set<SendNode>();

  constructor(
    method: Body,
    private readonly nilTests: boolean,
  ) {
    const scope = this.open(method, null, false);
    this.home = newVariable('^', scope);
    for (const statement of method.statements) this.visit(statement, scope);
  }

  of(body: Body): Scope {
    return this.scopes.get(body) as Scope;
  }

  /** The local that a name refers to, if it is one. */
  variable(node: VariableNode): Variable | undefined {
    return this.references.get(node);
  }

  isInlined(send: SendNode): boolean {
    return this.inlinedSends.has(send);
  }

  private open(body: Body, outer: Scope | null, inlined: boolean): Scope {
    const scope: Scope = { body, outer, inlined, variables: [], free: [] };
    for (const { name } of [...body.parameters, ...body.temporaries]) scope.variables.push(newVariable(name, scope));
    this.scopes.set(body, scope);
    return scope;
  }

  private visit(node: Statement, scope: Scope): void {
    switch (node.kind) {
      case 'literal':
        break;
      case 'variable':
        this.refer(node, scope);
        break;
      case 'assignment': {
        this.visit(node.value, scope);
        const variable = this.refer(node.variable, scope);
        if (variable === undefined) this.assignedNames.add(node.variable.name);
        else {
          variable.assigned = true;
          variable.changes ||= variable.mentioned;
        }
        break;
      }
      case 'return':
        this.visit(node.value, scope);
        mention(this.home, scope);
        break;
      case 'send': {
        const blocks = inlinedBlocks(node, this.nilTests);
        if (blocks !== null) this.inlinedSends.add(node);
        for (const each of [node.receiver, ...node.args]) {
          if (blocks?.includes(each)) this.visitBlock(each as BlockNode, scope, true);
          else this.visit(each, scope);
        }
        break;
      }
      case 'cascade':
        this.visit(node.receiver, scope);
        for (const message of node.parts.flat()) this.visitAll(message.args, scope);
        break;
      case 'brace':
        this.visitAll(node.elements, scope);
        break;
      case 'block':
        this.visitBlock(node, scope, false);
        break;
    }
  }

  private visitAll(nodes: readonly Expression[], scope: Scope): void {
    for (const node of nodes) this.visit(node, scope);
  }

  private visitBlock(block: BlockNode, outer: Scope, inlined: boolean): void {
    this.blocks.push(block);
    const scope = this.open(block, outer, inlined);
    for (const statement of block.statements) this.visit(statement, scope);
  }

  private refer(node: VariableNode, from: Scope): Variable | undefined {
    for (let scope: Scope | null = from; scope !== null; scope = scope.outer) {
      const variable = scope.variables.findLast((each) => each.name === node.name);
      if (variable === undefined) continue;
      mention(variable, from);
      this.references.set(node, variable);
      return variable;
    }
    return undefined;
  }
}

function newVariable(name: string, scope: Scope): Variable {
  return { name, scope, assigned: false, mentioned: false, captured: false, changes: false };
}

function mention(variable: Variable, from: Scope): void {
  for (let scope = from; scope !== variable.scope; scope = scope.outer as Scope) {
    variable.mentioned = true;
    variable.captured ||= !scope.inlined;
    if (!scope.free.includes(variable)) scope.free.push(variable);
  }
}
