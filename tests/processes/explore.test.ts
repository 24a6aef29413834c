import { describe, expect, test } from 'vitest';
import { inFolder, runSource, skein } from '../support/skein.js';

const FAULTS = {
  'lost-update': 'a deposit is lost',
  'lock-order': "waits for Mutex 'savings', held by",
  'lost-wake-up': "process 'main' waits, and nothing can wake it",
  'check-then-act': 'removeFirst',
  'use-after-close': 'the queue is closed',
};

describe.concurrent('explore', () => {
  test.for(Object.entries(FAULTS))('finds the %s, replays it, and passes the correction', async ([name, symptom]) => {
    const path = `tests/processes/fixtures/faults/${name}.st`;
    const search = await skein(['explore', path, '--runs', '1000']);
    expect(search.status).toBe(1);
    expect(search.stderr).toContain(symptom);
    expect(search.stderr).toMatch(/switches that led there:\n +1 {2}process 'main'/);

    const replay = await skein(search.stderr.match(/To repeat it: skein (.* --seed \d+)/)[1].split(' '));
    expect(replay.stderr).toContain(symptom);
    // The search stops at the first fault, and the replay runs on.
    expect(replay.stderr).toContain(search.stderr.slice(0, search.stderr.indexOf('\nRun ')));

    // As far as the seed that showed the fault, and some way beyond.
    const runs = Number(search.stderr.match(/Run (\d+)/)[1]) + 2;
    const corrected = await skein(['explore', path, '--runs', `${runs}`, '--', 'corrected']);
    expect(corrected.stderr).toContain(`explored 2 of ${runs} runs`);
    expect(corrected.stderr).toContain(`No failure in ${runs} runs`);
    expect(corrected.status).toBe(0);
  });

  test('gives up on a run that does not end, and says where it stood', async () => {
    const { status, stderr } = await skein(['explore', '--timeout', '100ms', '-e', '[true] whileTrue']);
    expect(stderr).toMatch(
      /process 'main'[\s\S]*does not end within 0.1 s[\s\S]*skein -e '\[true\] whileTrue' --seed 1/,
    );
    expect(status).toBe(1);
  });

  test('runs nothing of a file with a syntax error', async () => {
    const { status } = await inFolder({ 'a.st': '(3' }, (cwd) => skein(['explore', 'a.st'], { cwd }));
    expect(status).toBe(2);
  });
});

describe.concurrent('--seed', () => {
  // Long enough for the event loop to turn, at moments that differ from run to run.
  const source = `
    order := WriteStream on: String new.
    ProcessGroup do: [:group | 'abc' do: [:name | group fork: [
        1 to: 6000 do: [:each | each \\\\ 300 = 0 ifTrue: [[order nextPut: name] valueUninterruptably]]]]].
    order contents displayNl. 1000000 atRandom printNl. Processor switchCount printNl. Time millisecondClock printNl`;

  test.for(['priority', 'fair'])(
    'repeats a run under the %s policy, and another seed gives another',
    async (policy) => {
      const run = (seed) => runSource(source, { options: ['--scheduler', policy, '--seed', seed] });
      const [first, again, other] = [await run('7'), await run('7'), await run('8')];
      expect(first.stdout).toMatch(/^[abc]{60}\n/);
      expect(again).toEqual(first);
      expect(other.stdout.split('\n')[0]).not.toBe(first.stdout.split('\n')[0]);
      expect(other.stdout.split('\n')[1]).not.toBe(first.stdout.split('\n')[1]);
    },
  );
});
