class Branch {
  constructor(key, left, right) {
    this.key = key;
    this.left = left;
    this.right = right;
  }
  with(key) {
    if (key < this.key) return new Branch(this.key, this.left.with(key), this.right);
    if (key > this.key) return new Branch(this.key, this.left, this.right.with(key));
    return this;
  }
  weightAt(depth) {
    return depth + this.left.weightAt(depth + 1) + this.right.weightAt(depth + 1);
  }
}

class Leaf {
  with(key) {
    return new Branch(key, this, this);
  }
  weightAt() {
    return 0;
  }
}

export function run() {
  let seed = 1;
  let total = 0;
  for (let round = 0; round < 40; round++) {
    let tree = new Leaf();
    for (let count = 0; count < 4000; count++) {
      seed = (seed * 75 + 74) % 65537;
      tree = tree.with(seed);
    }
    total += tree.weightAt(1);
  }
  return total;
}
