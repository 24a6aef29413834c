// The twins of work.st, with promises for waiting and async functions for processes.

class Queue {
  #items = [];
  #waiters = [];

  put(item) {
    if (this.#waiters.length > 0) this.#waiters.shift()(item);
    else this.#items.push(item);
  }

  next() {
    return this.#items.length > 0 ? this.#items.shift() : new Promise((resolve) => this.#waiters.push(resolve));
  }
}

class Semaphore {
  #excess = 0;
  #waiters = [];

  signal() {
    if (this.#waiters.length > 0) this.#waiters.shift()();
    else this.#excess++;
  }

  wait() {
    if (this.#excess === 0) return new Promise((resolve) => this.#waiters.push(resolve));
    this.#excess--;
  }
}

const work = {
  async semaphores(count) {
    const [ping, pong] = [new Semaphore(), new Semaphore()];
    let trips = 0;
    (async () => {
      for (let trip = 0; trip < count; trip++) {
        await ping.wait();
        trips++;
        pong.signal();
      }
    })();
    for (let trip = 0; trip < count; trip++) {
      ping.signal();
      await pong.wait();
    }
    return trips;
  },

  async queues(count) {
    const [ping, pong] = [new Queue(), new Queue()];
    let ball = 0;
    (async () => {
      for (let trip = 0; trip < count; trip++) pong.put((await ping.next()) + 1);
    })();
    for (let trip = 0; trip < count; trip++) {
      ping.put(ball);
      ball = await pong.next();
    }
    return ball;
  },

  async spawn(count) {
    const gates = [];
    let finished = 0;
    const park = async () => {
      await new Promise((resolve) => gates.push(resolve));
      finished++;
    };
    const processes = Array.from({ length: count }, park);
    for (const open of gates) open();
    await Promise.all(processes);
    return finished;
  },
};

const start = performance.now();
const result = await work[process.argv[2]](Number(process.argv[3]));
console.log(`ms ${performance.now() - start}\nresult ${result}`);
