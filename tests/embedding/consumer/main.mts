// A user's program. CI compiles it, strictly and without Node's types, against the packed package, and runs it. It
// must end by itself although Smalltalk has left a server, a worker, a timer and an endless loop behind.

import {
  FuelExhausted,
  type Handle,
  opaque,
  type PausedFrame,
  Smalltalk,
  type SmalltalkBlock,
  SmalltalkError,
} from 'skein-smalltalk';

function check(what: string, actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(`${what}: got ${JSON.stringify(actual)}`);
}

const released: string[] = [];
const st = await Smalltalk.start({
  workers: 1,
  modules: {
    clock: () => ({
      later: (value: number) => new Promise((resolve) => setTimeout(resolve, 1, value)),
      token: () => opaque('token', { finalize: (token) => released.push(token.toUpperCase()) }),
    }),
  },
});

check('evaluate', await st.evaluate<number>('(1 to: 4) inject: 0 into: [:a :b | a + b]'), 10);
check('a module', await st.evaluate("clock := Host import: 'clock'. token := clock token. clock later: 3"), 3);
const scores = await st.evaluate<Handle>('Dictionary new');
await scores.send('at:put:', 'Ada', [1, 2]);
check('a handle', await scores.toPlain(), { Ada: [1, 2] });
check('a block', await (await st.evaluate<SmalltalkBlock>('[:n | n * 2]'))<number>(21), 42);

const failure: unknown = await st.evaluate('1 / 0').catch((error) => error);
check('an error', failure instanceof SmalltalkError && failure.className, 'ZeroDivide');
const stopped: unknown = await st.evaluate('[true] whileTrue', { fuel: 10_000 }).catch((error) => error);
check('fuel', stopped instanceof FuelExhausted, true);

const lines: number[] = [];
const remove = st.onLine((frame: PausedFrame) => lines.push(frame.line));
await st.evaluate('1.\n2');
remove();
check('a hook', lines, [1, 2]);

check('a worker', await st.evaluate('[6 * 7] offload value'), 42);
await st.evaluate(`
  server := HttpServer new.
  server get: '/' do: [:request | 'hello'].
  server listenOn: 0.
  HttpClient get: 'http://127.0.0.1:', server port printString, '/'.
  [60 minutes wait] fork.
  [[true] whileTrue] forkOnWorker.
  [[true] whileTrue] forkAt: 10.
  nil`);
await st.close();
check('finalizers', released, ['TOKEN']);
console.log('The packed package works from TypeScript.');
