export function run() {
  const capacity = 20000;
  const best = new Array(capacity + 1).fill(0);
  for (let item = 1; item <= 500; item++) {
    const weight = ((item * 37) % 211) + 1;
    const worth = ((item * 91) % 307) + 1;
    for (let room = capacity; room >= weight; room--) best[room] = Math.max(best[room], best[room - weight] + worth);
  }
  return best[capacity];
}
