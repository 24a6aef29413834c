// `at:`, `at:put:` and `size` in place, for each layout. Writes are for ordinary objects only, never for twins.

import type { Layout, Shape } from '../runtime/shape.js';
import { writableCodes } from '../runtime/strings.js';
import type { Intrinsic } from './intrinsics.js';
import type { Send } from './sends.js';
import type { Term } from './terms.js';

type Fail = () => void;

interface Elements {
  size(object: string): string;
  /** `index` counts from 0, and may be out of bounds. */
  at(send: Send, object: string, index: string, fail: Fail): Term;
  atPut(send: Send, object: string, index: string, value: Term, fail: Fail): void;
}

function read({ to }: Send, expression: string, type: Shape | null, fail: Fail): Term {
  const element = to.define(expression, type);
  to.when(`${element.name}===undefined`, fail);
  return element;
}

/** Answers the name of the JavaScript array. */
function withinBounds({ to }: Send, array: string, index: string, fail: Fail): string {
  const { name } = to.define(array);
  to.when(`${index}<0||${index}>=${name}.length`, fail);
  return name;
}

/** The Character for a code point that is known to be valid. */
export function characterOf({ to }: Send, code: string): Term {
  const table = to.constant(to.vm.characters);
  return to.define(`(${code}<256?${table}[${code}]:undefined)??vm.character(${code})`, to.vm.shapes.character);
}

const ELEMENTS: Partial<Record<Layout, Elements>> = {
  pointer: {
    size: (object) => `${object}.items.length`,
    at: (send, object, index, fail) => read(send, `${object}.items[${index}]`, null, fail),
    atPut(send, object, index, value, fail) {
      const items = withinBounds(send, `${object}.items`, index, fail);
      send.to.emit(`${items}[${index}]=${send.to.tagged(value)};`);
    },
  },
  byte: {
    size: (object) => `${object}.data.length`,
    at: (send, object, index, fail) => read(send, `${object}.data[${index}]`, send.to.vm.shapes.smallInteger, fail),
    atPut(send, object, index, value, fail) {
      const { to } = send;
      to.require(value, to.vm.shapes.smallInteger, fail);
      const byte = to.tagged(value);
      to.when(`${byte}<0||${byte}>255`, fail);
      to.emit(`${withinBounds(send, `${object}.data`, index, fail)}[${index}]=${byte};`);
    },
  },
  double: {
    size: (object) => `${object}.data.length`,
    at: (send, object, index, fail) =>
      send.to.defineDouble(`${withinBounds(send, `${object}.data`, index, fail)}[${index}]`),
    atPut(send, object, index, value, fail) {
      const { to } = send;
      to.require(value, to.vm.shapes.float, fail);
      to.emit(`${withinBounds(send, `${object}.data`, index, fail)}[${index}]=${to.double(value)};`);
    },
  },
  character: {
    size: (object) => `${object}.codes!==null?${object}.codes.length:${object}.text.length`,
    at(send, object, index, fail) {
      const { to } = send;
      const codes = to.define(`${object}.codes`).name;
      to.when(`${index}<0||${index}>=(${codes}!==null?${codes}.length:${object}.text.length)`, fail);
      return characterOf(
        send,
        to.define(`${codes}!==null?${codes}[${index}]:${object}.text.charCodeAt(${index})`).name,
      );
    },
    atPut(send, object, index, value, fail) {
      const { to } = send;
      to.require(value, to.vm.shapes.character, fail);
      const codes = withinBounds(send, `${object}.codes??${to.constant(writableCodes)}(${object})`, index, fail);
      to.emit(`${codes}[${index}]=${to.tagged(value)}.codePoint;${object}.text=null;`);
    },
  },
};

function indexed(send: Send, general: () => void, access: (object: string, index: string, fail: Fail) => Term): true {
  const { to, operands } = send;
  const attempt = (fail: Fail): void => {
    to.require(operands[1], to.vm.shapes.smallInteger, fail);
    send.answer(access(to.inspected(operands[0]), to.define(`${to.tagged(operands[1])}-1`).name, fail));
  };
  send.trying(true, attempt, general);
  return true;
}

/** `layout` null stands for any. */
function intrinsicsFor(
  layout: Layout | null,
  names: readonly [size: string, at: string, atPut: string],
): [string, Intrinsic][] {
  const elementsOf = (shape: Shape): Elements | undefined =>
    (layout ?? shape.layout) === shape.layout ? ELEMENTS[shape.layout] : undefined;
  const size: Intrinsic = (send, shape) => {
    const { to } = send;
    const elements = elementsOf(shape);
    if (elements !== undefined)
      send.answer(to.define(elements.size(to.inspected(send.operands[0])), to.vm.shapes.smallInteger));
    return elements !== undefined;
  };
  const at: Intrinsic = (send, shape, general) => {
    const elements = elementsOf(shape);
    if (elements === undefined || send.operands.length !== 2) return false;
    return indexed(send, general, (object, index, fail) => elements.at(send, object, index, fail));
  };
  const atPut: Intrinsic = (send, shape, general) => {
    const elements = elementsOf(shape);
    const writable = shape.twin === null && !shape.info.inheritsFrom(shape.vm.shapes.symbol.info);
    if (elements === undefined || !writable || send.operands.length !== 3) return false;
    return indexed(send, general, (object, index, fail) => {
      elements.atPut(send, object, index, send.operands[2], fail);
      return send.operands[2];
    });
  };
  return [
    [names[0], size],
    [names[1], at],
    [names[2], atPut],
  ];
}

export function indexingIntrinsics(): [string, Intrinsic][] {
  return [
    ...intrinsicsFor('pointer', ['array.size', 'array.at', 'array.atPut']),
    ...intrinsicsFor('byte', ['bytes.size', 'bytes.at', 'bytes.atPut']),
    ...intrinsicsFor('character', ['string.size', 'string.at', 'string.atPut']),
    ...intrinsicsFor(null, ['object.basicSize', 'object.basicAt', 'object.basicAtPut']),
  ];
}
