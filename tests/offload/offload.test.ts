import { basename, dirname, join } from 'node:path';
import { describe, test } from 'vitest';
import { startMachine } from '../../src/cli/start.js';
import { runSources } from '../../src/loader/loader.js';
import { OffloadStress } from '../../src/offload/stress.js';
import { checkEnding, checkOutput, expectationsOf } from '../support/expectations.js';
import { filesUnder, readText } from '../support/files.js';
import { outputOf, ROOT, runSource, skein } from '../support/skein.js';
import { raceFreeProgram } from './programs.js';

async function check(expect, path, env = {}) {
  const expected = expectationsOf(readText(path));
  const outcome = await skein([...expected.options, basename(path)], { cwd: join(ROOT, dirname(path)), env });
  checkEnding(expect, outcome, expected);
  checkOutput(expect, outcome, expected);
}

/** In this process, so that the trips can be counted. */
async function runStressed(text, isStressed) {
  let output = '';
  const vm = await startMachine({}, (starting) => {
    const write = (more) => {
      output += more;
    };
    starting.output = { write, writeError: write, flush() {} };
  });
  if (isStressed) vm.service(OffloadStress).begin();
  const status = await runSources(vm, [{ name: 'generated.st', text }]);
  return { output, status, commits: vm.service(OffloadStress).commits };
}

describe.concurrent('--offload auto', () => {
  test('a process that is away behaves as one at home', ({ expect }) => check(expect, 'tests/offload/away.st'));

  test('a race-free program answers the same with offload off and on', async ({ expect }) => {
    const source = raceFreeProgram(7, 5, 60_000);
    const [off, auto] = await Promise.all([
      outputOf(source),
      runSource(source, { options: ['--offload', 'auto', '--log-level', 'debug'] }),
    ]);
    expect([auto.status, auto.stdout]).toEqual([0, `${off.join('\n')}\n`]);
    expect(auto.stderr).toMatch(/"gainedMs":[1-9]/);
  });
});

describe.concurrent('with a move at every poll', () => {
  for (const path of ['language', 'exceptions'].flatMap((topic) => filesUnder(`tests/programs/${topic}`, '.st'))) {
    if (expectationsOf(readText(path)).stressModes.includes('capture') && !path.includes('/fixtures/')) {
      test(path, ({ expect }) => check(expect, path, { SKEIN_STRESS: 'offload' }));
    }
  }

  test.for([1, 2, 3])('generated program %i answers the same', async (seed, { expect }) => {
    const source = raceFreeProgram(seed, 4, 12);
    const [plain, stressed] = [await runStressed(source, false), await runStressed(source, true)];
    expect([stressed.status, stressed.output]).toEqual([0, plain.output]);
    expect(stressed.commits).toBeGreaterThan(300);
  });
});
