function fibonacci(n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

function partitions(n, largest) {
  if (n === 0) return 1;
  if (n < 0 || largest === 0) return 0;
  return partitions(n - largest, largest) + partitions(n, largest - 1);
}

export function run() {
  return fibonacci(31) + partitions(50, 50);
}
