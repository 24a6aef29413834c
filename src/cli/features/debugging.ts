import { UsageError } from '../faults.js';
import type { Feature, OptionValues } from '../feature.js';

async function debug(paths: string[], values: OptionValues): Promise<number> {
  if (paths.includes('-')) throw new UsageError('the debugger reads its commands from standard input: name a file');
  const [{ Debugger }, { readOperands }, { startMachine }] = await Promise.all([
    import('../../debugging/debugger.js'),
    import('../run.js'),
    import('../start.js'),
  ]);
  const vm = await startMachine({ ...values, offload: 'off' });
  return new Debugger(vm, readOperands(vm, paths)).run();
}

export const debuggingFeature: Feature = {
  commands: [{ usage: 'debug <files...>', description: 'run files under a line debugger', run: debug }],
};
