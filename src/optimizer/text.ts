// Characters, and the commonest things done with short strings, in place.

import { copyCodes, sizeOf } from '../runtime/strings.js';
import { characterOf } from './indexing.js';
import type { Intrinsic } from './intrinsics.js';

const characterWithValue: Intrinsic = (send, _shape, general) => {
  const { to, operands } = send;
  if (operands.length !== 2) return false;
  const attempt = (fail: () => void): void => {
    to.require(operands[1], to.vm.shapes.smallInteger, fail);
    const code = to.tagged(operands[1]);
    to.when(`${code}<0||${code}>=0xd800`, fail);
    send.answer(characterOf(send, code));
  };
  send.trying(true, attempt, general);
  return true;
};

const characterValue: Intrinsic = (send, shape) => {
  const { to, operands } = send;
  if (shape.layout !== 'codePoint') return false;
  send.answer(to.define(`${to.tagged(operands[0])}.codePoint`, to.vm.shapes.smallInteger));
  return true;
};

const characterAsString: Intrinsic = (send, shape, general) => {
  const { to, operands } = send;
  const { string } = to.vm.shapes;
  if (shape.layout !== 'codePoint') return false;
  const attempt = (fail: () => void): void => {
    const code = to.define(`${to.tagged(operands[0])}.codePoint`).name;
    to.when(`${code}>=0xd800`, fail);
    send.answer(
      to.define(`new ${to.constant(string.ready())}(${to.constant(String.fromCharCode)}(${code}),null)`, string),
    );
  };
  send.trying(true, attempt, general);
  return true;
};

/** For two strings of one shape that are only text. */
const stringEqual: Intrinsic = (send, shape, general) => {
  const { to, operands } = send;
  if (shape.layout !== 'character' || operands.length !== 2) return false;
  const attempt = (fail: () => void): void => {
    to.require(operands[1], shape, fail);
    const [a, b] = operands.map((operand) => to.tagged(operand));
    to.when(`${a}.codes!==null||${b}.codes!==null`, fail);
    send.answer(to.define(`${a}.text===${b}.text`, 'boolean'));
  };
  send.trying(true, attempt, general);
  return true;
};

/** What a stream does with each string that it is given. */
const stringReplace: Intrinsic = (send, shape, general) => {
  const { to, operands } = send;
  const { string, smallInteger } = to.vm.shapes;
  if (shape !== string || operands.length !== 5) return false;
  const attempt = (fail: () => void): void => {
    for (const index of [1, 2, 3, 4]) to.require(operands[index], index === 3 ? string : smallInteger, fail);
    const [target, start, stop, source, from] = operands.map((operand) => to.tagged(operand));
    const [count, size] = [to.define(`${stop}-${start}+1`).name, to.constant(sizeOf)];
    to.when(
      `${start}<1||${from}<1||${count}<0||${stop}>${size}(${target})||${from}+${count}-1>${size}(${source})`,
      fail,
    );
    to.emit(`vm.fuel-=${count}>>4;${to.constant(copyCodes)}(${target},${start}-1,${source},${from}-1,${count});`);
    send.answer(operands[0]);
  };
  send.trying(true, attempt, general);
  return true;
};

export function textIntrinsics(): [string, Intrinsic][] {
  return [
    ['character.value', characterValue],
    ['character.withValue', characterWithValue],
    ['character.asString', characterAsString],
    ['string.equal', stringEqual],
    ['string.replace', stringReplace],
  ];
}
