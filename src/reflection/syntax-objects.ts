// Turns the parser's trees into Smalltalk objects, under the class names that Pharo's tools use. See kernel/syntax/.

import { literalValue } from '../runtime/literals.js';
import type { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { isArray, isObject, type StObject, type Value } from '../runtime/values.js';
import type { Body, CascadeNode, Literal, Message, Pragma, Range, Statement } from '../syntax/ast.js';
import { sourceOf } from './methods.js';

export class TreeBuilder {
  private readonly vm: Machine;
  private readonly text: string;
  /** For each offset into the text, the code points before it. Null when the two are the same. */
  private readonly positions: number[] | null = null;

  constructor(private readonly method: Method) {
    this.vm = method.vm;
    this.text = sourceOf(method);
    if (/[\ud800-\udfff]/.test(this.text)) {
      const counts = [...this.text].flatMap((character, index) => Array(character.length).fill(index));
      this.positions = [...counts, counts[counts.length - 1] + 1];
    }
  }

  methodNode(): StObject {
    const { node } = this.method;
    return this.node('RBMethodNode', node, {
      selector: this.vm.symbol(node.selector),
      arguments: this.list(node.parameters),
      pragmas: this.vm.newArray(node.pragmas.map((pragma) => this.pragma(pragma))),
      body: this.sequence(node),
      source: this.vm.newString(this.text),
    });
  }

  private position(offset: number): number {
    const relative = offset - this.method.node.start;
    return this.positions?.[relative] ?? relative;
  }

  /** The nodes among the parts become its children. */
  private node(className: string, range: Range, parts: Record<string, Value>): StObject {
    const node = this.vm.classes.named(className).shape.create();
    node._start = this.position(range.start) + 1;
    node._stop = this.position(range.end);
    for (const [name, part] of Object.entries(parts)) {
      node[`_${name}`] = part;
      if (name === 'value' && className.startsWith('RBLiteral')) continue;
      for (const child of isArray(part) ? part.items : [part]) {
        if (isObject(child) && child._parent === null) child._parent = node;
      }
    }
    return node;
  }

  private list(nodes: readonly Statement[]): Value {
    return this.vm.newArray(nodes.map((node) => this.statement(node)));
  }

  private sequence({ temporaries, statements, end }: Body): StObject {
    const all = [...temporaries, ...statements];
    const range = { start: all[0]?.start ?? end, end: all.at(-1)?.end ?? end };
    return this.node('RBSequenceNode', range, {
      temporaries: this.list(temporaries),
      statements: this.list(statements),
    });
  }

  private literal(literal: Literal, range: Range): StObject {
    const value = literalValue(this.method, literal);
    if (literal.type !== 'array') return this.node('RBLiteralValueNode', range, { value });
    const contents = this.vm.newArray(literal.value.map((element) => this.literal(element, range)));
    return this.node('RBLiteralArrayNode', range, { value, contents });
  }

  private pragma(pragma: Pragma): StObject {
    return this.node('RBPragmaNode', pragma, {
      selector: this.vm.symbol(pragma.selector),
      arguments: this.vm.newArray(pragma.args.map((argument) => this.literal(argument, pragma))),
    });
  }

  private message(receiver: StObject, message: Message, start: number): StObject {
    const end = message.args.at(-1)?.end ?? message.selectorRange.end;
    const parts = { receiver, selector: this.vm.symbol(message.selector), arguments: this.list(message.args) };
    return this.node('RBMessageNode', 'kind' in message ? (message as Statement) : { start, end }, parts);
  }

  private cascade(node: CascadeNode): StObject {
    const receiver = this.statement(node.receiver);
    const messages = node.parts.map((chain, index) => {
      const start = index === 0 ? node.start : chain[0].selectorRange.start;
      return chain.reduce((target, message) => this.message(target, message, start), receiver);
    });
    return this.node('RBCascadeNode', node, { receiver, messages: this.vm.newArray(messages) });
  }

  private statement(node: Statement): StObject {
    switch (node.kind) {
      case 'literal':
        return this.literal(node.literal, node);
      case 'variable':
        return this.node('RBVariableNode', node, { name: this.vm.symbol(node.name) });
      case 'assignment':
        return this.node('RBAssignmentNode', node, {
          variable: this.statement(node.variable),
          value: this.statement(node.value),
        });
      case 'return':
        return this.node('RBReturnNode', node, { value: this.statement(node.value) });
      case 'send':
        return this.message(this.statement(node.receiver), node, node.start);
      case 'cascade':
        return this.cascade(node);
      case 'brace':
        return this.node('RBArrayNode', node, { statements: this.list(node.elements) });
      case 'block':
        return this.node('RBBlockNode', node, { arguments: this.list(node.parameters), body: this.sequence(node) });
    }
  }
}
