// How a job or a message to an actor has ended: with a value, an exception, or a fault that is only text.

import { checkSize } from '../../workers/cluster/link.js';
import type { Machine } from '../runtime/machine.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { textOf } from '../runtime/strings.js';
import { type ArrayObject, isString, type StObject, type Value } from '../runtime/values.js';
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
  const [result, text = null] = (report as ArrayObject).items;
  const summary = isString(text) ? summarize(result as StObject, textOf(text)) : null;
  try {
    const out = summary === null ? begin(Kind.value) : begin(Kind.exception, summary);
    write(out, result, summary !== null);
    checkSize(out.bytes.length, 'the answer');
    return out.bytes;
  } catch (error) {
    return writeFault(summary ?? error);
  }
}

export function writeFault(error: unknown): Uint8Array {
  return begin(Kind.fault, asSmalltalkError(error)).bytes;
}

export function readOutcome(vm: Machine, bytes: Uint8Array, read: (input: ByteReader) => Value): Outcome {
  const input = new ByteReader(bytes);
  let summary: SmalltalkError | null = null;
  try {
    const kind = input.byte();
    if (kind !== Kind.value) summary = new SmalltalkError(input.text(), input.text());
    return kind === Kind.fault ? failure(vm, summary) : { hasFailed: summary !== null, result: read(input) };
  } catch (error) {
    return failure(vm, summary ?? error);
  }
}

/** What serves when an exception cannot cross whole: its text, and the nearest class that every machine has. */
function summarize(exception: StObject, text: string): SmalltalkError {
  let { info } = exception.shape;
  while (!info.isKernel && info.superclass !== null) info = info.superclass;
  return new SmalltalkError(text, info.name);
}

function begin(kind: number, summary?: SmalltalkError): ByteWriter {
  const out = new ByteWriter();
  out.byte(kind);
  if (summary !== undefined) for (const text of [summary.message, summary.className]) out.text(text);
  return out;
}

export function failure(vm: Machine, error: unknown): Outcome {
  const { className, message } = asSmalltalkError(error);
  const general = vm.classes.named('Error');
  const named = vm.kernel.classNamed(className);
  const result = (named?.inheritsFrom(general) ? named : general).shape.create();
  result._messageText = vm.newString(message);
  return { hasFailed: true, result };
}
