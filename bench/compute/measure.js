// The twin of measure.st. Arguments: the program's name, and how many runs.

const [name, runs] = process.argv.slice(2);
const { run } = await import(`./programs/${name}.js`);
let best = Number.POSITIVE_INFINITY;
let result;
for (let count = 0; count < Number(runs); count++) {
  const start = performance.now();
  result = run();
  best = Math.min(best, performance.now() - start);
}
console.log(`ms ${best}\nresult ${result}`);
