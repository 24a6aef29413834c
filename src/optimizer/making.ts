// Primitives that make a String or an Array, called directly so that the optimizer knows the answer's shape, and that
// it is new (see ownership.ts).

import { FAIL } from '../runtime/primitive.js';
import type { Intrinsic } from './intrinsics.js';

/** For a pure primitive that answers a new instance of `made`, given a receiver of the shape `given`. */
function making(
  name: string,
  given: 'smallInteger' | 'string' | 'array',
  made: 'string' | 'array',
): [string, Intrinsic] {
  const intrinsic: Intrinsic = (send, shape, general) => {
    const { to, operands } = send;
    const { shapes } = to.vm;
    if (shape !== shapes[given]) return false;
    const attempt = (fail: () => void): void => {
      const call = `${to.constant(to.vm.primitive(name))}(${operands.map((operand) => to.tagged(operand))})`;
      const [result, failure] = [to.newName(), to.constant(FAIL)];
      to.calls++;
      to.emit(`try{${result}=${call}}catch{${result}=${failure}}`);
      to.when(`${result}===${failure}`, fail);
      send.answer(to.ownership.made({ form: 'tagged', name: result, type: shapes[made] }));
    };
    send.trying(true, attempt, general);
    return true;
  };
  return [name, intrinsic];
}

export function makingIntrinsics(): [string, Intrinsic][] {
  return [
    making('integer.digits', 'smallInteger', 'string'),
    making('string.concatenate', 'string', 'string'),
    making('string.copyRange', 'string', 'string'),
    making('array.copyRange', 'array', 'array'),
  ];
}
