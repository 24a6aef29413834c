// What the Little Smalltalk library cannot do in Smalltalk.

import type * as ChildProcess from 'node:child_process';
import { Reading } from '../../loader/loader.js';
import { userFrame } from '../../reporting/backtrace.js';
import { lazyRequire } from '../../runtime/lazy-require.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { doubleOf, isArray, isFloat, isObject, isString, type StObject, type Value } from '../../runtime/values.js';
import { VariableTable } from '../../runtime/variable-table.js';

const SIGNIFICANT_DIGITS = 6;

/** As C's `%g` does. */
export function formatGeneral(double: number): string {
  if (!Number.isFinite(double)) return Number.isNaN(double) ? 'nan' : double > 0 ? 'inf' : '-inf';
  const trimmed = (digits: string): string => (digits.includes('.') ? digits.replace(/\.?0+$/, '') : digits);
  const [digits, written] = double.toExponential(SIGNIFICANT_DIGITS - 1).split('e');
  const exponent = Number(written);
  if (exponent >= -4 && exponent < SIGNIFICANT_DIGITS)
    return trimmed(double.toFixed(SIGNIFICANT_DIGITS - 1 - exponent));
  return `${trimmed(digits)}e${written[0]}${written.slice(1).padStart(2, '0')}`;
}

/** As C's `ctime` does. */
function formatDate(date: Date): string {
  const [weekday, month, day, year] = date.toDateString().split(' ');
  return `${weekday} ${month} ${day.replace(/^0/, ' ')} ${date.toTimeString().slice(0, 8)} ${year}`;
}

export function littlePrimitives(vm: Machine): Primitives {
  const variables = vm.service(Reading).variables ?? new VariableTable(vm);
  const cursors = new WeakMap<StObject, Value>();

  return {
    cursor: (self: Value) => (isObject(self) ? (cursors.get(self) ?? null) : FAIL),
    setCursor(self: Value, cursor: Value) {
      if (!isObject(self)) return FAIL;
      cursors.set(self, cursor);
      return cursor;
    },
    formatFloat: (self: Value) => (isFloat(self) ? vm.newString(formatGeneral(doubleOf(self))) : FAIL),
    classNamed: (_self: Value, name: Value) =>
      isString(name) ? (vm.kernel.bindingFor(textOf(name))?._value ?? null) : FAIL,
    date: () => vm.newString(formatDate(new Date())),
    displayLevel: () => Number(vm.options.display ?? (vm.options.interactive ? 1 : 0)),

    variables: () => vm.newArray([...variables.loaded()].flatMap(([name, { _value }]) => [vm.symbol(name), _value])),
    setVariables(self: Value, pairs: Value) {
      if (!isArray(pairs)) return FAIL;
      for (const binding of variables.loaded().values()) binding._value = null;
      pairs.items.forEach((name, index) => {
        if (index % 2 === 0 && isString(name)) variables.declare(textOf(name))._value = pairs.items[index + 1] ?? null;
      });
      return self;
    },

    /** Abandons the library method that failed: the program's own code that called it receives nil. */
    answerNil: () => vm.withStack((stack) => vm.unwindTo(stack, userFrame(stack.top), null)),

    /** The words are the script's `$1` and so on, so that they are never read as shell syntax. */
    shell(_self: Value, script: Value, words: Value) {
      if (!isString(script) || !isArray(words) || !words.items.every(isString)) return FAIL;
      vm.output.flush();
      const { spawnSync } = lazyRequire<typeof ChildProcess>('node:child_process');
      const args = ['-c', textOf(script), 'sh', ...words.items.map(textOf)];
      const { status, error } = spawnSync('sh', args, { stdio: 'inherit' });
      if (error !== undefined) throw new SmalltalkError(`cannot run the shell: ${error.message}`);
      return status;
    },
  };
}
