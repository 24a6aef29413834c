class Constant {
  constructor(number) {
    this.number = number;
  }
  valueAt() {
    return this.number;
  }
}

class Unknown {
  valueAt(x) {
    return x;
  }
}

class Operation {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }
}

class Sum extends Operation {
  valueAt(x) {
    return this.left.valueAt(x) + this.right.valueAt(x);
  }
}

class Product extends Operation {
  valueAt(x) {
    return (this.left.valueAt(x) * this.right.valueAt(x)) % 101;
  }
}

class Greater extends Operation {
  valueAt(x) {
    return Math.max(this.left.valueAt(x), this.right.valueAt(x));
  }
}

function tree(depth, seed) {
  if (depth === 0) return seed % 3 === 0 ? new Unknown() : new Constant(seed % 17);
  const Kind = [Sum, Product, Greater][seed % 3];
  return new Kind(tree(depth - 1, (seed * 5 + 1) % 1009), tree(depth - 1, (seed * 7 + 3) % 1009));
}

export function run() {
  const root = tree(10, 1);
  let total = 0;
  for (let x = 1; x <= 1500; x++) total += root.valueAt(x);
  return total;
}
