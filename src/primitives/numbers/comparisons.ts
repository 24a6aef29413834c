// Comparisons between integers and floats. JavaScript compares a `bigint` with a double exactly, so one set of
// primitives serves every pairing.

import { FAIL } from '../../runtime/primitive.js';
import { isFloat, type Value } from '../../runtime/values.js';

type Verdict = boolean | typeof FAIL;

/** The JavaScript number behind an integer or a Float; `null` for anything else. */
export function numeric(value: Value): number | bigint | null {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  return isFloat(value) && typeof value !== 'number' ? value.float : null;
}

function less(a: Value, b: Value): Verdict {
  const x = numeric(a);
  const y = numeric(b);
  return x === null || y === null ? FAIL : x < y;
}

function lessOrEqual(a: Value, b: Value): Verdict {
  const x = numeric(a);
  const y = numeric(b);
  return x === null || y === null ? FAIL : x <= y;
}

function equal(a: Value, b: Value): Verdict {
  const x = numeric(a);
  const y = numeric(b);
  return x === null || y === null ? FAIL : x <= y && x >= y;
}

function notEqual(a: Value, b: Value): Verdict {
  const verdict = equal(a, b);
  return verdict === FAIL ? FAIL : !verdict;
}

export const comparisons = {
  less,
  lessOrEqual,
  greater: (a: Value, b: Value): Verdict => less(b, a),
  greaterOrEqual: (a: Value, b: Value): Verdict => lessOrEqual(b, a),
  equal,
  notEqual,
};
