// What a SourceLoader asks of its Load.

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { LineOutput } from '../../cli/line-output.js';
import { cleanText, decodeSource } from '../../formats/encoding.js';
import { UnreadableFile } from '../../formats/files.js';
import type { Program } from '../../formats/items.js';
import { Load, type LoaderObject } from '../../loader/load.js';
import { Reading } from '../../loader/loader.js';
import { syntaxErrorObject } from '../../loader/syntax-errors.js';
import { framesFrom, userFrame } from '../../reporting/backtrace.js';
import { type Frame, pointOf } from '../../runtime/frame.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { type Answer, isBytes, isObject, isSmallInteger, isString, type Value } from '../../runtime/values.js';
import { SourceError } from '../../syntax/diagnostic.js';

const MAX_NESTING = 100;

function loadOf(value: Value): Load | undefined {
  const load = isObject(value) ? (value as LoaderObject).load : undefined;
  return load instanceof Load ? load : undefined;
}

function checkNesting(path: string, top: Frame | null): void {
  let depth = 0;
  for (const frame of framesFrom(top)) if (pointOf(frame).code.method.name === 'SourceLoader>>run') depth++;
  if (depth > MAX_NESTING)
    throw new SmalltalkError(`cannot load ${path}: files load each other over ${MAX_NESTING} deep`);
}

function resolved(path: string, sender: Frame | null): string {
  if (sender === null || isAbsolute(path) || existsSync(path)) return path;
  const beside = join(dirname(pointOf(sender).code.method.source.name), path);
  return existsSync(beside) ? beside : path;
}

export function loaderPrimitives(vm: Machine): Primitives {
  const reading = vm.service(Reading);

  function newLoader(read: () => Program): Answer {
    try {
      return new Load(vm, [read()], reading.variables).newLoader();
    } catch (error) {
      if (error instanceof UnreadableFile) throw new SmalltalkError(error.message, 'FileError');
      if (error instanceof SourceError) return vm.tailSend(syntaxErrorObject(vm, error), 'signal');
      throw error;
    }
  }

  return {
    onPath(_self: Value, name: Value) {
      if (!isString(name)) return FAIL;
      return vm.withStack((stack) => {
        checkNesting(textOf(name), stack.top);
        stack.value = newLoader(() => reading.path(resolved(textOf(name), userFrame(stack.top)))) ?? null;
      });
    },
    onText(_self: Value, contents: Value, name: Value, firstLine: Value) {
      if (!isString(name) || !isSmallInteger(firstLine) || !(isString(contents) || isBytes(contents))) return FAIL;
      return newLoader(() => {
        const { text } = isBytes(contents)
          ? decodeSource(textOf(name), Buffer.from(contents.data))
          : { text: cleanText(textOf(contents)) };
        return reading.source({ name: textOf(name), text, firstLine });
      });
    },
    show(self: Value, text: Value) {
      if (!isString(text)) return FAIL;
      if (vm.output instanceof LineOutput) vm.output.endLine();
      vm.output.write(`${textOf(text)}\n`);
      return self;
    },
    atEnd: (self: Value) => loadOf(self)?.atEnd ?? FAIL,
    step: (self: Value) => (loadOf(self)?.atEnd === false ? loadOf(self)?.step(self as LoaderObject) : FAIL),
    finish(self: Value) {
      loadOf(self)?.finish();
      return self;
    },
    noteFailure(self: Value) {
      const load = loadOf(self);
      if (load === undefined) return FAIL;
      load.failures++;
      return null;
    },
  };
}
