class Mass {
  constructor(x, y) {
    this.x = x;
    this.y = y;
    this.vx = 0;
    this.vy = 0;
  }
  push(dx, dy) {
    this.vx += dx;
    this.vy += dy;
  }
  move(time) {
    this.x += this.vx * time;
    this.y += this.vy * time;
  }
  energy() {
    return this.vx * this.vx + this.vy * this.vy;
  }
  pull(other) {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const force = ((length - 1) / length) * 0.01;
    this.push(dx * force, dy * force);
    other.push(-dx * force, -dy * force);
  }
}

export function run() {
  const masses = [];
  for (let index = 1; index <= 100; index++) masses.push(new Mass(index * 1.1, ((index * index) % 7) * 0.3));
  for (let step = 0; step < 20000; step++) {
    for (let index = 0; index < masses.length; index++) masses[index].pull(masses[(index + 1) % masses.length]);
    for (const mass of masses) mass.move(0.01);
  }
  return Math.floor(masses.reduce((sum, mass) => sum + mass.energy(), 0) * 1000);
}
