// Pieces of JavaScript that both tiers generate.

import { DEPTH_LIMIT, LIGHTEST_FRAME } from '../runtime/executor.js';
import type { Machine } from '../runtime/machine.js';
import type { Expectation } from './ir.js';
import type { ScriptWriter } from './script-writer.js';

/** Counts fuel; true if the stack must be captured. */
export function pollTest(vm: Machine): string {
  return vm.stress.capture ? '(--vm.fuel<0&&vm.poll(),true)' : '--vm.fuel<0&&vm.poll()';
}

/** Adds a function with this many variables to the depth `d`, which estimates the JavaScript stack in words. */
export function deepen(variables: number): string {
  return `d+=${LIGHTEST_FRAME + variables}`;
}

export function entryTest(vm: Machine): string {
  return `d>${DEPTH_LIMIT}||${pollTest(vm)}`;
}

export function expectationTest(script: ScriptWriter, kind: Expectation, value: string): string {
  if (kind === 'boolean') return `(${value}===true||${value}===false)`;
  if (kind === 'integer') return `${script.constant(Number.isInteger)}(${value})`;
  return `(typeof ${value}==="number"||${value}?.shape===${script.constant(script.vm.shapes.float)})`;
}

/** Reads from a closure that has `count` captures. Index -1 is its receiver. */
export function captureAccess(closure: string, index: number, count: number): string {
  if (index < 2) return `${closure}.${['self', 'a', 'b'][index + 1]}`;
  return count === 3 ? `${closure}.c` : `${closure}.c[${index - 2}]`;
}

/** The operands are the receiver, then the captures. */
export function newBlock(script: ScriptWriter, code: unknown, operands: readonly string[]): string {
  const [self, a = 'null', b = 'null', ...rest] = operands;
  const c = rest.length > 1 ? `[${rest}]` : (rest[0] ?? 'null');
  return `new ${script.constant(script.vm.shapes.block.ready())}(${script.constant(code)},${self},${a},${b},${c})`;
}

export function newCell(script: ScriptWriter, value: string): string {
  return `new ${script.constant(script.vm.shapes.cell.ready())}(${value})`;
}

export function newArray(script: ScriptWriter, items: readonly string[]): string {
  return `new ${script.constant(script.vm.shapes.array.ready())}([${items}])`;
}

/** `r0,r1,...` */
export function numbered(prefix: string, from: number, to: number): string[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, index) => `${prefix}${from + index}`);
}
