// Lowers the inlined selectors (`ifTrue:`, `whileTrue:`, `to:do:` and their kin) to branches and loops.

import type { SendNode } from '../syntax/ast.js';
import { directionOf, NIL_TESTS } from './inlined-selectors.js';
import { type Expectation, NIL, type Operand, type Sequence } from './ir.js';
import type { Lowering } from './lower.js';

const ONE: Operand = { value: 1 };

/** Leaves the value of the send in a newly claimed register. */
export function lowerInlined(to: Lowering, node: SendNode): number {
  const base = to.top;
  const { selector } = node;
  if (NIL_TESTS.has(selector)) nilTest(to, node);
  else if (selector.startsWith('while') || selector === 'repeat') whileLoop(to, node);
  else if (selector.startsWith('to:') || selector === 'timesRepeat:') countingLoop(to, node);
  else conditional(to, node);
  to.top = base;
  return to.claim();
}

function conditional(to: Lowering, node: SendNode): void {
  const base = to.evaluate(node.receiver);
  const keywords = node.selector.split(':');
  const branch = (keyword: string, shortCircuit: string): Sequence =>
    to.nest(() => {
      const index = keywords.findIndex((each) => each === keyword || each === shortCircuit);
      if (index >= 0) to.inline(node.args[index], [], base);
      else if (keywords[0].startsWith('if')) to.move(base, NIL);
    });
  expecting(
    to,
    node,
    'boolean',
    base,
    () => to.emit({ op: 'if', test: base, yes: branch('ifTrue', 'and'), no: branch('ifFalse', 'or') }),
    () => realSend(to, node, base),
  );
}

function nilTest(to: Lowering, node: SendNode): void {
  const base = to.evaluate(node.receiver);
  const test = to.claim();
  to.emit({ op: 'identical', to: test, operands: [base, NIL], negated: false });
  to.top = test;
  const [yes, no] = ['ifNil', 'ifNotNil'].map((keyword) =>
    to.nest(() => {
      const block = node.args[node.selector.split(':').indexOf(keyword)];
      if (block !== undefined) to.inline(block, [base], base);
    }),
  );
  to.emit({ op: 'if', test, yes, no });
}

function whileLoop(to: Lowering, node: SendNode): void {
  const base = to.top;
  loop(to, node, (leave) => {
    if (node.selector === 'repeat') {
      to.inline(node.receiver, [], null);
      return;
    }
    to.inline(node.receiver, [], base);
    to.claim();
    const complain = (): number => to.send(base, 'mustBeBoolean', node.selectorRange, [base]);
    expecting(to, node, 'boolean', base, () => {}, complain);
    to.top = base;
    const [yes, no] = node.selector.startsWith('whileTrue') ? [[], leave] : [leave, []];
    to.emit({ op: 'if', test: base, yes, no });
    if (node.args.length > 0) to.inline(node.args[0], [], null);
  });
  to.move(base, NIL);
}

function countingLoop(to: Lowering, node: SendNode): void {
  const { args, selectorRange } = node;
  const base = to.evaluate(node.receiver);
  const repeats = node.selector === 'timesRepeat:';
  const limit = repeats ? base : to.evaluate(args[0]);
  const stepNode = args.length === 3 ? args[1] : null;
  const count = (): void => {
    const counter = to.push(repeats ? ONE : base);
    const scratch = to.top;
    loop(to, node, (leave) => {
      const comparison = stepNode !== null && directionOf(stepNode) < 0 ? '>=' : '<=';
      to.emit({ op: 'if', test: to.send(scratch, comparison, selectorRange, [counter, limit]), yes: [], no: leave });
      to.top = scratch;
      to.inline(args[args.length - 1], [counter], null);
      const step = stepNode === null ? ONE : to.evaluate(stepNode);
      to.move(counter, to.send(scratch, '+', selectorRange, [counter, step]));
      to.top = scratch;
    });
  };
  expecting(to, node, repeats ? 'integer' : 'number', base, count, () => realSend(to, node, base));
}

function loop(to: Lowering, node: SendNode, writeBody: (leave: Sequence) => void): void {
  const label = to.newLabel();
  to.routine.loopDepth = Math.max(to.routine.loopDepth, ++to.loopDepth);
  const body = to.nest(() => {
    writeBody([{ op: 'break', label }]);
    to.emit({ op: 'poll', point: to.point('poll', node.selectorRange) });
  });
  to.loopDepth--;
  to.emit({ op: 'labelled', label, body: [{ op: 'loop', body }] });
  to.emit({ op: 'mark', point: to.point('afterLoop', node.selectorRange) });
}

/** Sends the selector after all. The operands evaluated so far are in the registers from `base` up. */
function realSend(to: Lowering, node: SendNode, base: number): void {
  for (const arg of node.args.slice(to.top - base - 1)) to.evaluate(arg);
  const operands = [base, ...node.args.map((_, index) => base + 1 + index)];
  to.send(base, node.selector, node.selectorRange, operands);
}

/** The usual routine holds only the inlined code. The open routine holds the fallback as well. */
function expecting(
  to: Lowering,
  node: SendNode,
  kind: Expectation,
  from: number,
  inlined: () => void,
  fallback: () => void,
): void {
  const { top, routine } = to;
  const point = to.point('expect', node.selectorRange);
  if (!routine.open) {
    to.emit({ op: 'expect', point, kind, from });
    inlined();
    return;
  }
  const test = to.claim();
  to.emit({ op: 'is', to: test, kind, from });
  to.top = top;
  const yes = to.nest(inlined);
  to.top = top;
  to.emit({ op: 'if', test, yes, no: [{ op: 'mark', point }, ...to.nest(fallback)] });
}
