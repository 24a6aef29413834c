export function run() {
  let seed = 1;
  const entries = Array.from({ length: 60000 }, (_, index) => {
    seed = (seed * 75 + 74) % 65537;
    return { score: seed % 5000, id: index + 1 };
  });
  const sorted = entries.toSorted((a, b) => a.score - b.score || a.id - b.id);
  return sorted.reduce((sum, each) => (sum * 31 + each.id) % 1000003, 0);
}
