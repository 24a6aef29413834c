function reach(edges, start) {
  const seen = new Set([start]);
  let frontier = [start];
  let total = 0;
  for (let depth = 0; frontier.length > 0; depth++) {
    const next = [];
    total += depth * frontier.length;
    for (const node of frontier) {
      for (const each of edges.get(node)) {
        if (!seen.has(each)) {
          seen.add(each);
          next.push(each);
        }
      }
    }
    frontier = next;
  }
  return total;
}

export function run() {
  const size = 20011;
  const edges = new Map();
  for (let node = 0; node < size; node++) {
    edges.set(node, [(node * 2 + 1) % size, (node * 7 + 3) % size, (node + 100) % size]);
  }
  let sum = 0;
  for (let start = 1; start <= 12; start++) sum += reach(edges, start);
  return sum;
}
