// What Screen and the views ask of the host. Until a window opens, `invalidate` finds no screen and does nothing.

import { Processes } from '../../processes/processes.js';
import { lazyRequire } from '../../runtime/lazy-require.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isArray, isObject, isSmallInteger, isString, type Value } from '../../runtime/values.js';
import { Screen } from '../../ui/screen.js';
import { askOnTerminal } from '../../ui/terminal.js';

const LAST_PORT = 65535;

export function screenPrimitives(vm: Machine): Primitives {
  const processes = vm.service(Processes);
  const screen = (): Screen => vm.service(Screen);
  let lastQuestion: Promise<unknown> = Promise.resolve();

  return {
    listen(_: Value, port: Value) {
      if (!isSmallInteger(port) || port < 0 || port > LAST_PORT) return FAIL;
      const address = screen().listen(port, 'Windows:');
      return processes.waitForPromise(
        'the page server to start',
        address.then((text) => vm.newString(text)),
      );
    },

    claim() {
      const isFirst = !screen().isClaimed;
      screen().isClaimed = true;
      return isFirst;
    },

    add(self: Value, window: Value, keepsAlive: Value) {
      if (!isObject(window)) return FAIL;
      screen().open(window, keepsAlive === true);
      return self;
    },

    remove(self: Value, window: Value) {
      if (!isObject(window)) return FAIL;
      screen().close(window);
      return self;
    },

    invalidate(self: Value) {
      if (isObject(self)) vm.startedService(Screen)?.invalidate(self);
      return self;
    },

    windows: () => vm.newArray(screen().scene.windows),
    pages: () => vm.newArray([...screen().pages.keys()]),
    nextEvent: () => screen().nextEvent(),
    nextToPaint: () => screen().nextToPaint(),

    show(self: Value, view: Value, names: Value, values: Value) {
      if (!isObject(view) || !isArray(names) || !isArray(values) || !names.items.every(isString)) return FAIL;
      screen().scene.describe(view, new Map(names.items.map((name, index) => [textOf(name), values.items[index]])));
      return self;
    },

    asksOnTerminal() {
      const { isatty } = lazyRequire<typeof import('node:tty')>('node:tty');
      const { isMainThread } = lazyRequire<typeof import('node:worker_threads')>('node:worker_threads');
      return isMainThread && screen().pages.size === 0 && isatty(0) && isatty(2);
    },

    tell(self: Value, text: Value) {
      if (!isString(text)) return FAIL;
      vm.output.writeError(`${textOf(text)}\n`);
      return self;
    },

    ask(_: Value, prompt: Value, isSecret: Value) {
      if (!isString(prompt)) return FAIL;
      const cancelling = new AbortController();
      const answer = lastQuestion
        .then(() => askOnTerminal(textOf(prompt), isSecret === true, cancelling.signal))
        .then((line) => (line === null ? null : vm.newString(line)));
      lastQuestion = answer.catch(() => {});
      return processes.waitForPromise('an answer on the terminal', answer, () => cancelling.abort());
    },
  };
}
