// Arithmetic in place. Each operation covers the common case only; the primitive or its Smalltalk fallback does the
// rest, such as overflow into large integers and division by zero.

import { OPERAND } from '../runtime/point.js';
import type { Intrinsic } from './intrinsics.js';
import type { Send } from './sends.js';
import { constant, type Term } from './terms.js';

type Fail = () => void;
type IntegerOperation = (send: Send, a: string, b: string, fail: Fail) => Term;

const OPERATORS: Readonly<Record<string, string>> = { add: '+', subtract: '-', multiply: '*', divide: '/' };

const COMPARISONS: Readonly<Record<string, [operator: string, fold: (a: number, b: number) => boolean]>> = {
  less: ['<', (a, b) => a < b],
  greater: ['>', (a, b) => a > b],
  lessOrEqual: ['<=', (a, b) => a <= b],
  greaterOrEqual: ['>=', (a, b) => a >= b],
  equal: ['===', (a, b) => a === b],
  notEqual: ['!==', (a, b) => a !== b],
};

function integer({ to }: Send, expression: string): Term {
  return to.define(expression, to.vm.shapes.smallInteger);
}

/** The first test is the one that V8 can drop, having seen only 32-bit results. */
function checked(send: Send, expression: string, fail: Fail): Term {
  const { to } = send;
  const result = integer(send, expression);
  const name = to.tagged(result);
  to.when(`(${name}|0)!==${name}&&!${to.constant(Number.isSafeInteger)}(${name})`, fail);
  return result;
}

function constantArgument({ operands }: Send): number {
  return operands[1].form === 'constant' ? (operands[1].value as number) : Number.NaN;
}

/** `+0` turns the -0 that JavaScript gives for some products and remainders into 0. */
function dividing(expression: (send: Send, a: string, b: string) => string): IntegerOperation {
  return (send, a, b, fail) => {
    if (!(constantArgument(send) > 0)) send.to.when(`${b}===0`, fail);
    return integer(send, expression(send, a, b));
  };
}

function modulo(send: Send, a: string, b: string): string {
  const rest = send.to.define(`${a}%${b}`).name;
  const wraps = constantArgument(send) > 0 ? `${rest}<0` : `(${b}>0?${rest}<0:${rest}>0)`;
  return `${wraps}?${rest}+${b}:${rest}+0`;
}

/** Beyond 32 bits, the halves are done apart. */
function bitwise(operator: '&' | '|' | '^'): IntegerOperation {
  return (send, a, b) => {
    const mask = constantArgument(send);
    if (operator === '&' && mask >= 0 && mask <= 0xffffffff)
      return integer(send, `(${a}&${b})${mask > 0x7fffffff ? '>>>0' : ''}`);
    const floor = send.to.constant(Math.floor);
    const wide = `(${floor}(${a}/4294967296)${operator}${floor}(${b}/4294967296))*4294967296+((${a}${operator}${b})>>>0)`;
    const result = `(${a}|0)===${a}&&(${b}|0)===${b}?${a}${operator}${b}:${wide}`;
    return integer(send, result);
  };
}

const POWERS: readonly number[] = Array.from({ length: 54 }, (_, exponent) => 2 ** exponent);

function shift(send: Send, a: string, b: string, fail: Fail): Term {
  const { to } = send;
  const by = constantArgument(send);
  const [floor, powers] = [to.constant(Math.floor), to.constant(POWERS)];
  if (by >= 0 && by < 54) return checked(send, `${a}*${POWERS[by]}`, fail);
  if (by < 0 && by > -32) return integer(send, `(${a}|0)===${a}?${a}>>${-by}:${floor}(${a}/${POWERS[-by]})`);
  to.when(`${b}>53||${b}<-53`, fail);
  const left = `(${b}<31?${a}*(1<<${b}):${a}*${powers}[${b}])`;
  const right = `(${a}|0)===${a}&&${b}>-32?${a}>>-${b}:${floor}(${a}/${powers}[-${b}])`;
  return checked(send, `${b}>=0?${left}:${right}`, fail);
}

// The quotient of two safe integers never rounds across an integer, so `floor` and `trunc` of it are exact.
const INTEGER_OPERATIONS: Readonly<Record<string, IntegerOperation>> = {
  add: (send, a, b, fail) => checked(send, `${a}+${b}`, fail),
  subtract: (send, a, b, fail) => checked(send, `${a}-${b}`, fail),
  multiply: (send, a, b, fail) => checked(send, constantArgument(send) > 0 ? `${a}*${b}` : `${a}*${b}+0`, fail),
  divide: (send, a, b, fail) => {
    send.to.when(`${a}%${b}!==0`, fail);
    return integer(send, `${a}/${b}+0`);
  },
  floorDivide: dividing(({ to }, a, b) => `${to.constant(Math.floor)}(${a}/${b})+0`),
  quo: dividing(({ to }, a, b) => `${to.constant(Math.trunc)}(${a}/${b})+0`),
  modulo: dividing(modulo),
  rem: dividing((_send, a, b) => `${a}%${b}+0`),
  bitAnd: bitwise('&'),
  bitOr: bitwise('|'),
  bitXor: bitwise('^'),
  bitShift: shift,
};

function compare(send: Send, name: string, a: string, b: string): Term {
  const [operator, fold] = COMPARISONS[name];
  const [left, right] = send.operands.map((each) => (each.form === 'constant' ? each.value : null));
  if (typeof left === 'number' && typeof right === 'number') return constant(fold(left, right));
  return send.to.define(a + operator + b, 'boolean');
}

function onDoubles(send: Send, name: string, fail: Fail): void {
  const { to } = send;
  const [a, b] = send.operands.map((operand) => to.double(operand));
  if (name === 'divide') to.when(`${b}===0`, fail);
  send.answer(name in COMPARISONS ? compare(send, name, a, b) : to.defineDouble(a + OPERATORS[name] + b));
}

function onIntegers(send: Send, name: string, fail: Fail): void {
  const [a, b] = send.operands.map((operand) => send.to.tagged(operand));
  send.answer(name in COMPARISONS ? compare(send, name, a, b) : INTEGER_OPERATIONS[name](send, a, b, fail));
}

/** Which kinds of argument to be ready for: the one that is known, or those that this kind of receiver has met. */
function argumentKinds({ to, operands, point }: Send, receiver: number): Record<keyof typeof OPERAND, boolean> {
  const { shapes } = to.vm;
  const type = to.typeOf(operands[1]);
  const known = type === shapes.smallInteger ? OPERAND.integer : type === shapes.float ? OPERAND.float : OPERAND.other;
  const bits = type === null ? (point.operandKinds >> (receiver * 3)) & 7 || 1 << receiver : 1 << known;
  return { integer: (bits & 1) !== 0, float: (bits & 2) !== 0, other: (bits & 4) !== 0 };
}

function integerBinary(name: string): Intrinsic {
  const mixes = name in OPERATORS || name in COMPARISONS;
  return (send, shape, general) => {
    const { to, operands } = send;
    const { shapes } = to.vm;
    if (shape !== shapes.smallInteger || operands.length !== 2) return false;
    const kinds = argumentKinds(send, OPERAND.integer);
    const floats = kinds.float && mixes;
    if (!kinds.integer && !floats) return false;
    const attempt = (fail: Fail): void => {
      if (kinds.integer) {
        const next = floats ? to.open(send.activation, null) : null;
        to.require(operands[1], shapes.smallInteger, next === null ? fail : () => to.goto(next));
        onIntegers(send, name, fail);
        if (next === null) return;
        to.land(next);
      }
      to.require(operands[1], shapes.float, fail);
      onDoubles(send, name, fail);
    };
    send.trying(!kinds.other && floats === kinds.float, attempt, general);
    return true;
  };
}

function floatBinary(name: string): Intrinsic {
  return (send, shape, general) => {
    const { to, operands } = send;
    if (shape !== to.vm.shapes.float || operands.length !== 2) return false;
    const kinds = argumentKinds(send, OPERAND.float);
    if (!kinds.integer && !kinds.float) return false;
    const attempt = (fail: Fail): void => {
      const argument = operands[1];
      if (to.typeOf(argument) === null && to.known(argument, 'double') === undefined)
        to.requireDouble(argument, false, fail);
      onDoubles(send, name, fail);
    };
    send.trying(!kinds.other, attempt, general);
    return true;
  };
}

function floatUnary(compute: (send: Send, x: string, fail: Fail) => Term): Intrinsic {
  return (send, shape, general) => {
    if (shape !== send.to.vm.shapes.float) return false;
    send.trying(true, (fail) => send.answer(compute(send, send.to.double(send.operands[0]), fail)), general);
    return true;
  };
}

function mathFunction(apply: (x: number) => number, outside?: string): Intrinsic {
  return floatUnary(({ to }, x, fail) => {
    if (outside !== undefined) to.when(x + outside, fail);
    return to.defineDouble(`${to.constant(apply)}(${x})`);
  });
}

function rounding(apply: (x: number) => number): Intrinsic {
  return floatUnary((send, x, fail) => checked(send, `${send.to.constant(apply)}(${x})+0`, fail));
}

export function arithmeticIntrinsics(): [string, Intrinsic][] {
  const compared = Object.keys(COMPARISONS);
  return [
    ...[...Object.keys(INTEGER_OPERATIONS), ...compared].map((name): [string, Intrinsic] => [
      `integer.${name}`,
      integerBinary(name),
    ]),
    ...[...Object.keys(OPERATORS), ...compared].map((name): [string, Intrinsic] => [
      `float.${name}`,
      floatBinary(name),
    ]),
    [
      'integer.asFloat',
      (send, shape) => {
        if (shape !== send.to.vm.shapes.smallInteger) return false;
        send.answer(send.to.defineDouble(send.to.tagged(send.operands[0])));
        return true;
      },
    ],
    ['float.negated', floatUnary(({ to }, x) => to.defineDouble(`-${x}`))],
    ['float.abs', mathFunction(Math.abs)],
    ['float.sqrt', mathFunction(Math.sqrt, '<0')],
    ['float.ln', mathFunction(Math.log, '<=0')],
    ['float.sin', mathFunction(Math.sin)],
    ['float.cos', mathFunction(Math.cos)],
    ['float.exp', mathFunction(Math.exp)],
    ['float.truncated', rounding(Math.trunc)],
    ['float.floor', rounding(Math.floor)],
  ];
}
