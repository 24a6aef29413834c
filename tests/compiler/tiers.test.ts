import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputOf } from '../support/skein.js';
import { randomProgram } from './random-programs.js';

const METHODS = 8;

const programs = fc
  .noShrink(fc.infiniteStream(fc.noBias(fc.nat())))
  .map((numbers) => randomProgram((limit) => numbers.next().value % limit, METHODS));

test('generated programs answer the same when the stack is captured at every poll, and when optimized', async () => {
  const property = fc.asyncProperty(programs, async (program) => {
    const run = (stress) => outputOf(program, { env: { SKEIN_STRESS: stress } });
    const [plain, ...stressed] = await Promise.all(
      ['baseline', 'baseline,capture', 'optimize', 'optimize,capture'].map(run),
    );
    expect(plain).toHaveLength(METHODS * 3);
    expect(plain.join()).not.toContain('MessageNotUnderstood');
    for (const output of stressed) expect(output).toEqual(plain);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 3) });
}, 600_000);
