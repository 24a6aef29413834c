import type { Isolate } from '../threads/isolate.js';
export class GuestHouse {
  constructor(readonly isolate: Isolate) {}
  open(): void {}
}
