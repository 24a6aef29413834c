// Reads programs in a machine's dialect and runs them as its main script.

import type { Program } from '../formats/items.js';
import { readPath, readProgram, type SourceReader } from '../formats/program.js';
import { Processes } from '../processes/processes.js';
import type { Machine } from '../runtime/machine.js';
import type { VariableTable } from '../runtime/variable-table.js';
import type { Source } from '../syntax/ast.js';
import { Load } from './load.js';

/** A machine's way of reading. Its methods throw SourceError or UnreadableFile. */
export class Reading {
  /** A dialect replaces it. */
  source: SourceReader = readProgram;
  /** The top-level variables of all programs, in a dialect where they share them. */
  variables: VariableTable | undefined;

  /** A file, or a folder of files. */
  path(path: string): Program {
    return readPath(path, this.source);
  }
}

/** Runs the programs in order, and then every other process to its end. Answers the exit status. */
export async function runPrograms(vm: Machine, programs: readonly Program[]): Promise<number> {
  const load = new Load(vm, programs, vm.service(Reading).variables);
  const status = await vm.service(Processes).runMain(load.newLoader(), load.mainSelector, []);
  return status === 0 && load.failures > 0 ? 1 : status;
}

/** Like `runPrograms`. Throws SourceError, before anything runs, if a source cannot be read. */
export function runSources(vm: Machine, sources: readonly Source[]): Promise<number> {
  return runPrograms(vm, sources.map(vm.service(Reading).source));
}
