// The function behind a method that names a primitive. Each method gets one of its own, so that V8 sees a single
// target at the call inside and can inline it.

import { ScriptWriter } from '../compiler/script-writer.js';
import { numbered } from '../compiler/snippets.js';
import type { Entry } from './code.js';
import type { Machine } from './machine.js';
import type { Method } from './method.js';
import { FAIL } from './primitive.js';
import { textOf } from './strings.js';
import { type Answer, isArray, isBlock, isString, type Value } from './values.js';

type TailCall = (vm: Machine, depth: number, ...operands: Value[]) => Answer | typeof FAIL;

/** These do call Smalltalk, but as their last act, so they need no frame. */
const TAIL_CALLS = new Map<string, TailCall>([
  ['block.valueWithArguments', (_vm, depth, block, args) => (isArray(args) ? apply(depth, block, args.items) : FAIL)],
  ['object.perform', (vm, depth, receiver, selector, ...args) => perform(vm, depth, receiver, selector, args)],
  [
    'object.performWithArguments',
    (vm, depth, receiver, selector, args) =>
      isArray(args) ? perform(vm, depth, receiver, selector, args.items) : FAIL,
  ],
]);

export function primitiveEntry(method: Method, name: string): Entry {
  const script = new ScriptWriter(method.vm);
  const arity = method.node.parameters.length;
  const operands = numbered('r', 0, arity + 1).join();
  const fallback = `${script.constant(method)}.code.entry(d,${operands})`;
  const build = (body: string): Entry => script.build(method.name, `d,${operands}`, body);
  if (name === 'block.value') {
    const fits = `r0?.shape===${script.constant(method.vm.shapes.block)}&&r0.code.arity===${arity}`;
    return build(`return ${fits}?r0.code.entry(d,${operands}):${fallback}`);
  }
  const orFallback = `return r!==${script.constant(FAIL)}?r:${fallback}`;
  const tailCall = TAIL_CALLS.get(name);
  if (tailCall !== undefined) return build(`const r=${script.constant(tailCall)}(vm,d+32,${operands});${orFallback}`);
  const primitive = method.vm.primitive(name);
  if (primitive === undefined) {
    if (method.node.statements.length > 0) return build(`return ${fallback}`);
    return () => method.vm.signal('Error', `${method.name} names the primitive '${name}', which does not exist`);
  }
  const wrapped = method.vm.wrapPrimitive?.(method, primitive) ?? primitive;
  return build(`let r;try{r=${script.constant(wrapped)}(${operands})}catch(e){return vm.fault(e)}${orFallback}`);
}

function apply(depth: number, block: Value, args: readonly Value[]): Answer | typeof FAIL {
  return isBlock(block) && block.code.arity === args.length ? block.code.entry(depth, block, ...args) : FAIL;
}

function perform(vm: Machine, depth: number, receiver: Value, selector: Value, args: Value[]): Answer | typeof FAIL {
  if (!isString(selector)) return FAIL;
  const text = textOf(selector);
  const link = vm.shapeOf(receiver).passingLink(text);
  return link.arity === args.length ? link.unguarded(depth, receiver, ...args) : FAIL;
}
