// The TypeScript interface, through the built package.

import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expose, FuelExhausted, Handle, opaque, Smalltalk, SmalltalkError, Terminated } from '../../dist/index.js';
import { inFolder, outputOf } from '../support/skein.js';

let st: Smalltalk;
let printed = '';
let reported = '';

beforeAll(async () => {
  st = await Smalltalk.start({
    stdout: (text) => (printed += text),
    stderr: (text) => (reported += text),
    arguments: ['one'],
  });
});
afterAll(() => st.close());

const failureOf = (promise) =>
  promise.then(
    (value) => expect.unreachable(`answered ${value}`),
    (error) => error,
  );
const using = (variables, code) => st.evaluate(code, { variables });

function deferred() {
  const gate = {};
  gate.promise = new Promise((resolve) => (gate.open = resolve));
  return gate;
}

describe('evaluating', () => {
  it('answers the last statement, and keeps variables and classes', async () => {
    expect(await st.evaluate('(1 to: 4) inject: 0 into: [:a :b | a + b]')).toBe(10);
    await st.evaluate('| kept | kept := 3. Object subclass: Box [ twice: n [ ^n * 2 ] ]');
    expect(await st.evaluate('Box new twice: kept')).toBe(6);
    expect(await using({ kept: 5 }, 'kept')).toBe(5);
    expect(await st.evaluate('{kept. Smalltalk arguments}')).toEqual([3, ['one']]);
    expect(await st.evaluate('')).toBe(null);
  });

  it('hands over output before it answers', async () => {
    printed = '';
    await st.evaluate("'hello' displayNl");
    expect(printed).toBe('hello\n');
  });

  it('loads files, sends messages and keeps globals', async () => {
    await inFolder({ 'pair.st': 'Object subclass: Pair [ add: a to: b [ ^a + b ] ]\nPair new' }, async (folder) => {
      const pair = await st.load(join(folder, 'pair.st'));
      expect(await st.send(pair, 'add:to:', 1, 2)).toBe(3);
      await expect(st.load(join(folder, 'missing.st'))).rejects.toThrow(/missing\.st/);
    });
    await st.set('Limit', 7);
    expect([await st.evaluate('Limit + 1'), await st.get('Limit')]).toEqual([8, 7]);
    expect(await st.send(3, '+', 4, { fuel: 1000 })).toBe(7);
    await expect(st.send(3, 'max:')).rejects.toThrow('#max: takes 1 argument, not 0');
  });

  it('refuses bad options', async () => {
    await expect(Smalltalk.start({ scheduler: 'best' })).rejects.toThrow(/scheduler cannot be 'best'.*fair/);
    await expect(Smalltalk.start({ stackLimit: 1 })).rejects.toThrow(/stackLimit/);
    await expect(st.evaluate('1', { priority: 99 })).rejects.toThrow(/priority/);
    await expect(st.evaluate('1', { fuel: Number.NaN })).rejects.toThrow(/fuel/);
  });
});

describe('values', () => {
  it('converts plain ones', async () => {
    expect(await st.evaluate("{nil. true. 2.0. 2.5. 2 raisedTo: 70. 'é🧵'. #a. $b. #[1 2]. #(1 #(2))}")).toEqual([
      ...[null, true, 2, 2.5, 2n ** 70n, 'é🧵', 'a', 'b', new Uint8Array([1, 2]), [1, [2]]],
    ]);
    const values = [undefined, 1, -0, 1e300, 5n, Symbol.for('s'), new Set([1]), new Map([[1, 2]]), { a: 1 }];
    expect((await using({ values }, 'values collect: [:each | each class name]')).join(' ')).toBe(
      'UndefinedObject SmallInteger Float Float SmallInteger Symbol Set Dictionary Dictionary',
    );
  });

  it('brings any JSON value back unchanged', async () => {
    const roundTrip = fc.asyncProperty(fc.jsonValue(), async (value) => {
      const handle = await st.send([value], 'yourself', { asHandle: true });
      expect(await handle.toPlain()).toEqual([value]);
    });
    await fc.assert(roundTrip, { seed: 8, numRuns: 100, examples: [[JSON.parse('{"__proto__": {"x": 1}}')]] });
  });

  it('keeps cycles, at any depth', async () => {
    const ring = [1];
    ring.push(ring);
    const back = await st.send(ring, 'yourself');
    expect(back[1]).toBe(back);
    let deep = [];
    for (let level = 0; level < 50_000; level++) deep = [deep];
    expect((await st.send(deep, 'yourself')).length).toBe(1);
  });

  it('gives other objects as handles', async () => {
    const list = await st.evaluate('list := OrderedCollection new');
    expect(list).toBeInstanceOf(Handle);
    expect(list.className).toBe('OrderedCollection');
    await list.send('add:', new Map([[1, await st.evaluate('1/4')]]));
    expect(await st.evaluate('list')).toBe(list);
    expect(await list.toPlain()).toEqual([new Map([[1, 0.25]])]);
  });

  it('turns blocks into async functions, and back', async () => {
    const add = await st.evaluate('add := [:a :b | Processor yield. a + b]');
    expect(await add(1, 2, 'ignored')).toBe(3);
    expect(await using({ given: add }, 'given == add')).toBe(true);
    expect(await using({ double: (n) => n * 2 }, '#(1 2) collect: double')).toEqual([2, 4]);
  });
});

describe('the host', () => {
  class Counter {
    #count;
    constructor(start = 0) {
      this.#count = start;
    }
    static describe() {
      return 'counts';
    }
    get count() {
      return this.#count;
    }
    set count(value) {
      if (value < 0) throw new RangeError('negative');
      this.#count = value;
    }
    get doubled() {
      return this.#count * 2;
    }
    add(a, b) {
      this.#count += a + b;
      return this;
    }
    release() {
      return 'released';
    }
  }

  it('offers functions, classes and properties in modules that are built once', async () => {
    let built = 0;
    st.registerModule('tools', async () => ({ Counter, version: ++built, settings: () => ({ depth: [{ n: 1 }] }) }));
    expect(built).toBe(0);
    await st.evaluate("tools := ((1 to: 3) collect: [:i | [Host import: 'tools'] future]) last value");
    expect(await st.evaluate('{tools version. tools == (Smalltalk import: #tools). tools Counter describe}')).toEqual([
      ...[1, true, 'counts'],
    ]);
    expect(await st.evaluate("(tools settings at: 'depth') first at: 'n'")).toBe(1);
    const counter = await st.evaluate('c := tools Counter new: 5. c count: c count + 1; add: 1 and: 2');
    expect(counter).toBeInstanceOf(Counter);
    expect(await st.evaluate('{c doubled. c release. c printString. c respondsTo: #count}')).toEqual([
      ...[18, 'released', 'a HostObject(Counter)', true],
    ]);
    await expect(st.evaluate('c doubled: 1')).rejects.toThrow('the property doubled is read-only');
    await expect(st.evaluate('c count: -1')).rejects.toThrow('negative');
    for (const selector of ['zork', 'constructor', '__proto__', 'toString']) {
      await expect(st.evaluate(`c ${selector}`)).rejects.toMatchObject({ className: 'MessageNotUnderstood' });
    }
    const state = { level: 1 };
    await using({ state: expose(state) }, 'state level: 2');
    expect(state.level).toBe(2);
  });

  it('asks the resolver, then searches the path', async () => {
    const files = {
      'a/both.st': "Loads := (Loads ifNil: [0]) + 1. 'from Smalltalk'",
      'a/loop.st': "Host import: 'loop'",
      'b/both.mjs': 'export default {}',
      'b/math.mjs': 'export const square = (n) => n * n;',
      'outside.st': '1',
    };
    await inFolder(files, async (folder) => {
      const other = await Smalltalk.start({
        resolveModule: (name) => (name === 'made' ? { name } : undefined),
        modulePath: [join(folder, 'a'), join(folder, 'b')],
      });
      const code = "{(Host import: 'made') name. Host import: 'both'. Host import: 'both'. Loads}";
      expect(await other.evaluate(code)).toEqual(['made', 'from Smalltalk', 'from Smalltalk', 1]);
      expect(await other.evaluate("(Host import: 'math') square: 3")).toBe(9);
      await expect(other.evaluate("Host import: 'loop'")).rejects.toThrow('imports itself');
      await expect(other.evaluate("Host import: '../outside'")).rejects.toThrow('module not found');
      await other.close();
    });
  });

  it('imports JavaScript files under the command too', async () => {
    const files = { 'modern.mjs': 'export const n = await 1;', 'classic.cjs': 'exports.n = 2;' };
    const source = "Host modulePath: #('.'). (#(modern classic) collect: [:each | (Host import: each) n]) printNl";
    expect(await outputOf(source, { files })).toEqual(['(1 2 )']);
  });

  it('blocks only the process that waits for a promise', async () => {
    const [called, gate] = [deferred(), deferred()];
    const wait = () => {
      called.open();
      return gate.promise;
    };
    const waiting = using({ wait }, 'Order := OrderedCollection new. Order add: wait value');
    await called.promise;
    await st.evaluate("Order add: 'other'");
    gate.open('promised');
    await waiting;
    expect(await st.evaluate('Order asArray')).toEqual(['other', 'promised']);
  });

  it('calls back into Smalltalk from a host function', async () => {
    const each = async (items, block) => Promise.all(items.map(block));
    expect(await using({ each }, 'each value: #(1 2) value: [:n | n + 1]')).toEqual([2, 3]);
  });

  it('finalizes an opaque object once, when dropped or at the end', async () => {
    const closed = [];
    const other = await Smalltalk.start({
      modules: {
        files: {
          open: (name) => opaque({ name }, { name: 'File', finalize: (file) => closed.push(file.name) }),
          nameOf: (file) => file.name,
        },
      },
    });
    await other.evaluate("files := Host import: 'files'. a := files open: 'a'. b := files open: 'b'. nil");
    expect(await other.evaluate('{files nameOf: a. a printString}')).toEqual(['a', 'a HostObject(File)']);
    await expect(other.evaluate("b propertyAt: 'name'")).rejects.toThrow('opaque');
    await other.evaluate('a := nil. Smalltalk garbageCollect. nil');
    expect(closed).toEqual(['a']);
    await other.close();
    expect(closed).toEqual(['a', 'b']);
  });
});

describe('errors', () => {
  it('reach the host with their Smalltalk backtrace, after the cleanups', async () => {
    printed = '';
    const code = "Box extend [ half: n [ ^n / 0 ] ]\n[Box new half: 1] ensure: ['cleaned' displayNl]";
    const error = await failureOf(st.evaluate(code, { name: 'box.st' }));
    expect(error).toBeInstanceOf(SmalltalkError);
    expect(error).toMatchObject({ className: 'ZeroDivide', location: 'box.st:1' });
    expect(error.stack).toMatch(/Box>>half: \(box\.st:1\)[\s\S]*script \(box\.st:2\)[\s\S]*api\.test\.ts/);
    expect(await error.exception.send('dividend')).toBe(1);
    expect(printed).toBe('cleaned\n');
    expect(await failureOf(st.evaluate('1.\n(2'))).toMatchObject({
      className: 'SyntaxError',
      location: 'evaluation:2',
    });
  });

  it('reach Smalltalk with their JavaScript backtrace', async () => {
    const thrown = new TypeError('no good');
    const explode = () => Promise.reject(thrown);
    const caught = await using(
      { explode },
      '[explode value] on: HostError do: [:e | {e messageText. e thrown name. e reportString}]',
    );
    expect(caught.slice(0, 2)).toEqual(['no good', 'TypeError']);
    expect(caught[2]).toMatch(/api\.test\.ts[\s\S]*script \(evaluation:1\)/);
    expect((await failureOf(using({ explode }, 'explode value'))).cause).toBe(thrown);
  });

  it('keep their class on the way through the host', async () => {
    const call = (block) => block();
    expect(await using({ call }, '[call value: [3 / 0]] on: ZeroDivide do: [:e | e dividend]')).toBe(3);
  });

  it('in a forked process are reported', async () => {
    reported = '';
    await st.evaluate('[nil frobnicate] fork. Processor yield');
    expect(reported).toContain('nil does not understand #frobnicate');
  });
});

describe('stopping', () => {
  const runaway = '[Begun signal. [true] whileTrue] ensure: [Cleaned := Cleaned + 1]';

  it('by signal or by fuel runs the cleanups, and starves no other call', async () => {
    await st.evaluate('Cleaned := 0. Begun := Semaphore new');
    const controller = new AbortController();
    const aborted = failureOf(st.evaluate(runaway, { signal: controller.signal }));
    expect(await st.evaluate('Begun wait. 1 + 1')).toBe(2);
    controller.abort(new Error('enough'));
    expect((await aborted).message).toBe('enough');
    expect(await failureOf(st.evaluate(runaway, { fuel: 50_000 }))).toBeInstanceOf(FuelExhausted);
    await expect(st.evaluate('Cleaned := 0', { signal: controller.signal })).rejects.toThrow('enough');
    expect(await st.get('Cleaned')).toBe(2);
  });

  it('counts fuel closely', async () => {
    await failureOf(st.evaluate('Turns := 0. [Turns := Turns + 1] repeat', { fuel: 3000 }));
    expect(await st.get('Turns')).toBeGreaterThan(500);
    expect(await st.get('Turns')).toBeLessThan(4000);
    expect(await st.evaluate('1 to: 100 do: [:i | i]. 5', { fuel: 3000 })).toBe(5);
  });

  it('ends a process that declines, after the grace period', async () => {
    const hasty = await Smalltalk.start({ gracePeriod: 20 });
    const stubborn =
      'Stubborn := Processor activeProcess. [[[true] whileTrue] on: TerminateSignal do: [:e | e]] repeat';
    expect(await failureOf(hasty.evaluate(stubborn, { fuel: 10_000 }))).toBeInstanceOf(FuelExhausted);
    expect(await hasty.evaluate('Stubborn waitUntilTerminated; isTerminated')).toBe(true);
    await hasty.close();
    expect(await failureOf(st.evaluate('Processor terminateActive'))).toBeInstanceOf(Terminated);
  });
});

describe('hooks', () => {
  it('see each statement, and can evaluate in the paused frame', async () => {
    const seen = [];
    let kept = null;
    const remove = st.onLine(async (frame) => {
      seen.push(`${frame.name}:${frame.line}`);
      if (frame.line !== 3) return;
      kept = frame;
      expect([frame.variables, frame.receiver.className, frame.sender.line]).toEqual([{ n: 2, m: 4 }, 'Box', 4]);
      expect(await frame.evaluate('m := (self twice: n) + m')).toBe(8);
    });
    const result = st.evaluate('Box extend [ work: n [ | m |\nm := n * n.\n^m + 1 ] ]\nBox new work: 2');
    expect(await result.finally(remove)).toBe(9);
    expect(seen).toEqual(['script:4', 'Box>>work::2', 'Box>>work::3']);
    await expect(kept.evaluate('m')).rejects.toThrow('has gone on');
    await st.evaluate('1');
    expect(seen.length).toBe(3);
  });

  it('come periodically, and stop the code by throwing', async () => {
    const lines = [];
    const remove = st.every(1000, (frame) => {
      if (lines.push(frame.line) === 5) throw new Error('five is enough');
    });
    await expect(st.evaluate('nil.\n[true] whileTrue').finally(remove)).rejects.toThrow('five is enough');
    expect(lines).toEqual([2, 2, 2, 2, 2]);
  });
});

describe('instances', () => {
  it("share nothing, and leave the host's prototypes alone", async () => {
    const keys = () =>
      [Object, Number, String, Boolean, BigInt, Array, Function].map((each) => Reflect.ownKeys(each.prototype));
    const before = keys();
    const other = await Smalltalk.start();
    await other.evaluate('Integer extend [ secret [ ^1 ] ]. 3 secret. nil isNil. Box := 1');
    await expect(st.evaluate('3 secret')).rejects.toMatchObject({ className: 'MessageNotUnderstood' });
    await expect(other.send(await st.get('Box'), 'new')).rejects.toThrow('another Smalltalk instance');
    expect(keys()).toEqual(before);
    await other.close();
  });

  it('close through cleanups, and refuse work afterwards', async () => {
    let text = '';
    const other = await Smalltalk.start({ stdout: (part) => (text += part) });
    await other.evaluate('Begun := Semaphore new');
    const pending = failureOf(other.evaluate("[Begun signal. Semaphore new wait] ensure: ['cleaned' displayNl]"));
    await other.evaluate('Begun wait');
    await Promise.all([other.close(), other.close()]);
    expect([text, (await pending).name]).toEqual(['cleaned\n', 'Terminated']);
    await expect(other.evaluate('1')).rejects.toThrow('closed');
  });

  it('end on Smalltalk quit, without ending the host', async () => {
    const other = await Smalltalk.start();
    await expect(other.evaluate('Smalltalk quit: 3')).rejects.toThrow('closed');
    await other.close();
  });
});
