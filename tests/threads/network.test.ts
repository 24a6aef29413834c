import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Endpoint } from '../../workers/endpoint.js';
import { Journal } from '../../workers/journal.js';
import { Activity, HOME, Roster } from '../../workers/roster.js';

function network(workerCount) {
  const roster = Roster.create(workerCount);
  const received = [];
  const join = (id) => new Endpoint(roster, id, (from, message) => received.push({ from, to: id, message }));
  return { roster, received, join };
}

function patterned(length, salt) {
  return Buffer.alloc(length, `${salt} is the salt of this message`);
}

describe('endpoints', () => {
  test('messages of any size arrive whole, in order for each sender', () => {
    const length = fc.oneof(fc.nat(40), fc.nat(300_000), fc.constant(2_500_000));
    const steps = fc.array(fc.record({ from: fc.constantFrom(1, 2), length, polls: fc.boolean() }), { maxLength: 12 });
    const property = fc.property(steps, (sends) => {
      const { received, join } = network(2);
      const ends = [join(HOME), join(1), join(2)];
      const sent = sends.map(({ from, length, polls }, salt) => {
        const message = patterned(length, salt);
        ends[from].send(HOME, message);
        message.fill(0);
        if (polls) ends[HOME].poll();
        return { from, message: patterned(length, salt) };
      });
      while (ends.some((end) => end.hasBacklog || end.hasMail)) for (const end of ends) end.poll();
      const inOrder = (list) => list.toSorted((a, b) => a.from - b.from);
      expect(received.length).toBe(sent.length);
      const expected = inOrder(sent);
      expect(inOrder(received).every(({ message }, index) => expected[index].message.equals(message))).toBe(true);
    });
    fc.assert(property, { seed: 5, numRuns: 25 });
  });

  test('a successor never gets what was sent to the worker that died', () => {
    const { roster, received, join } = network(2);
    const home = join(HOME);
    home.send(1, Uint8Array.of(1));
    const successor = roster.vacate(1);
    home.send(1, Uint8Array.of(2));
    home.send(successor, Uint8Array.of(3));
    join(successor).poll();
    expect(received.map(({ to, message }) => [to, ...message])).toEqual([[3, 3]]);
    expect([roster.isAlive(1), roster.workers()]).toEqual([false, [3, 2]]);
  });

  test('an urgent message overtakes the others, which keep their order', () => {
    const { received, join } = network(1);
    const [home, worker] = [join(HOME), join(1)];
    for (const byte of [1, 2, 9, 3]) home.send(1, Uint8Array.of(byte));
    expect([...worker.takeUrgent((message) => message[0] === 9)[1]]).toEqual([9]);
    worker.poll();
    expect(received.map(({ message }) => message[0])).toEqual([1, 2, 3]);
  });
});

describe('the roster', () => {
  test('work goes where least wants the CPU, then where fewest jobs wait', () => {
    const roster = Roster.create(2);
    roster.jobSent(1);
    expect(roster.leastLoaded()).toBe(2);
    roster.jobBegun(1);
    roster.setRunnable(1, 0);
    expect(roster.leastLoaded()).toBe(2);
    roster.setRunnable(2, 1);
    expect(roster.leastLoaded()).toBe(1);
  });

  test('it is quiet only when workers are idle and no message is under way', () => {
    const { roster, join } = network(1);
    const worker = join(1);
    const isQuiet = () => roster.isQuiet(Activity.daemons, () => true);
    roster.markStarted(1);
    expect(isQuiet()).toBe(false);
    expect(roster.rest(1, Activity.daemons, 0)).toBe(true);
    expect(isQuiet()).toBe(true);
    join(HOME).send(1, Uint8Array.of(1));
    expect(isQuiet()).toBe(false);
    worker.poll();
    expect([
      isQuiet(),
      roster.isQuiet(Activity.stuck, () => true),
      roster.isQuiet(Activity.daemons, () => false),
    ]).toEqual([true, false, false]);
  });
});

test('every reader of a journal sees all entries in one order, as it grows', () => {
  const buffer = Journal.createBuffer();
  const [early, writer] = [new Journal(buffer, 0), new Journal(buffer, 1)];
  const long = 'é☃'.repeat(50_000);
  early.append('first');
  writer.append(long);
  early.append('');
  const entries = (journal) => {
    const seen = [];
    journal.read((text, isOwn) => seen.push([text, isOwn]));
    return seen;
  };
  expect(entries(early).map(([, isOwn]) => isOwn)).toEqual([true, false, true]);
  expect(entries(new Journal(buffer, 2)).map(([text]) => text)).toEqual(['first', long, '']);
  expect(entries(early)).toEqual([]);
});
