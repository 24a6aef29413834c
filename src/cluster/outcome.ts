// How a job or a message to an actor has ended: with a value, an exception, or a fault that is only text.

import { checkSize } from '../../workers/cluster/link.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { textOf } from '../runtime/strings.js';
import { type ArrayObject, isString, type Value } from '../runtime/values.js';
import { ByteReader, ByteWriter } from '../serializer/bytes.js';
import { asSmalltalkError } from './passage.js';

const Kind = { value: 0, exception: 1, fault: 2 } as const;

export interface Outcome {
  readonly hasFailed: boolean;
  readonly result: Value;
}

/** `report` is what the kernel makes of an ending: `{value}`, or `{exception. text}`. */
export function writeOutcome(
  report: Value,
  write: (out: ByteWriter, result: Value, hasFailed: boolean) => void,
): Uint8Array {
  const [result, text] = (report as ArrayObject).items;
  const hasFailed = text !== undefined;
  try {
    const out = new ByteWriter();
    out.byte(hasFailed ? Kind.exception : Kind.value);
    if (hasFailed) out.text(isString(text) ? textOf(text) : '');
    write(out, result, hasFailed);
    checkSize(out.bytes.length, 'the answer');
    return out.bytes;
  } catch (error) {
    return writeFault(hasFailed && isString(text) ? new SmalltalkError(textOf(text)) : error);
  }
}

export function writeFault(error: unknown): Uint8Array {
  const { className, message } = asSmalltalkError(error);
  const out = new ByteWriter();
  out.byte(Kind.fault);
  out.text(message);
  out.text(className);
  return out.bytes;
}

/** An exception of a class that this machine lacks becomes an Error with the same text. */
export function readOutcome(vm: Machine, bytes: Uint8Array, read: (input: ByteReader) => Value): Outcome {
  const input = new ByteReader(bytes);
  let text: string | null = null;
  try {
    const kind = input.byte();
    if (kind !== Kind.value) text = input.text();
    if (kind === Kind.fault) return failure(vm, new SmalltalkError(text as string, input.text()));
    return { hasFailed: kind === Kind.exception, result: read(input) };
  } catch (error) {
    return failure(vm, text === null ? error : new SmalltalkError(text));
  }
}

export function failure(vm: Machine, error: unknown): Outcome {
  const { className, message } = asSmalltalkError(error);
  const general = vm.classes.named('Error');
  const named = vm.kernel.classNamed(className);
  const result = (named?.inheritsFrom(general) ? named : general).shape.create();
  result._messageText = vm.newString(message);
  return { hasFailed: true, result };
}
