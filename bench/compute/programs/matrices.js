function multiply(a, b) {
  return a.map((row) => {
    const product = new Array(row.length);
    for (let column = 0; column < row.length; column++) {
      let sum = 0;
      for (let k = 0; k < row.length; k++) sum += row[k] * b[k][column];
      product[column] = sum;
    }
    return product;
  });
}

export function run() {
  const matrix = Array.from({ length: 120 }, (_, row) =>
    Array.from({ length: 120 }, (_, column) => 1 / (row + column + 2)),
  );
  let power = matrix;
  for (let count = 0; count < 8; count++) power = multiply(power, matrix);
  return Math.floor(power[0][0] * 1000000);
}
