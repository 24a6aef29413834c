// Characters, and the commonest things done with short strings, in place.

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
      to.define(`new ${to.constant(string.construct)}(${to.constant(String.fromCharCode)}(${code}),null)`, string),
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

export function textIntrinsics(): [string, Intrinsic][] {
  return [
    ['character.value', characterValue],
    ['character.withValue', characterWithValue],
    ['character.asString', characterAsString],
    ['string.equal', stringEqual],
  ];
}
