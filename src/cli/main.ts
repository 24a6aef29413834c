// The `skein` command. Its commonest uses, plain files and `-e`, are picked out by hand, because loading commander
// would add a good part to their start-up time.

import { runCommandLine } from './command-line.js';
import { reportFault } from './faults.js';
import type { CommandSpec, OptionValues } from './feature.js';
import { features } from './features.js';
import { runProgram } from './run.js';

const runCommand: CommandSpec = {
  usage: 'run [files...]',
  description: 'run files or folders in order; - is standard input',
  run: (paths, values) =>
    paths.length > 0 || values.evaluate ? runProgram(paths, values) : replCommand.run([], values),
};

const replCommand: CommandSpec = {
  usage: 'repl [files...]',
  description: 'start the prompt, after any files',
  run: async (paths, values) => (await import('../prompt/prompt.js')).runPrompt(paths, values),
};

/** Null if the words hold any other option, or name a command. */
function plainRun(words: readonly string[], commands: readonly CommandSpec[]): [string[], OptionValues] | null {
  const paths: string[] = [];
  const evaluate: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === '-e' && index + 1 < words.length) evaluate.push(words[++index]);
    else if (word.startsWith('-') && word !== '-') return null;
    else paths.push(word);
  }
  if (paths[0] === 'help' || commands.some((command) => command.usage.split(' ')[0] === paths[0])) return null;
  return [paths, evaluate.length > 0 ? { evaluate } : {}];
}

/** Answers the exit status, and never rejects. */
export async function main(argv: readonly string[]): Promise<number> {
  const split = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const [words, programArguments] = [argv.slice(0, split), argv.slice(split + 1)];
  const commands = [runCommand, replCommand, ...features.flatMap((feature) => feature.commands ?? [])];
  try {
    const plain = plainRun(words, commands);
    if (plain === null) return await runCommandLine(words, programArguments, commands);
    return await runCommand.run(plain[0], { ...plain[1], arguments: programArguments, ownsProcess: true });
  } catch (error) {
    return reportFault(error);
  }
}
