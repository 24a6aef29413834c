// Turns the syntax tree of one method or block into the intermediate form.

import type { Routine } from '../runtime/code.js';
import { literalValue } from '../runtime/literals.js';
import { resolveName } from '../runtime/names.js';
import { AccessPoint } from '../runtime/point.js';
import type { BlockNode, Body, Expression, Message, Range, Statement, VariableNode } from '../syntax/ast.js';
import { Builder } from './builder.js';
import { type Field, NIL, type Operand } from './ir.js';
import { lowerInlined } from './lower-inlined.js';
import type { Scopes, Variable } from './scopes.js';

const CELL_VALUE: Field = { property: '_value', index: 1 };
const BINDING_VALUE: Field = { property: '_value', index: 2 };

/** Fills in the routine's instructions, points and registers. */
export function lower(routine: Routine): void {
  new Lowering(routine).lowerRoutine();
}

export class Lowering extends Builder {
  private readonly code = this.routine.code;
  private readonly method = this.code.method;
  private readonly scopes: Scopes = this.code.unit.scopes;
  private readonly registerOf = new Map<Variable, number>();

  lowerRoutine(): void {
    const { routine, code, scopes } = this;
    const { body } = code;
    routine.body = this.nest(() => {
      this.claim();
      const args = body.parameters.map(({ name }) => {
        const register = this.claim();
        this.locals = { name, register, inCell: false, next: this.locals };
        return register;
      });
      this.emit({ op: code.polls ? 'entry' : 'mark', point: this.point(code.polls ? 'poll' : 'start', body) });
      this.locals = null;
      if (!code.isBlock && scopes.home.mentioned) {
        // Both routines of a method reserve the register, so that their frames have one layout.
        routine.homeRegister = this.push(NIL);
        this.registerOf.set(scopes.home, routine.homeRegister);
        if (routine.open || scopes.home.captured) this.emit({ op: 'home', to: routine.homeRegister });
      }
      this.declare(body, args);
      const result = this.statements(body.statements);
      this.emit({ op: 'return', from: code.isBlock || this.method.isScript ? result : 0 });
    });
  }

  /** Runs a block's statements in place, and leaves their value in `to`. */
  inline(block: Expression, args: readonly number[], to: number | null): void {
    const { top, locals } = this;
    this.declare(block as BlockNode, args);
    const result = this.statements((block as BlockNode).statements);
    if (to !== null) this.move(to, result);
    this.top = top;
    this.locals = locals;
  }

  /** Evaluates an expression into a newly claimed register. */
  evaluate(node: Expression): number {
    const direct = this.direct(node);
    if (direct !== null) return this.push(direct);
    const base = this.top;
    switch (node.kind) {
      case 'literal':
        return this.push(this.literal(node));
      case 'variable':
        return this.read(node);
      case 'assignment':
        this.write(node.variable, this.evaluate(node.value));
        this.top = base + 1;
        return base;
      case 'send':
        if (this.scopes.isInlined(node)) return lowerInlined(this, node);
        return this.message(base, node, this.operands([node.receiver, ...node.args]), isSuper(node.receiver));
      case 'cascade':
        this.evaluate(node.receiver);
        for (const part of node.parts) {
          this.top = base + 1;
          part.forEach((message, index) => {
            const operands = [index === 0 ? base : base + 1, ...this.operands(message.args)];
            this.message(base + 1, message, operands, index === 0 && isSuper(node.receiver));
          });
        }
        this.move(base, base + 1);
        this.top = base + 1;
        return base;
      case 'brace': {
        const operands = this.operands(node.elements);
        this.top = base;
        this.emit({ op: 'array', to: this.claim(), operands });
        return base;
      }
      case 'block': {
        const operands = [this.self(), ...this.scopes.of(node).free.map((variable) => this.holder(variable))];
        this.top = base;
        this.emit({ op: 'block', to: this.claim(), code: this.code.unit.codeOf(node), operands });
        return base;
      }
    }
  }

  private declare(body: Body, args: readonly number[]): void {
    this.scopes.of(body).variables.forEach((variable, index) => {
      const from = index < body.parameters.length ? args[index] : NIL;
      const inCell = variable.changes && (variable.captured || this.routine.open);
      const register = typeof from === 'number' && !variable.assigned ? from : this.push(from);
      if (inCell) this.emit({ op: 'cell', to: register, from: register });
      this.registerOf.set(variable, register);
      this.locals = { name: variable.name, register, inCell, next: this.locals };
    });
  }

  private statements(statements: readonly Statement[]): Operand {
    const base = this.top;
    let result = NIL;
    for (const statement of statements) {
      this.top = base;
      this.emit({ op: 'statement', point: this.point('statement', statement) });
      if (statement.kind !== 'return') result = this.direct(statement) ?? this.evaluate(statement);
      else if (!this.code.isBlock) {
        this.emit({ op: 'return', from: this.direct(statement.value) ?? this.evaluate(statement.value) });
        return NIL;
      } else {
        const from = this.evaluate(statement.value);
        const home = this.holder(this.scopes.home);
        this.top = base;
        this.emit({ op: 'returnHome', point: this.point('return', statement), home, from });
        // Reached only if the home is gone and the error is resumed.
        this.emit({ op: 'return', from: this.claim() });
        return NIL;
      }
    }
    return result;
  }

  /** The operand for an expression that needs no instruction. */
  private direct(node: Expression): Operand | null {
    if (node.kind === 'literal') return this.literal(node);
    if (node.kind !== 'variable') return null;
    const variable = this.scopes.variable(node);
    if (variable !== undefined) return this.inCell(variable) ? null : (this.registerOf.get(variable) ?? null);
    return !this.code.isBlock && (node.name === 'self' || node.name === 'super') ? 0 : null;
  }

  private literal(node: Expression & { kind: 'literal' }): Operand {
    const { literals } = this.code.unit;
    if (!literals.has(node)) literals.set(node, literalValue(this.method, node.literal));
    return { value: literals.get(node) ?? null };
  }

  /** An operand is copied to a register of its own if a later one could change it. */
  private operands(nodes: readonly Expression[]): Operand[] {
    const direct = nodes.map((node) => this.direct(node));
    const last = direct.lastIndexOf(null);
    return nodes.map((node, index) => (index <= last ? this.evaluate(node) : (direct[index] as Operand)));
  }

  private message(base: number, message: Message, operands: readonly Operand[], toSuper: boolean): number {
    const { selector } = message;
    if (selector !== '==' && selector !== '~~') {
      return this.send(base, selector, message.selectorRange, operands, toSuper);
    }
    this.top = base;
    this.emit({ op: 'identical', to: this.claim(), operands, negated: selector === '~~' });
    return base;
  }

  private self(): number {
    return this.code.isBlock ? this.capture(-1) : 0;
  }

  private capture(index: number): number {
    const to = this.claim();
    this.emit({ op: 'capture', to, index });
    return to;
  }

  /** The register with a variable's value, or with its cell if it has one. */
  private holder(variable: Variable): number {
    return this.registerOf.get(variable) ?? this.capture(this.code.captures.indexOf(variable));
  }

  private inCell(variable: Variable): boolean {
    return variable.changes && (variable.captured || this.routine.open || !this.registerOf.has(variable));
  }

  /** Where a name that is not in a register keeps its value. */
  private place(node: VariableNode): [object: Operand, field: Field] {
    const variable = this.scopes.variable(node);
    if (variable !== undefined) return [this.holder(variable), CELL_VALUE];
    const found = resolveName(this.method, node.name, this.scopes.assignedNames.has(node.name));
    return 'property' in found ? [this.self(), found] : [{ value: found }, BINDING_VALUE];
  }

  private accessPoint(node: VariableNode, field: Field): AccessPoint {
    const point = new AccessPoint(this.routine, 'access', node, this.top, this.locals);
    const { holder, vm } = this.method;
    if ('name' in field && !holder.isKernel) point.floatField = vm.floatFields.of(holder, field.property);
    return point;
  }

  private read(node: VariableNode): number {
    const base = this.top;
    const variable = this.scopes.variable(node);
    if (variable !== undefined && !this.inCell(variable)) return this.holder(variable);
    if (node.name === 'self' || node.name === 'super') return this.self();
    if (node.name === 'thisContext') return this.send(base, 'privateThisContext', node, [NIL]);
    if (this.isPath(node)) return this.send(base, 'privateMemberAt:', node, this.pathOperands(node));
    const [object, field] = this.place(node);
    this.top = base;
    this.emit({ op: 'load', point: this.accessPoint(node, field), object, field });
    return this.claim();
  }

  private write(node: VariableNode, from: number): void {
    const variable = this.scopes.variable(node);
    if (variable !== undefined && !this.inCell(variable)) this.move(this.holder(variable), from);
    else if (this.isPath(node)) this.send(from + 1, 'privateMemberAt:put:', node, [...this.pathOperands(node), from]);
    else {
      const [object, field] = this.place(node);
      this.top = from + 1;
      this.emit({ op: 'store', point: this.accessPoint(node, field), object, field, from });
    }
  }

  /** `Outer.Inner` asks a namespace or a class for its member, unless the kernel has a class of that whole name. */
  private isPath({ name }: VariableNode): boolean {
    return name.includes('.') && !this.method.vm.kernel.knows(name);
  }

  private pathOperands(node: VariableNode & Range): Operand[] {
    const dot = node.name.lastIndexOf('.');
    const outer = this.read({ ...node, name: node.name.slice(0, dot) });
    return [outer, { value: this.method.vm.symbol(node.name.slice(dot + 1)) }];
  }
}

function isSuper(node: Expression): boolean {
  return node.kind === 'variable' && node.name === 'super';
}
