// Finds the name that was probably meant.

/** Insertions, deletions, replacements and swaps of neighbours. */
function distance(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        replace,
        swapped ? rows[i - 2][j - 2] + 1 : replace,
      );
    }
  }
  return rows[a.length][b.length];
}

/** Nobody mistypes a name longer than this. */
const LONGEST_NAME = 100;

/** The nearest candidate, if one is near enough to be a slip. Of equals, the first. Case only breaks ties. */
export function nearest(name: string, candidates: Iterable<string>): string | null {
  if (name.length > LONGEST_NAME) return null;
  let best: string | null = null;
  let limit = (name.length <= 3 ? 0 : name.length <= 7 ? 1 : 2) + 0.5;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const found = distance(name.toLowerCase(), candidate.toLowerCase()) + (name[0] === candidate[0] ? 0 : 0.5);
    if (found > limit) continue;
    best = candidate;
    limit = found - 0.5;
  }
  return best;
}
