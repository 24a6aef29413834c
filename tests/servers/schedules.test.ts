import { expect, test } from 'vitest';
import { skein } from '../support/skein.js';

test('bounded, supervised actors lose and double nothing under shuffled schedules', async () => {
  const { stdout, stderr, status } = await skein(['explore', 'tests/servers/fixtures/races.st', '--runs', '8']);
  expect(stdout + stderr).toContain('No failure in 8 runs');
  expect(status).toBe(0);
});
