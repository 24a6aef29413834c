function textFrom(start) {
  const codes = [];
  let seed = start;
  for (let index = 0; index < 2000; index++) {
    seed = (seed * 75 + 74) % 65537;
    codes.push(97 + (seed % 6));
  }
  return String.fromCharCode(...codes);
}

function distance(source, target) {
  let above = Array.from({ length: target.length + 1 }, (_, index) => index);
  for (let i = 0; i < source.length; i++) {
    const row = new Array(target.length + 1);
    row[0] = i + 1;
    for (let j = 0; j < target.length; j++) {
      const cost = source[i] === target[j] ? 0 : 1;
      row[j + 1] = Math.min(above[j] + cost, Math.min(above[j + 1], row[j]) + 1);
    }
    above = row;
  }
  return above[target.length];
}

export function run() {
  return distance(textFrom(1), textFrom(2));
}
