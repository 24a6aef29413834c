// The whole command line, through commander. Every option applies to every command, before or after its name.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Commander from 'commander';
import { distFolder } from '../runtime/install.js';
import { lazyRequire } from '../runtime/lazy-require.js';
import { StandardOutput } from '../runtime/output.js';
import { BAD_USAGE } from './faults.js';
import type { CommandSpec, OptionSpec } from './feature.js';
import { features } from './features.js';

const AFTERWORD = `
Words after -- go to the program, as Smalltalk arguments.
Exit status: 0 success, 1 error or failed test, 2 bad usage or syntax, 3 deadlock.`;

function version(): string {
  return JSON.parse(readFileSync(join(distFolder, '..', 'package.json'), 'utf8')).version;
}

function optionFrom(commander: typeof Commander, { flags, description, choices, parse }: OptionSpec): Commander.Option {
  const option = new commander.Option(flags, description);
  if (choices !== undefined) option.choices(choices);
  if (parse === undefined) return option;
  return option.argParser((text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new commander.InvalidArgumentError((error as Error).message);
    }
  });
}

/** An optional value is a number: in `--monitor app.st` the file is not the port. Such a flag moves to the end. */
function withoutStolenOperands(words: readonly string[], options: readonly OptionSpec[]): string[] {
  const optional = options.flatMap(({ flags }) => /(--[\w-]+) \[/.exec(flags)?.[1] ?? []);
  const isBare = (word: string, index: number): boolean =>
    optional.includes(word) && !/^\d+$/.test(words[index + 1] ?? '') && words[index - 1] !== '-e';
  return [...words.filter((word, index) => !isBare(word, index)), ...words.filter(isBare)];
}

/** The first of the commands is the default. Answers the exit status. */
export async function runCommandLine(
  words: readonly string[],
  programArguments: readonly string[],
  commands: readonly CommandSpec[],
): Promise<number> {
  const commander = lazyRequire<typeof Commander>('commander');
  const output = new StandardOutput();
  const program = new commander.Command('skein')
    .description('Runs Smalltalk files, or with none, a prompt.')
    .usage('[options] [command] [files...] [-- arguments...]')
    .version(version())
    .option('-e, --evaluate <code>', 'run this code after the files', (code, earlier: string[] = []) => [
      ...earlier,
      code,
    ])
    .option('--keep-going', 'after an error, go on with the next top-level statement')
    .addHelpText('after', AFTERWORD)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => output.write(text), writeErr: (text) => output.writeError(text) })
    .showHelpAfterError("Run 'skein --help' for the commands and options.")
    .exitOverride();
  const options = features.flatMap((feature) => feature.options ?? []);
  for (const spec of options) program.addOption(optionFrom(commander, spec));

  let status = 0;
  for (const spec of commands) {
    const command = program.command(spec.usage, { isDefault: spec === commands[0] }).description(spec.description);
    for (const option of spec.options ?? []) command.addOption(optionFrom(commander, option));
    command.action(async () => {
      status = await spec.run(command.args, {
        ...command.optsWithGlobals(),
        arguments: programArguments,
        ownsProcess: true,
      });
    });
  }
  try {
    await program.parseAsync(withoutStolenOperands(words, options), { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof commander.CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : BAD_USAGE;
  } finally {
    output.flush();
  }
}
