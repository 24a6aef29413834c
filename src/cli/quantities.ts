// Parsers for options that take numbers and lengths of time. Each throws an Error that says what it expected.

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i;
const MILLISECONDS = { us: 0.001, ms: 1, s: 1000, m: 60_000, h: 3_600_000 } as const;
const LONGEST = 24 * MILLISECONDS.h;

type Unit = keyof typeof MILLISECONDS;

export function wholeBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Error(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (text.match(DECIMAL)?.[0] === text && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Error(`Expected a number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}.`);
  };
}

/** Answers a number of `unit`s. The text may name a unit of its own: `500ms`. */
export function timeIn(unit: Unit, mayBeZero = false): (text: string) => number {
  return (text) => {
    const digits = text.match(DECIMAL)?.[0] ?? '';
    const given = text.slice(digits.length) || unit;
    const time =
      digits !== '' && Object.hasOwn(MILLISECONDS, given) ? Number(digits) * MILLISECONDS[given as Unit] : -1;
    if ((time > 0 || (time === 0 && mayBeZero)) && time <= LONGEST) return time / MILLISECONDS[unit];
    throw new Error(`Expected a time of up to 24 hours, such as 500ms or 2s; a bare number counts in ${unit}.`);
  };
}
