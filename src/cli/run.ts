// `skein run`: files, folders, standard input and `-e` code as one program.

import { cleanText } from '../formats/encoding.js';
import { readStandardInput } from '../formats/files.js';
import type { Program } from '../formats/items.js';
import { Reading, runPrograms } from '../loader/loader.js';
import type { Machine } from '../runtime/machine.js';
import type { OptionValues } from './feature.js';
import { startMachine } from './start.js';

/** The paths in order, `-` being standard input, and then each `-e`. Throws if any of them cannot be read. */
export function readOperands(vm: Machine, paths: readonly string[]): Program[] {
  const reading = vm.service(Reading);
  const expressions = (vm.options.evaluate as string[] | undefined) ?? [];
  return [
    ...paths.map((path) => (path === '-' ? reading.source(readStandardInput()) : reading.path(path))),
    ...expressions.map((text) => reading.source({ name: '-e', text: cleanText(text) })),
  ];
}

/** Answers the exit status. */
export async function runProgram(paths: readonly string[], values: OptionValues): Promise<number> {
  const vm = await startMachine(values);
  try {
    return await runPrograms(vm, readOperands(vm, paths));
  } finally {
    vm.output.flush();
  }
}
