const adder = (amount) => (x) => x + amount;
const wrapper = (limit) => (x) => (x * 3) % limit;
const compose = (first, second) => (x) => second(first(x));

function counter() {
  let count = 0;
  return (x) => x + ++count;
}

export function run() {
  let total = 0;
  for (let round = 1; round <= 4000; round++) {
    let chain = counter();
    for (let step = 1; step <= 10; step++) chain = compose(chain, step % 2 === 1 ? adder(round) : wrapper(997));
    for (let x = 1; x <= 40; x++) total += chain(x);
  }
  return total;
}
