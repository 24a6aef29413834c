function text() {
  const syllables = ['ka', 'lo', 'mi', 'ren', 'to', 'shu', 'va', 'nel'];
  let written = '';
  let seed = 1;
  for (let count = 0; count < 100000; count++) {
    seed = (seed * 75 + 74) % 65537;
    written += `${syllables[seed % 8]}${syllables[Math.floor(seed / 8) % 8]}${seed % 37} `;
  }
  return written;
}

export function run() {
  const counts = new Map();
  for (const word of text().trim().split(' ')) counts.set(word, (counts.get(word) ?? 0) + 1);
  let total = 0;
  for (const [word, count] of counts) total += `${word.toUpperCase()}!`.length * count * count;
  return total;
}
