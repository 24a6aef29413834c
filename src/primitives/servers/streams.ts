// The primitives of ExternalStream. Each waits, where it must, by itself.

import { bufferOf, findEncoding, UTF8 } from '../../io/encodings.js';
import { OpenHandles } from '../../io/open-handles.js';
import { LARGEST_READ, NOT_YET, Port } from '../../io/port.js';
import { StandardOutput, standardInput } from '../../io/standard-ports.js';
import { Waiting } from '../../io/waiting.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import {
  type Answer,
  doubleOf,
  integerOf,
  isBytes,
  isCharacter,
  isFloat,
  isSmallInteger,
  isString,
  type StObject,
  type Value,
} from '../../runtime/values.js';
import { anyHandle, attach, bytes, count, handle, newData, text, textOrBytes, textOrNull } from './operands.js';

/** The standard streams are made blank, and get their ports when they are first used. */
export function portOf(vm: Machine, stream: Value): Port {
  const port = anyHandle(stream);
  if (port instanceof Port) return port;
  switch (vm.shapeOf(stream).info.name) {
    case 'StandardInputStream':
      return handle(attach(stream, standardInput(vm)), Port);
    case 'StandardOutputStream':
      return handle(attach(stream, new StandardOutput('stdout', vm, false)), Port);
    case 'StandardErrorStream':
      return handle(attach(stream, new StandardOutput('stderr', vm, true)), Port);
    default:
      return handle(stream, Port);
  }
}

/** Gives the stream its port, which is closed when the stream becomes garbage or the machine ends. */
export function openStream(vm: Machine, stream: Value, port: Port): Value {
  vm.service(OpenHandles).add(port, stream as StObject);
  return attach(stream, port);
}

function decodeNumber(vm: Machine, data: Buffer, kind: string): Value {
  if (kind === 'float') return vm.float(data.length === 4 ? data.readFloatLE() : data.readDoubleLE());
  const unsigned = data.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return integerOf(kind === 'unsigned' ? unsigned : BigInt.asIntN(8 * data.length, unsigned));
}

/** An integer may be signed or unsigned, as long as it fits. */
function encodeNumber(value: Value, kind: string, size: number): Buffer {
  const data = Buffer.alloc(8);
  const bits = 8 * size;
  if (kind === 'float' && isFloat(value)) {
    if (size === 4) data.writeFloatLE(doubleOf(value));
    else data.writeDoubleLE(doubleOf(value));
  } else if (isSmallInteger(value) || typeof value === 'bigint') {
    const whole = BigInt(value);
    if (whole !== BigInt.asIntN(bits, whole) && whole !== BigInt.asUintN(bits, whole)) {
      throw new SmalltalkError(`${whole} does not fit in ${bits} bits`, 'ArgumentOutOfRange');
    }
    data.writeBigUInt64LE(BigInt.asUintN(64, whole));
  } else {
    throw new SmalltalkError('expected an Integer', 'WrongClass');
  }
  return data.subarray(0, size);
}

export function streamPrimitives(vm: Machine): Primitives {
  const waiting = vm.service(Waiting);
  const amount = (value: Value): number => (value === null ? Infinity : count(value));

  function read(stream: Value, attempt: (port: Port) => Answer): Answer {
    const port = portOf(vm, stream);
    const answer = attempt(port);
    return answer !== NOT_YET ? answer : waiting.forInput(port, () => attempt(port));
  }

  function drain(port: Port, answer: Value): Answer {
    return waiting.until(port, 'room to write to', () => (port.isDrained() ? answer : NOT_YET));
  }

  function write(stream: Value, data: string | Uint8Array, answer: Value): Answer {
    const port = portOf(vm, stream);
    return port.write(data) ? drain(port, answer) : answer;
  }

  function change(stream: Value, action: (port: Port) => unknown): Value {
    action(portOf(vm, stream));
    return stream;
  }

  function finishOutput(stream: Value, action: (port: Port) => void): Answer {
    return drain(portOf(vm, stream), change(stream, action));
  }

  return {
    name: (self: Value) => vm.newString(portOf(vm, self).name),
    isOpen: (self: Value) => !portOf(vm, self).isClosed,
    encoding: (self: Value) => vm.newString(portOf(vm, self).encoding.name),
    setTimeout: (self: Value, time: Value) => change(self, (port) => Object.assign(port, { timeout: count(time) })),
    setLineLimit: (self: Value, limit: Value) =>
      change(self, (port) => Object.assign(port, { lineLimit: Math.min(count(limit), LARGEST_READ) })),
    setReadLimit: (self: Value, limit: Value) =>
      change(self, (port) => Object.assign(port, { readLimit: Math.min(count(limit), LARGEST_READ) })),

    setEncoding(self: Value, name: Value) {
      const encoding = findEncoding(text(name));
      if (encoding !== undefined) return change(self, (port) => Object.assign(port, { encoding }));
      const message = `unknown encoding '${text(name)}'; use utf-8, latin-1, utf-16le or utf-16be`;
      throw new SmalltalkError(message, 'InvalidArgument');
    },

    decode: (data: Value, name: Value) =>
      vm.newString((findEncoding(textOrNull(name) ?? '') ?? UTF8).decode(bufferOf(bytes(data)))),

    awaitEstablished: (self: Value) => waiting.untilEstablished(portOf(vm, self), () => self),

    atEnd: (self: Value, isText: Value) =>
      read(self, (port) => {
        const hasInput = port.isClosed ? null : port.hasInput(isText === true);
        return hasInput === NOT_YET ? NOT_YET : hasInput === null;
      }),

    byte: (self: Value, consumes: Value) => read(self, (port) => port.readByte(consumes === true)),

    character: (self: Value, consumes: Value) =>
      read(self, (port) => {
        const code = port.readCodePoint(consumes === true);
        return typeof code === 'number' ? vm.character(code) : code;
      }),

    bytes: (self: Value, least: Value, most: Value) =>
      read(self, (port) => newData(vm, port.readBytes(amount(least), amount(most)))),

    text: (self: Value, least: Value, most: Value) =>
      read(self, (port) => newData(vm, port.readText(amount(least), amount(most)))),

    nextLine: (self: Value) => read(self, (port) => newData(vm, port.readLine())),

    upToAll(self: Value, delimiter: Value) {
      const end = textOrBytes(delimiter);
      const empty = end.slice(0, 0);
      if (end.length === 0) return newData(vm, empty);
      return read(self, (port) => {
        const found = typeof end === 'string' ? port.readTextUpTo(end) : port.readBytesUpTo(Buffer.from(end));
        return newData(vm, found === null ? empty : found);
      });
    },

    nextNumber: (self: Value, kind: Value, size: Value) =>
      read(self, (port) => {
        const data = port.readBytes(count(size), count(size));
        if (data === NOT_YET) return NOT_YET;
        if (data.length === 0) return null;
        if (data.length < count(size)) throw port.refusal('ends in the middle of a number', 'NotEnoughElements');
        return decodeNumber(vm, bufferOf(data), text(kind));
      }),

    write(self: Value, data: Value) {
      if (isString(data)) return write(self, textOf(data), data);
      if (isCharacter(data)) return write(self, String.fromCodePoint(data.codePoint), data);
      if (isBytes(data)) return write(self, data.data, data);
      return isSmallInteger(data) && data >= 0 && data < 256 ? write(self, Uint8Array.of(data), data) : FAIL;
    },

    writeNumber: (self: Value, value: Value, kind: Value, size: Value) =>
      write(self, encodeNumber(value, text(kind), count(size)), self),

    flush: (self: Value) => finishOutput(self, (port) => port.flush()),
    closeOutput: (self: Value) => finishOutput(self, (port) => port.closeOutput()),

    close(self: Value) {
      vm.service(OpenHandles).remove(portOf(vm, self));
      return finishOutput(self, (port) => port.close());
    },

    abort(self: Value) {
      vm.service(OpenHandles).remove(portOf(vm, self));
      return change(self, (port) => port.abort());
    },
  };
}
