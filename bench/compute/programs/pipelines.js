export function run() {
  const numbers = Array.from({ length: 1000 }, (_, index) => index + 1);
  let total = 0;
  for (let round = 1; round <= 1500; round++) {
    const kept = numbers.map((each) => each * 3 + round).filter((each) => each % 4 !== 0);
    total += kept.reduce((sum, each) => sum + each, 0) % 1000;
    total += kept.find((each) => each > 2000) ?? 0;
  }
  return total;
}
