// `skein explore`: a program under many seeds.

import { UsageError } from '../cli/faults.js';
import type { OptionValues } from '../cli/feature.js';
import { readOperands } from '../cli/run.js';
import type { Program } from '../formats/items.js';
import { runPrograms } from '../loader/loader.js';
import { explore } from './explore.js';

export function explorePrograms(paths: readonly string[], values: OptionValues, runs: number): Promise<number> {
  if (paths.length === 0 && values.evaluate === undefined) throw new UsageError('name a file to explore');
  let programs: Program[] | undefined;
  return explore({
    runs,
    values,
    command: paths,
    run(vm) {
      programs ??= readOperands(vm, paths);
      return runPrograms(vm, programs);
    },
  });
}
