// The local time zone, as the host knows it. An instant is given in whole seconds since 1970, UTC.

import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives } from '../../runtime/primitive.js';
import { isSmallInteger, type Value } from '../../runtime/values.js';

/** The range of a JavaScript Date, in seconds. */
const FURTHEST = 8.64e12;

function dateAt(seconds: number): Date {
  return new Date(Math.max(-FURTHEST, Math.min(FURTHEST, seconds)) * 1000);
}

export function zonePrimitives(vm: Machine): Primitives {
  return {
    /** Seconds ahead of UTC. */
    offset: (_time: Value, seconds: Value) =>
      isSmallInteger(seconds) ? 0 - Math.round(dateAt(seconds).getTimezoneOffset() * 60) : FAIL,
    name(_time: Value, seconds: Value, isLong: Value) {
      if (!isSmallInteger(seconds)) return FAIL;
      const format = new Intl.DateTimeFormat('en-US', { timeZoneName: isLong === true ? 'long' : 'short' });
      const name = format.formatToParts(dateAt(seconds)).find((part) => part.type === 'timeZoneName');
      return vm.newString(name?.value ?? 'UTC');
    },
  };
}
