// The program's surroundings: its arguments, its environment, its limits and its end.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Processes } from '../../processes/processes.js';
import { packageFolder } from '../../runtime/install.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';
import { asText, stringOrNil } from './operands.js';

/** Below this, reporting the overflow would overflow. */
export const SMALLEST_STACK_LIMIT = 100;

/** What `Smalltalk quit:` does. A thread or a host with another idea of ending replaces it. */
export class Exit {
  quit: (status: number) => void;

  constructor(vm: Machine) {
    this.quit = (status) => vm.service(Processes).program.end(status);
  }
}

export function systemPrimitives(vm: Machine): Primitives {
  const strings = (texts: readonly string[]): Value => vm.newArray(texts.map((text) => vm.newString(text)));
  return {
    arguments: () => strings((vm.options.arguments as string[] | undefined) ?? []),
    environmentNames: () => strings(Object.keys(process.env)),
    getenv: (_self: Value, name: Value) =>
      stringOrNil(vm, Object.hasOwn(process.env, asText(name)) ? process.env[asText(name)] : null),
    setenv: (self: Value, name: Value, value: Value) => {
      process.env[asText(name)] = asText(value);
      return self;
    },
    host: () => vm.newString(`${process.arch}-${process.platform}`),
    version: () => vm.newString(JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version),
    stackLimit: () => vm.stackLimit,
    setStackLimit: (self: Value, limit: Value) => {
      if (!isSmallInteger(limit) || limit < SMALLEST_STACK_LIMIT) return FAIL;
      vm.stackLimit = limit;
      return vm.settle(self);
    },
    quit: (self: Value, status: Value) => {
      if (!isSmallInteger(status) || status < 0 || status > 255) return FAIL;
      vm.service(Exit).quit(status);
      return vm.pause(self);
    },
  };
}
